using SpringQms.Calculations.Process;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Lots;

/// <summary>An event of a production lot's stream.</summary>
public abstract record LotEntry : Entry;

/// <summary>The wire's certificate was judged against the card.</summary>
/// <param name="Fit">The result, with the settings for this wire.</param>
[StoredAs("WireJudged")]
public sealed record WireJudged(WireFit Fit) : LotEntry;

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
}

/// <summary>All of the lot that had not been shipped was scrapped.</summary>
/// <param name="Reason">Why.</param>
[StoredAs("LotScrapped")]
public sealed record LotScrapped(string Reason) : LotEntry;

/// <summary>A lot of the part was opened, or its status changed.</summary>
/// <param name="Lot">The lot's number.</param>
/// <param name="Status">Its status from then on.</param>
[StoredAs("LotNoted")]
public sealed record LotNoted(string Lot, LotStatus Status) : PartEntry, IOutdatesNoForm;
