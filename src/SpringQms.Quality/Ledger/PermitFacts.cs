using SpringQms.Calculations.Results;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Permits;

namespace SpringQms.Quality.Ledger;

/// <summary>A value outside the drawing's limits, for which springs rest on a permit.</summary>
/// <param name="Stage">Null if the permit was applied afterwards, which counts for every stage.</param>
internal sealed record Reliance(string Permit, Check Finding, InspectionStage? Stage)
{
    public static IEnumerable<Reliance> In(PermitUse use, InspectionStage? stage) =>
        use.Findings.Select(finding => new Reliance(use.Permit, finding, stage));
}

/// <summary>A permit as it stood after each of its events.</summary>
internal sealed class PermitHistory
{
    private readonly List<Permit> states = [];

    public PermitHistory(IEnumerable<Entry> entries)
    {
        foreach (var entry in entries)
        {
            states.Add(Permit.Fold(states.LastOrDefault(), entry)!);
        }
    }

    public Permit Today => states[^1];

    /// <summary>The event since which the permit has not allowed a value; null if it allows it today.</summary>
    public Stamp? LostAt(Check finding, Lot lot)
    {
        var last = states.FindLastIndex(one => one.IsFor(lot.Opening.PartNumber, lot.Revision) && one.Allows(finding));
        return states.ElementAtOrDefault(last + 1)?.Updated;
    }

    /// <summary>The values that it no longer allows. Each change that took some away is one failure.</summary>
    public IEnumerable<Failure> FailuresIn(PermitUse use, Lot lot) =>
        from finding in use.Findings
        group finding by LostAt(finding, lot) into lost
        where lost.Key is not null
        let why = Translate($"permit {use.Permit} was withdrawn or narrowed, and no longer allows this value")
        let findings = lost.Select(finding => finding with { Note = finding.Note ?? why }).ToList()
        select Failure.Of(lost.Key, ReportOrigin.Permit, draft => draft with { Findings = findings });
}

/// <summary>A lot's stock comes to rest on a permit, in place of any other that allowed the same values.</summary>
internal sealed record PermitApplying(PermitApplied Entry, IReadOnlyList<Failure> Failed)
    : LotFact(Moment.Of(Entry.Stamp))
{
    public static IEnumerable<LotFact> AllOf(LotStream lot, LotSources sources, ISet<string> recordingErrors) =>
        from entry in lot.Entries.OfType<PermitApplied>()
        let failed = sources.PermitOf(entry.Use.Permit).FailuresIn(entry.Use, lot.Lot)
        select new PermitApplying(entry, [.. failed.Where(failure => !recordingErrors.Contains(failure.Source))]);

    public override void ApplyTo(LotLedger ledger)
    {
        ledger.Change(ledger.StockOf(Entry.Stamp.Stream), Move);
        foreach (var failure in Failed)
        {
            ledger.Doubt(ledger.StockOf(Entry.Stamp.Stream), failure);
        }
    }

    private Portion Move(Portion portion)
    {
        var others = portion.Pedigree.Permits.Without(one =>
            Entry.Use.Findings.Any(finding => (finding.Key, finding.Actual) == (one.Finding.Key, one.Finding.Actual))
        );
        var freed = portion with { Pedigree = portion.Pedigree with { Permits = others } };
        return freed.RestingOn([.. Reliance.In(Entry.Use, stage: null)]);
    }
}

/// <summary>
/// A correction shows that a shipment went beyond its permit's quantity, last day or customer. That is no fault of the
/// springs, so it is applied after all other facts, and those that have come back do not take it along.
/// </summary>
internal sealed record PermitExceeded(Stamp Shipment, Failure Failure) : LotFact(new Moment(DateTimeOffset.MaxValue, 0))
{
    public static IEnumerable<LotFact> AllOf(Lot lot, LotSources sources, IEnumerable<Lot> family) =>
        from permit in (lot.PermitDraws ?? []).Select(draw => draw.Permit).Distinct()
        let standing = sources.StandingOf(permit, family)
        where standing.Permit.IsFor(lot.Opening.PartNumber, lot.Revision)
        from made in standing.Shipments
        where made.Shipment.Stamp.Stream == lot.Id
        from obstacle in standing.ObstaclesInTurn(made)
        let finding = OperationFailures.Finding(obstacle.Cause) with
        {
            Key = "permit",
            Source = permit,
        }
        let failure = Failure.Of(made.Shipment.Stamp, ReportOrigin.Permit, draft => draft with { Findings = [finding] })
        select new PermitExceeded(made.Shipment.Stamp, failure);

    public override void ApplyTo(LotLedger ledger) => ledger.Doubt(ledger.ShippedBy(Shipment), Failure);
}
