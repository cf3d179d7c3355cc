using SpringQms.Quality.Gauges;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.WireLots;

/// <summary>Records the plant's own measurement of a wire lot. One that fails raises a report on the wire.</summary>
/// <param name="Measurement">What was found.</param>
public sealed record MeasureWire(WireMeasurement Measurement) : WireCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Measuring;

    internal override async Task<Result<WireLot>> HandleAsync(CommandContext context)
    {
        var gauges = await GaugesInUse.LoadAsync(context.Work, Measurement.Readings);
        var calendar = await context.Work.LoadCalendarAsync();
        return await context.WriteToWireAsync(this, wire => Decide(wire, gauges, calendar.Today));
    }

    internal EventsOrFaults Decide(WireLot wire, GaugesInUse gauges, DateOnly today)
    {
        var faults = new FaultList();
        Measurement.Validate(faults, gauges, today);
        return faults.Count > 0 ? faults : WireDoubtRule.WithConsequences(wire, new WireMeasured(Measurement));
    }
}
