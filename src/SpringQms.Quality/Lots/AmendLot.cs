using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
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

    private WireLot? Wire { get; init; }

    internal override async Task<LotCommand> PrepareAsync(CommandContext request)
    {
        var faults = request.Faults;
        faults.Reason(Reason);
        Identifier.Validate("wireLot", WireLot, faults, required: (Machine ?? Customer ?? Order) is null);
        Identifier.Validate("machine", Machine, faults, required: false);
        faults.Name("customer", Customer);
        faults.Name("order", Order);
        if (WireLot is null || faults.Count > 0)
        {
            return this;
        }

        return this with
        {
            Wire = (await WireLots.WireLot.NameAsync(request, WireLot)).Lot,
        };
    }

    internal override async Task ApplyAsync(LotWriter writer, CommandContext request)
    {
        if (request.Faults.Count > 0)
        {
            return;
        }

        var lot = writer.Lot;
        var particulars = new LotAmended(
            Wire?.Number ?? lot.WireLot,
            Machine?.Trim() ?? lot.Machine,
            Customer?.Trim() ?? lot.Customer,
            Order?.Trim() ?? lot.Order,
            Reason
        );
        var amended = await writer.AppendAsync(particulars, request.Author);
        if (Wire?.Certificate is { } certificate && writer.Lot.WireFit is null)
        {
            await writer.JudgeWireAsync(certificate, amended.Stamp);
        }
    }
}
