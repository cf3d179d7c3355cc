using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Process;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Recall;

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

    /// <summary>All its springs have been scrapped.</summary>
    Scrapped,

    /// <summary>All that was left of it has been shipped.</summary>
    Shipped,
}

/// <summary>One recorded inspection of a lot, without its readings.</summary>
/// <param name="Stamp">Who measured, and when.</param>
/// <param name="Characteristics">What was measured.</param>
/// <param name="Failed">Which of those were out of tolerance.</param>
/// <param name="IsWithdrawn">Whether it was a wrong entry.</param>
public sealed record Sitting(
    Stamp Stamp,
    IReadOnlyList<string> Characteristics,
    IReadOnlyList<string> Failed,
    bool IsWithdrawn = false
)
{
    /// <summary>The stage; final unless stated.</summary>
    public InspectionStage? Stage { get; init; }

    /// <summary>What was checked without being measured.</summary>
    public IReadOnlyList<AttributeCheck>? Attributes { get; init; }
}

/// <summary>A characteristic that must be measured again after rework.</summary>
public sealed record Recheck(string Characteristic, int AfterVersion);

/// <summary>A production lot.</summary>
public sealed record Lot : IFolded<Lot>, ITouched, IRecord
{
    /// <summary>The key of its stream.</summary>
    public required string Id { get; init; }

    /// <summary>The event that opened it and bound it to its card.</summary>
    public required LotOpened Opening { get; init; }

    /// <summary>The key of the part's stream.</summary>
    public required string PartId { get; init; }

    /// <summary>Where it stands.</summary>
    public LotStatus Status { get; init; }

    /// <summary>The springs that are left in it, the shipped ones too.</summary>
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

    /// <summary>The latest correction of its particulars.</summary>
    public LotAmended? Amendment { get; init; }

    /// <summary>Its shipments, oldest first, without the withdrawn; null if it has never had one.</summary>
    public IReadOnlyList<SpringsShipped>? Shipments { get; init; }

    /// <summary>The failures that were found after springs of it were shipped; null if there are none.</summary>
    public IReadOnlyList<Doubt>? Doubts { get; init; }

    /// <summary>Its recorded operations, oldest first, without the withdrawn; null if it has never had one.</summary>
    public IReadOnlyList<OperationRecorded>? Operations { get; init; }

    /// <summary>The stamp of its last event.</summary>
    public Stamp Updated { get; init; } = Stamp.None;

    public string[] Touched { get; init; } = [];

    /// <summary>Its number.</summary>
    public string Number => Opening.Number;

    /// <summary>The revision that it is bound to.</summary>
    public int Revision => Opening.Revision;

    /// <summary>Its lot of wire, as corrected.</summary>
    public string WireLot => Amendment?.WireLot ?? Opening.WireLot;

    /// <summary>The machine that makes it, as corrected.</summary>
    public string? Machine => Amendment?.Machine ?? Opening.Machine;

    /// <summary>Whom it is made for, as corrected.</summary>
    public string? Customer => Amendment?.Customer ?? Opening.Customer;

    /// <summary>The order that it is made to, as corrected.</summary>
    public string? Order => Amendment?.Order ?? Opening.Order;

    /// <summary>The springs that have been shipped.</summary>
    public int Shipped => Shipments?.Sum(shipment => shipment.Quantity) ?? 0;

    /// <summary>The springs that are still in the plant.</summary>
    public int InStock => Quantity - Shipped;

    /// <summary>Whether its shipped springs await an approver's judgement.</summary>
    public bool IsInDoubt => Doubts?.Any(doubt => doubt.Judged is null) == true;

    /// <summary>
    /// The toleranced characteristics with no reading at all, or no passed one since rework. A release needs more,
    /// which the lot alone cannot tell: see <see cref="LotEvidence"/>.
    /// </summary>
    public IReadOnlyList<string> Unmeasured => [.. Opening.Toleranced.Where(key => !HasReading(key))];

    /// <summary>The inspections that have not been withdrawn.</summary>
    internal IEnumerable<Sitting> StandingInspections => Sittings.Where(inspection => !inspection.IsWithdrawn);

    public static string IdOf(string number) => $"lot/{Identifier.Fold(number)}";

    public static Lot? Fold(Lot? state, Entry entry) => LotFold.Apply(state, entry);

    internal bool HasShippedSince(int version) => Shipments?.Any(shipment => shipment.Stamp.Version > version) == true;

    private bool HasReading(string key)
    {
        var inspections = StandingInspections.Where(inspection => inspection.Characteristics.Contains(key));
        var rechecks = Rechecks.Where(recheck => recheck.Characteristic == key);
        if (rechecks.MaxBy(recheck => recheck.AfterVersion) is { } rework)
        {
            return inspections.Any(inspection =>
                inspection.Stamp.Version > rework.AfterVersion && !inspection.Failed.Contains(key)
            );
        }

        return inspections.Any() || WireFit?.Checks.Any(check => check.Key == key) == true;
    }
}
