using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Lots;

/// <summary>Where a production lot stands.</summary>
public enum LotStatus
{
    /// <summary>It is being made or inspected.</summary>
    Open,

    /// <summary>An open report holds it.</summary>
    Held,

    /// <summary>It may be shipped.</summary>
    Released,

    /// <summary>Nothing of it is left.</summary>
    Scrapped,
}

/// <summary>One sitting of a lot's inspection, in brief.</summary>
/// <param name="Stamp">Who measured, and when.</param>
/// <param name="Characteristics">What was measured.</param>
/// <param name="Failed">Which of those were out of tolerance.</param>
/// <param name="IsWithdrawn">Whether it was a wrong entry.</param>
public sealed record Sitting(
    Stamp Stamp,
    IReadOnlyList<string> Characteristics,
    IReadOnlyList<string> Failed,
    bool IsWithdrawn = false
);

/// <summary>A characteristic that must be measured again after rework.</summary>
public sealed record Recheck(string Characteristic, int AfterVersion);

/// <summary>A production lot.</summary>
public sealed record Lot : IFolded<Lot>, ITouched
{
    /// <summary>The key of its stream.</summary>
    public required string Id { get; init; }

    /// <summary>The event that opened it and bound it to its card.</summary>
    public required LotOpened Opening { get; init; }

    /// <summary>The key of the part's stream.</summary>
    public required string PartId { get; init; }

    /// <summary>Where it stands.</summary>
    public LotStatus Status { get; init; }

    /// <summary>The springs that are left in it.</summary>
    public int Quantity { get; init; }

    /// <summary>How its wire's certificate suits the card; null without a certificate.</summary>
    public WireFit? WireFit { get; init; }

    /// <summary>Its inspections, oldest first, the failed and the withdrawn ones too.</summary>
    public IReadOnlyList<Sitting> Sittings { get; init; } = [];

    /// <summary>The numbers of all its reports, oldest first.</summary>
    public IReadOnlyList<string> Reports { get; init; } = [];

    /// <summary>The numbers of the reports that hold it.</summary>
    public IReadOnlyList<string> OpenReports { get; init; } = [];

    public IReadOnlyList<Recheck> Rechecks { get; init; } = [];

    /// <summary>The release that is in force.</summary>
    public LotReleased? Release { get; init; }

    /// <summary>The stamp of its last event.</summary>
    public Stamp Updated { get; init; } = Stamp.None;

    public string[] Touched { get; init; } = [];

    /// <summary>Its number.</summary>
    public string Number => Opening.Number;

    /// <summary>The revision that it is bound to.</summary>
    public int Revision => Opening.Revision;

    /// <summary>
    /// The toleranced characteristics that still need a reading before release. The certificate counts for the wire.
    /// </summary>
    public IReadOnlyList<string> Unmeasured => LotReleaseRule.Unmeasured(this);

    public static string IdOf(string number) => $"lot/{Identifier.Fold(number)}";

    public static Lot? Fold(Lot? state, Entry entry)
    {
        var lot = entry is LotOpened opened ? Begin(opened) : state?.Evolve(entry);
        return lot is null ? null : lot with { Updated = entry.Stamp, Status = lot.StatusNow() };
    }

    private static Lot Begin(LotOpened opened) =>
        new()
        {
            Id = opened.Stamp.Stream,
            Opening = opened,
            PartId = Part.IdOf(opened.PartNumber),
            Quantity = opened.Quantity,
            Touched = Touch.Keys(opened.WireLot, opened.Machine, []),
        };

    private static Sitting SittingOf(LotInspected inspected)
    {
        var measured = inspected.Inspection.Measured.Select(one => one.Key);
        var failed = inspected.Inspection.Checks.Failures().Select(check => check.Key).Distinct();
        return new(inspected.Stamp, [.. measured], [.. failed]);
    }

    private LotStatus StatusNow() =>
        this switch
        {
            { Quantity: 0 } => LotStatus.Scrapped,
            { OpenReports.Count: > 0 } => LotStatus.Held,
            { Release: null } => LotStatus.Open,
            _ => LotStatus.Released,
        };

    private Lot Evolve(Entry entry) =>
        entry switch
        {
            WireJudged judged => this with { WireFit = judged.Fit },
            LotInspected inspected => this with
            {
                Sittings = [.. Sittings, SittingOf(inspected)],
                Touched = [.. Touched.Union(Touch.Keys(null, null, inspected.Readings))],
            },
            InspectionWithdrawn withdrawn => this with
            {
                Sittings =
                [
                    .. Sittings.Select(sitting =>
                        sitting.Stamp.Version == withdrawn.EntryVersion ? sitting with { IsWithdrawn = true } : sitting
                    ),
                ],
            },
            LotHeld held => this with
            {
                Reports = [.. Reports, held.Report],
                OpenReports = [.. OpenReports, held.Report],
                Release = null,
            },
            HoldLifted lifted => this with
            {
                OpenReports = [.. OpenReports.Where(number => number != lifted.Report)],
                Quantity = Math.Max(0, Quantity - lifted.Removed),
                Rechecks = [.. Rechecks, .. lifted.Reworked.Select(key => new Recheck(key, lifted.Disposed))],
            },
            LotReleased released => this with { Release = released },
            LotScrapped => this with { Quantity = 0, Release = null },
            _ => this,
        };
}
