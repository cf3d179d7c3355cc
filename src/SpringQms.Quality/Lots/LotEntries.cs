using SpringQms.Calculations.Process;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Parts;
using SpringQms.Quality.PeriodicTests;
using SpringQms.Quality.Recall;

namespace SpringQms.Quality.Lots;

/// <summary>An event of a production lot's stream.</summary>
public abstract record LotEntry : Entry;

/// <summary>One subgroup of the lot was measured.</summary>
/// <param name="Lot">The lot's number.</param>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Revision">The revision whose limits apply.</param>
/// <param name="Readings">The readings as they were given.</param>
/// <param name="Inspection">The same against the card's limits.</param>
[StoredAs("LotInspected")]
public sealed record LotInspected(
    string Lot,
    string PartNumber,
    int Revision,
    IReadOnlyList<Reading> Readings,
    Inspection Inspection
) : LotEntry
{
    /// <summary>The stage; final unless stated.</summary>
    public InspectionStage? Stage { get; init; }

    /// <summary>What was checked without being measured.</summary>
    public IReadOnlyList<AttributeCheck>? Attributes { get; init; }

    /// <summary>The tester's curve that the forces were read from.</summary>
    public MeasuredCurve? Curve { get; init; }

    /// <summary>When the springs were checked, if a person or a machine's file dates that before the entry.</summary>
    public DateTimeOffset? MeasuredAt { get; init; }

    /// <summary>The permits that allowed values outside the drawing's limits; null if none was needed.</summary>
    public IReadOnlyList<PermitUse>? Permits { get; init; }

    internal IEnumerable<string> PermitKeys => (Permits ?? []).Select(use => Touch.KeyOfPermit(use.Permit));

    /// <summary>The stamp of its latest correction. The event itself never has one.</summary>
    internal Stamp? Corrected { get; init; }

    internal Stamp LastEntered => Corrected ?? Stamp;

    /// <summary>Each characteristic that was measured or checked, with the gauge that was named for it.</summary>
    internal IEnumerable<(string Key, string? Gauge)> GaugesByKey =>
        Inspection
            .Measured.Select(one => (one.Key, one.Gauge))
            .Concat((Attributes ?? []).Select(check => (check.Characteristic, check.Gauge)));

    internal string[] TraceKeys =>
        Touch.KeysOfGauges(Readings.Select(one => one.Gauge).Concat((Attributes ?? []).Select(check => check.Gauge)));

    /// <summary>
    /// Earlier versions stored only the machine's own days, which end at the latest 36 hours into UTC's.
    /// </summary>
    internal DateTimeOffset? TakenAt =>
        MeasuredAt
        ?? Readings
            .SelectMany(reading => reading.Origins ?? [])
            .Min(origin =>
                origin.On is { Year: < 9999 } day
                    ? new DateTimeOffset(day, default, default).AddHours(36)
                    : (DateTimeOffset?)null
            );
}

/// <summary>
/// A wrong inspection no longer counts. Both stay in the history, and a report that it raised stays open.
/// </summary>
/// <param name="EntryVersion">The inspection's version.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("InspectionWithdrawn")]
public sealed record InspectionWithdrawn(int EntryVersion, string Reason) : LotEntry, IWithdrawal;

/// <summary>A report holds the lot.</summary>
/// <param name="Report">The report's number.</param>
[StoredAs("LotHeld")]
public sealed record LotHeld(string Report) : LotEntry;

/// <summary>The springs of a report that held the lot were dealt with.</summary>
/// <param name="Report">The report's number.</param>
/// <param name="Removed">The springs that left the lot as scrap or to the supplier.</param>
/// <param name="Reworked">The characteristics that were reworked, and must be measured again.</param>
/// <param name="Disposed">The version that the lot had when the rework was ordered; only later readings count.</param>
[StoredAs("HoldLifted")]
public sealed record HoldLifted(string Report, int Removed, IReadOnlyList<string> Reworked, int Disposed) : LotEntry;

/// <summary>The lot was released.</summary>
/// <param name="Quantity">The springs released.</param>
/// <param name="InspectorName">The inspector's full name at the time.</param>
[StoredAs("LotReleased")]
public sealed record LotReleased(int Quantity, string InspectorName) : LotEntry
{
    /// <summary>The evidence for each requirement at the release. Version 0.1.0 stored none.</summary>
    public IReadOnlyList<RequirementEvidence>? Evidence { get; init; }

    /// <summary>The version of the rule that the lot met. Before release 0.3.0 this was not stored.</summary>
    public int? RuleVersion { get; init; }

    /// <summary>The passes of the periodic tests that covered the lot; null if none covered it.</summary>
    public IReadOnlyList<TestPass>? PeriodicTests { get; init; }
}

/// <summary>The lot no longer has all that is required before release, and must be released again.</summary>
/// <param name="Lack">The first thing that the evidence lacks.</param>
[StoredAs("ReleaseLapsed")]
public sealed record ReleaseLapsed(Text Lack) : LotEntry;

/// <summary>Springs of the lot's stock were scrapped.</summary>
/// <param name="Reason">Why.</param>
[StoredAs("LotScrapped")]
public sealed record LotScrapped(string Reason) : LotEntry
{
    /// <summary>How many; null for all the stock.</summary>
    public int? Quantity { get; init; }

    /// <summary>The place that they were taken from, if one was named.</summary>
    public Whereabouts? From { get; init; }
}

/// <summary>A lot of the part was opened, or its status changed.</summary>
/// <param name="Lot">The lot's number.</param>
/// <param name="Status">Its status from then on.</param>
[StoredAs("LotNoted")]
public sealed record LotNoted(string Lot, LotStatus Status) : PartEntry, IOutdatesNoForm;
