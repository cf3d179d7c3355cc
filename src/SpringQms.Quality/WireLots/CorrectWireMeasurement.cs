using SpringQms.Quality.Gauges;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.WireLots;

/// <summary>Corrects a measurement of wire. A report that it raised stays open until an approver decides.</summary>
/// <param name="EntryVersion">The measurement's version in the wire lot's history.</param>
/// <param name="Measurement">The whole measurement, as it should have been.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record CorrectWireMeasurement(int EntryVersion, WireMeasurement Measurement, string Reason) : WireCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Operating;

    internal override async Task<Result<WireLot>> HandleAsync(CommandContext context)
    {
        var gauges = await GaugesInUse.LoadAsync(context.Work, Measurement.Readings);
        var calendar = await context.Work.LoadCalendarAsync();
        return await context.WriteToWireAsync(this, wire => Decide(wire, gauges, calendar.Today));
    }

    internal EventsOrFaults Decide(WireLot wire, GaugesInUse gauges, DateOnly today)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        var wrong = wire.MeasurementAt(EntryVersion)?.Measurement;
        Measurement.Validate(faults, gauges, today, wrong);
        if (wrong is null)
        {
            faults.Add(Refusals.NoSuchEntry(Translate($"entry {EntryVersion} is not a measurement of this wire lot")));
        }

        var corrected = new WireMeasurementCorrected(EntryVersion, Measurement, wrong!, Reason);
        return faults.Count > 0 ? faults : WireDoubtRule.WithConsequences(wire, corrected);
    }
}
