using SpringQms.Calculations.Process;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.WireLots;

/// <summary>Corrects a wire lot's receipt. The wire is checked again, by the material library as it is now.</summary>
/// <param name="Receipt">The whole receipt, as it should have been.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record CorrectWireReceipt(WireReceipt Receipt, string Reason) : WireCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Operating;

    internal override async Task<Result<WireLot>> HandleAsync(CommandContext context)
    {
        var library = await context.Work.LibraryAsync();
        var calendar = await context.Work.LoadCalendarAsync();
        return await context.WriteToWireAsync(this, wire => Decide(wire, library, calendar));
    }

    internal EventsOrFaults Decide(WireLot wire, Library library, PlantCalendar calendar)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        var limits = WireReceiptRule.LimitsOf(Receipt, library, calendar, faults);
        if (wire.Receipt is null)
        {
            faults.Add(Refusals.OutOfOrder(Translate($"Wire lot {wire.Number} has no receipt yet; receive it first.")));
        }

        return faults.Count > 0
            ? faults
            : WireDoubtRule.WithConsequences(wire, new WireReceiptCorrected(Receipt, limits!, wire.Receipt!, Reason));
    }
}
