using SpringQms.Quality.Ledger;
using SpringQms.Quality.Nonconformances;

namespace SpringQms.Quality.Lots;

/// <summary>What speaks for the springs of a lot's stock, or of one shipment, by all that is known now.</summary>
/// <param name="Lot">The lot.</param>
/// <param name="Requirements">Each characteristic at each stage that it must meet.</param>
/// <param name="WireConcession">The report by which a second person accepted wire that failed.</param>
/// <param name="Concessions">The springs of it that were accepted as they are.</param>
public sealed record LotEvidence(
    Lot Lot,
    IReadOnlyList<RequirementEvidence> Requirements,
    string? WireConcession,
    IReadOnlyList<Concession> Concessions
)
{
    /// <summary>
    /// The versions of the inspections that hold readings of a gauge which then failed its calibration.
    /// </summary>
    public IReadOnlyList<int> VoidSittings { get; init; } = [];

    /// <summary>Each operation of its route; none without one.</summary>
    public IReadOnlyList<OperationEvidence> Operations { get; init; } = [];

    /// <summary>The lots of wire that these springs may be of.</summary>
    public IReadOnlyList<string> WireLots { get; init; } = [];

    /// <summary>The numbers of the reports that have covered these springs, in this lot or in an earlier one.</summary>
    public IReadOnlyList<string> Reports { get; init; } = [];

    /// <summary>The deviation permits that these springs rest on, because they may be outside the drawing.</summary>
    public IReadOnlyList<PermitStanding> Permits { get; init; } = [];

    /// <summary>What departs from the route without holding the lot.</summary>
    public IReadOnlyList<RouteDeviation> Deviations { get; init; } = [];

    /// <summary>What earlier documents say was done to these springs before the plant kept its records here.</summary>
    public IReadOnlyList<EarlierWorkStatement> EarlierWork { get; init; } = [];

    /// <summary>One row for each place that holds springs of the lot. The evidence of a shipment has none.</summary>
    public IReadOnlyList<LedgerRow> Ledger { get; init; } = [];

    /// <summary>The consignments that are at subcontractors.</summary>
    public IReadOnlyList<Consignment> Away { get; init; } = [];

    /// <summary>What speaks for each of the lot's shipments. The evidence of a shipment has none.</summary>
    public IReadOnlyList<ShipmentEvidence> Shipments { get; init; } = [];

    /// <summary>The characteristics of which more springs must be checked.</summary>
    public IReadOnlyList<string> Unmeasured =>
        [.. Requirements.Where(one => one.Remaining > 0).Select(one => one.Characteristic).Distinct()];

    /// <summary>The one thing that is to be done to the lot next; null if nothing is, and for a shipment.</summary>
    public LotStep? NextStep { get; init; }

    /// <summary>Why its last release lapsed; null if it did not, or the lot has been released again.</summary>
    public Text? LapsedBecause { get; init; }

    /// <summary>The reasons for which springs were scrapped without a report.</summary>
    public IReadOnlyList<string> ScrapReasons { get; init; } = [];

    /// <summary>The trace keys of the machines, charges and gauges that these springs have met.</summary>
    public IReadOnlyList<string> TraceKeys { get; init; } = [];

    /// <summary>The obstacles to a release from failed wire, and from failures that have no report yet.</summary>
    internal IReadOnlyList<Fault> Failures { get; init; } = [];

    internal static LotEvidence Of(LotHistory history)
    {
        var observations = history.Facts.OfType<Inspecting>().Where(one => one.Of == history.Own);
        var voided = observations.SelectMany(one => one.Observations).Where(found => found.IsVoid);
        var lapse = history.Entries.LastOrDefault(entry => entry is LotReleased or ReleaseLapsed) as ReleaseLapsed;
        var evidence = Of(history, history.Represented) with
        {
            LapsedBecause = lapse?.Lack,
            ScrapReasons = [.. history.Entries.OfType<LotScrapped>().Select(scrapped => scrapped.Reason).Distinct()],
            Concessions = ConcessionsOn([.. history.OwnPortions, .. history.Represented], history),
            VoidSittings = [.. voided.Select(found => found.Entry.Version).Distinct()],
            Ledger = history.Rows,
            Away = [.. Consignment.In(history)],
            Shipments = [.. (history.Lot.Shipments ?? []).Select(shipment => ShipmentEvidence.Of(shipment, history))],
        };
        evidence = evidence with { Failures = [.. evidence.Failures, .. PermitRule.OfOtherCustomers(evidence)] };
        return evidence with { NextStep = LotStep.Of(evidence) };
    }

    internal static LotEvidence Of(LotHistory history, IReadOnlyList<Portion> portions)
    {
        var pedigree = portions.Aggregate(new Pedigree(), (all, portion) => all.MixedWith(portion.Pedigree));
        var wire = new WireEvidence(history);
        return new(
            history.Lot,
            [.. new SampleEvidence(history, portions).OfAllRequirements()],
            wire.ConcessionOn(pedigree),
            ConcessionsOn(portions, history)
        )
        {
            Operations =
            [
                .. history.Own.Operations.Select(operation => OperationEvidence.Of(operation, portions, history)),
            ],
            WireLots = [.. pedigree.Wires.Select(use => use.Number).Distinct()],
            Reports = [.. pedigree.Reports],
            Permits = [.. new PermitEvidence(history).Of(portions)],
            Deviations = [.. pedigree.Deviations],
            EarlierWork = [.. pedigree.EarlierWork],
            TraceKeys = [.. pedigree.TraceKeys],
            Failures = [.. wire.Obstacles(pedigree), .. new UnreportedFailures(history).Obstacles(portions)],
        };
    }

    private static List<Concession> ConcessionsOn(IReadOnlyList<Portion> portions, LotHistory history)
    {
        var holds = portions.SelectMany(portion => portion.Pedigree.Reports).Distinct().Select(history.HoldOf);
        var settled = holds.Where(hold => hold.Lifted is not null).OrderBy(hold => hold.Lifted!.Stamp.At);
        var granted = settled.Select(hold => Concession.In(hold.Report, history.Lot)).OfType<Concession>();
        return [.. granted.Select(one => one with { Quantity = Math.Min(one.Quantity, portions.Springs()) })];
    }
}
