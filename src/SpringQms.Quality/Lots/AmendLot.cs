using SpringQms.Calculations.Drawings;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Lots;

/// <summary>
/// Corrects a lot's mistyped particulars; those that are not given stay. Other wire is judged by its own certificate,
/// and the lot must be released again.
/// </summary>
/// <param name="Reason">What was wrong.</param>
/// <param name="WireLot">The right lot of wire. An unknown one is registered, without a certificate.</param>
/// <param name="Machine">The right machine.</param>
/// <param name="Customer">The right customer.</param>
/// <param name="Order">The right order.</param>
public sealed record AmendLot(
    string Reason,
    string? WireLot = null,
    string? Machine = null,
    string? Customer = null,
    string? Order = null
) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Inspector, Role.Approver];

    internal override async Task<Result<Lot>> HandleAsync(CommandContext context)
    {
        var wire = WireLot is null ? null : await context.LoadOrRegisterWireAsync(WireLot);
        var result = await context.WriteToLotAsync(this, lot => Decide(lot, wire));
        if (wire?.Certificate is not { } certificate || result.Value is not { WireFit: null } amended)
        {
            return result;
        }

        var writer = (await LotWriter.OpenAsync(context.Work, Lot))!;
        await writer.JudgeWireAsync(certificate, amended.Amendment!.Stamp);
        return writer.Lot;
    }

    internal EventsOrFaults Decide(Lot lot, WireLot? wire)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        Identifier.Validate("wireLot", WireLot, faults, required: (Machine ?? Customer ?? Order) is null);
        Identifier.Validate("machine", Machine, faults, required: false);
        faults.Name("customer", Customer);
        faults.Name("order", Order);
        var amended = new LotAmended(
            wire?.Number ?? lot.WireLot,
            Machine?.Trim() ?? lot.Machine,
            Customer?.Trim() ?? lot.Customer,
            Order?.Trim() ?? lot.Order,
            Reason
        );
        return faults.OrElse(amended);
    }
}

/// <summary>A lot's mistyped particulars were corrected. With other wire it must be released again.</summary>
/// <param name="WireLot">The lot of wire.</param>
/// <param name="Machine">The machine that makes it.</param>
/// <param name="Customer">Whom it is made for.</param>
/// <param name="Order">The order that it is made to.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("LotAmended")]
public sealed record LotAmended(string WireLot, string? Machine, string? Customer, string? Order, string Reason)
    : LotEntry;
