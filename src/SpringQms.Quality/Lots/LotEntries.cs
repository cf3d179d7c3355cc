using SpringQms.Calculations.Process;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Lots;

/// <summary>An event of a production lot's stream.</summary>
public abstract record LotEntry : Entry;

/// <summary>A lot was opened against an approved card.</summary>
/// <param name="Number">Its number.</param>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Revision">The revision that it is bound to.</param>
/// <param name="CardVersion">The version of the card's approval in the part's history.</param>
/// <param name="CardHash">That card's hash.</param>
/// <param name="WireLot">The lot of wire.</param>
/// <param name="Quantity">The number of springs.</param>
/// <param name="Machine">The machine that makes it.</param>
/// <param name="Toleranced">The characteristics that must be measured before release.</param>
[StoredAs("LotOpened")]
public sealed record LotOpened(
    string Number,
    string PartNumber,
    int Revision,
    int CardVersion,
    string CardHash,
    string WireLot,
    int Quantity,
    string? Machine,
    IReadOnlyList<string> Toleranced
) : LotEntry
{
    /// <summary>The control plan that it is bound to, if the part had one.</summary>
    public BoundPlan? Plan { get; init; }

    /// <summary>The route that it is bound to, if the part had one.</summary>
    public BoundRoute? Route { get; init; }

    /// <summary>Whom it is made for.</summary>
    public string? Customer { get; init; }

    /// <summary>The order that it is made to.</summary>
    public string? Order { get; init; }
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
    /// <summary>What each requirement rested on. Version 0.1.0 stored none.</summary>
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
