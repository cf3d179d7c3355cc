using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Routes;

namespace SpringQms.Quality.Lots;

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

    /// <summary>
    /// The springs that were made in it, or are to be; null while that is the quantity of its opening.
    /// </summary>
    public int? Made { get; init; }

    /// <summary>
    /// The springs that came from other lots, less those that went to other lots; null if none moved.
    /// </summary>
    public int? Moved { get; init; }

    /// <summary>Its splits and merges, oldest first; null if it has had none.</summary>
    public IReadOnlyList<Transfer>? Transfers { get; init; }

    /// <summary>What its springs from other lots have brought with them; null if it has no such springs.</summary>
    public LotTraced? Inherited { get; init; }

    /// <summary>
    /// The lots of wire that were coiled in it besides the first, as corrected; null if it has had none.
    /// </summary>
    public IReadOnlyList<string>? MoreWireLots { get; init; }

    /// <summary>
    /// How its wire's certificate suits the card; null without a certificate. Of several wire lots it is the weakest.
    /// </summary>
    public WireFit? WireFit { get; init; }

    /// <summary>The same for each wire lot that has a certificate; null if the lot has only one wire lot.</summary>
    public IReadOnlyList<WireLotFit>? WireFits { get; init; }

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

    /// <summary>Its returns from customers, without the withdrawn; null if it has never had one.</summary>
    public IReadOnlyList<SpringsReturned>? Returns { get; init; }

    /// <summary>What was sent to subcontractors, without the withdrawn; null if nothing ever was.</summary>
    public IReadOnlyList<SentToSubcontractor>? Dispatches { get; init; }

    /// <summary>The failures that were found after springs of it were shipped; null if there are none.</summary>
    public IReadOnlyList<Doubt>? Doubts { get; init; }

    /// <summary>
    /// Its operations as corrected, oldest first, without the withdrawn; null if it has never had one.
    /// </summary>
    public IReadOnlyList<OperationRecorded>? Operations { get; init; }

    /// <summary>The test reports on its inspections, without the withdrawn; null if it has never had one.</summary>
    public IReadOnlyList<TestReportAttached>? TestReports { get; init; }

    /// <summary>What each of its shipments counts against a permit; null if none ever did.</summary>
    public IReadOnlyList<PermitDrawnOn>? PermitDraws { get; init; }

    /// <summary>The stamp of its last event.</summary>
    public Stamp Updated { get; init; } = Stamp.None;

    public string[] Touched { get; init; } = [];

    /// <summary>Its number.</summary>
    public string Number => Opening.Number;

    /// <summary>The revision that it is bound to.</summary>
    public int Revision => Opening.Revision;

    /// <summary>Its first lot of wire, as corrected.</summary>
    public string WireLot =>
        SplitFrom is not null && Inherited is { WireLots: [var first, ..] }
            ? first
            : Amendment?.WireLot ?? Opening.WireLot;

    /// <summary>All the lots of wire that its springs may be of.</summary>
    public IReadOnlyList<string> WireLots =>
        MoreWireLots is null && Inherited is null
            ? [WireLot]
            : [.. OwnWireLots.Prepend(WireLot).Concat(Inherited?.WireLots ?? []).DistinctBy(Touch.KeyOfWireLot)];

    /// <summary>The machine that makes it, as corrected.</summary>
    public string? Machine => Amendment?.Machine ?? Opening.Machine;

    /// <summary>Whom it is made for, as corrected.</summary>
    public string? Customer => Amendment?.Customer ?? Opening.Customer;

    /// <summary>The order that it is made to, as corrected.</summary>
    public string? Order => Amendment?.Order ?? Opening.Order;

    /// <summary>The springs that have been shipped and have not come back.</summary>
    public int Shipped => (Shipments?.Sum(shipment => shipment.Quantity) ?? 0) - Returned;

    /// <summary>The springs that have come back from customers.</summary>
    public int Returned => Returns?.Sum(returned => returned.Quantity) ?? 0;

    /// <summary>The springs that have been scrapped or sent back to the supplier.</summary>
    public int Scrapped => BegunWith + (Moved ?? 0) - Quantity;

    /// <summary>The springs that are still in the plant or at its subcontractors.</summary>
    public int InStock => Quantity - Shipped;

    /// <summary>Whether its shipped springs await an approver's judgement.</summary>
    public bool IsInDoubt => Doubts?.Any(doubt => doubt.Judged is null) == true;

    /// <summary>The gravest standing among its shipments; null if it has none.</summary>
    public ShipmentStanding? Standing => Shipments?.Max(shipment => (ShipmentStanding?)StandingOf(shipment));

    /// <summary>Whether a shipment of it has been recalled.</summary>
    public bool IsRecalled => Standing == ShipmentStanding.Recalled;

    /// <summary>
    /// The toleranced characteristics with no reading at all, or no passed one since rework. A release needs more,
    /// which the lot alone cannot tell: see <see cref="LotEvidence"/>.
    /// </summary>
    public IReadOnlyList<string> Unmeasured => [.. Opening.Toleranced.Where(key => !HasReading(key))];

    /// <summary>The inspections that have not been withdrawn.</summary>
    internal IEnumerable<Sitting> StandingInspections => Sittings.Where(inspection => !inspection.IsWithdrawn);

    internal SplitOrigin? SplitFrom => Opening.SplitFrom;

    /// <summary>The springs that were made in this lot, or are to be. A lot that was split off makes none.</summary>
    internal int BegunWith => Made ?? Opening.Quantity;

    /// <summary>The lots of wire that were coiled under this lot's own number.</summary>
    internal IReadOnlyList<string> OwnWireLots =>
        [.. SplitFrom is null ? [WireLot] : Array.Empty<string>(), .. MoreWireLots ?? []];

    internal IReadOnlyList<WireLotFit> FitsByWire => WireFits ?? (WireFit is null ? [] : [new(WireLot, WireFit)]);

    /// <summary>The numbers of the lots that it has springs from.</summary>
    internal IEnumerable<string> Parents => (Transfers ?? []).Where(one => one.IsInward).Select(one => one.Lot);

    /// <summary>The numbers of the lots that have springs from it.</summary>
    internal IEnumerable<string> Children => (Transfers ?? []).Where(one => !one.IsInward).Select(one => one.Lot);

    /// <summary>The numbers of the lots that its stock has been merged into.</summary>
    internal IEnumerable<string> MergedInto =>
        (Transfers ?? []).Where(one => one.Kind == TransferKind.MergedInto).Select(one => one.Lot);

    /// <summary>
    /// Work may have begun some days before a lot was entered, so this catches only a wrong year or month. What was
    /// done before a split was done to the parent lot.
    /// </summary>
    internal DateTimeOffset EarliestWork => SplitFrom is null ? Opening.Stamp.At.AddDays(-7) : Opening.Stamp.At;

    public static string IdOf(string number) => $"lot/{Identifier.Fold(number)}";

    public static Lot? Fold(Lot? state, Entry entry) => LotFold.Apply(state, entry);

    /// <summary>Whether anything has been found against a shipment, and what was decided. The gravest counts.</summary>
    public ShipmentStanding StandingOf(SpringsShipped shipment) =>
        (Doubts ?? []).Where(doubt => doubt.Covers(shipment)).Select(doubt => doubt.Standing).DefaultIfEmpty().Max();

    /// <summary>The shipment that was entered at this version; null if there is none, or it was withdrawn.</summary>
    public SpringsShipped? ShipmentAt(int version) => Shipments?.FirstOrDefault(one => one.Stamp.Version == version);

    /// <summary>The springs of a shipment that have come back.</summary>
    public int ReturnedOf(SpringsShipped shipment) =>
        Returns?.Where(one => one.ShipmentVersion == shipment.Stamp.Version).Sum(one => one.Quantity) ?? 0;

    /// <summary>The numbers of the permits that a shipment counts against.</summary>
    public IEnumerable<string> PermitsOf(SpringsShipped shipment) =>
        (PermitDraws ?? []).Where(draw => draw.ShipmentVersion == shipment.Stamp.Version).Select(draw => draw.Permit);

    /// <summary>How the certificate of one of its wire lots suits the card; null without a certificate.</summary>
    public WireFit? FitOf(string wireLot) =>
        FitsByWire.FirstOrDefault(one => LotWireFold.IsSame(one.WireLot, wireLot))?.Fit;

    internal RouteOperation OperationOf(OperationRecorded record) =>
        Opening.Route!.Operations.First(operation => operation.Number == record.Operation);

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
