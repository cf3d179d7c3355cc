using SpringQms.Calculations.Process;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Trials;

namespace SpringQms.Quality.Measurements;

/// <summary>The readings of one entry, on a trial or a lot, against the limits that were in force.</summary>
/// <param name="Id">The entry's stream and version.</param>
/// <param name="PartId">The key of the part's stream.</param>
/// <param name="Revision">The revision whose limits applied.</param>
/// <param name="Trial">The trial's number, if it was one.</param>
/// <param name="Lot">The lot's number, if it was one.</param>
/// <param name="Readings">Each characteristic, with every sample's deviation.</param>
/// <param name="Stamp">Who measured, and when.</param>
public sealed record Measurement(
    string Id,
    string PartId,
    int Revision,
    int? Trial,
    string? Lot,
    IReadOnlyList<Measured> Readings,
    Stamp Stamp
) : IKeyed<Measurement>, ITouched
{
    /// <summary>Whether it was a wrong entry. Such readings count in no statistic.</summary>
    public bool IsWithdrawn { get; init; }

    /// <summary>The tester's curve that its forces were read from.</summary>
    public MeasuredCurve? Curve { get; init; }

    /// <summary>Its place in time, as text that sorts.</summary>
    public string Place { get; init; } = PlaceOf(Stamp.At, Stamp);

    public string[] Touched { get; init; } =
    [.. Readings.Select(reading => reading.Gauge).OfType<string>().Select(Gauge.IdOf).Distinct()];

    public static (string Id, bool IsFirst)? KeyOf(Entry entry) =>
        entry switch
        {
            IMeasuredTrialEntry or LotInspected { Readings.Count: > 0 } => (entry.Stamp.Address, true),
            EntryWithdrawn withdrawn => ((entry.Stamp with { Version = withdrawn.EntryVersion }).Address, false),
            InspectionWithdrawn withdrawn => ((entry.Stamp with { Version = withdrawn.EntryVersion }).Address, false),
            InspectionCorrected corrected => (corrected.Inspection.Stamp.Address, false),
            _ => null,
        };

    public static Measurement? Fold(Measurement? state, Entry entry) =>
        entry switch
        {
            IMeasuredTrialEntry step => new(
                entry.Stamp.Address,
                entry.Stamp.Stream,
                step.Revision,
                step.Trial,
                null,
                step.Measured,
                entry.Stamp
            )
            {
                Place = PlaceOf(step.HappenedAt(), entry.Stamp),
            },
            LotInspected inspected => new(
                entry.Stamp.Address,
                Part.IdOf(inspected.PartNumber),
                inspected.Revision,
                null,
                inspected.Lot,
                inspected.Inspection.Measured,
                entry.Stamp
            )
            {
                Curve = inspected.Curve,
            },
            InspectionCorrected corrected => state is null
                ? null
                : state with
                {
                    Readings = corrected.Inspection.Inspection.Measured,
                },
            _ => state is null ? null : state with { IsWithdrawn = true },
        };

    internal static string PlaceOf(DateTimeOffset moment) =>
        $"{moment.UtcTicks / TimeSpan.TicksPerMillisecond:000000000000000}";

    /// <summary>The first place of a period, and the first one beyond it.</summary>
    internal static (string First, string Beyond) PlacesOf(DateTimeOffset from, DateTimeOffset to) =>
        (PlaceOf(from), PlaceOf(to.Year == DateTimeOffset.MaxValue.Year ? to : to.AddMilliseconds(1)));

    private static string PlaceOf(DateTimeOffset moment, Stamp entry) =>
        $"{PlaceOf(moment)} {entry.Stream}@{entry.Version:0000000}";
}
