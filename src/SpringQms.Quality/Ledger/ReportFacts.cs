namespace SpringQms.Quality.Ledger;

/// <summary>A report begins to hold the springs that it is about. A split takes the hold along with them.</summary>
internal sealed record Holding(Hold Hold) : LotFact(Moment.Of(Hold.Held.Stamp))
{
    public override void ApplyTo(LotLedger ledger)
    {
        var stock = ledger.StockOf(Hold.AtHold.Id);
        var concerned = stock.FindAll(IsConcerned);

        // A correction may have taken springs out of the failure since. The report holds them until it is decided.
        var covered = concerned is [] || concerned.Springs() < Hold.Opening.Quantity ? stock : concerned;
        ledger.CoveredAtFirst[Hold.Number] = covered.Springs();
        ledger.Change(covered, Cover);
    }

    private bool IsConcerned(Portion portion) =>
        Hold.Opening.Continues is { } earlier
            ? portion.Pedigree.Holds.Contains(earlier)
            : HasFailure(portion) || portion.IsAt(Hold.Opening.Place);

    // One failed furnace raises several reports on a lot if records are entered late. Each names its own records.
    private bool HasFailure(Portion portion) =>
        portion.Pedigree.Failures.Contains(Hold.Source)
        && (Hold.Opening.Records is not [_, ..] records || records.Any(portion.Pedigree.Records.Contains));

    // What is decided on the parent lot's report after a split is decided for the springs that stayed there.
    private bool IsContinued(string report) => report == Hold.Opening.Continues;

    private Portion Cover(Portion portion) =>
        portion with
        {
            Pedigree = portion.Pedigree with
            {
                Reports = portion.Pedigree.Reports.Without(IsContinued).With(Hold.Number),
                Holds = portion.Pedigree.Holds.Without(IsContinued).With(Hold.Number),
            },
        };
}

/// <summary>The decision on a report takes effect on the springs that the report covers.</summary>
/// <param name="Removed">The springs that are scrapped or go back to the supplier.</param>
/// <param name="Skipped">The operations that the report says were left out.</param>
internal sealed record Lifting(Hold Hold, LotStream Of, int Removed, IReadOnlyList<int> Skipped)
    : LotFact(Moment.Of(Hold.Lifted!.Stamp))
{
    public override void ApplyTo(LotLedger ledger)
    {
        var scrapped = ledger.TakeAll(WorstFirst(ledger), Removed, Hold.Lifted!.Stamp);
        ledger.Put(scrapped.Select(portion => portion.With(Custody.Scrap)));

        var conceded = ledger.Take(WorstFirst(ledger).Where(MayBeConceded), Hold.Report.Conceded);
        ledger.Put(conceded.Select(WaiveOperations));

        var covered = ledger.StockOf(Of.Id).FindAll(IsCovered);
        var effect = new DecisionOnSamples(Hold, covered.Springs(), Of.Lot, ledger);
        ledger.Change(covered, portion => Free(effect.On(portion)));
        if (Removed > 0 && Of.After(Hold.Lifted.Stamp).InStock == 0)
        {
            Scrapping.DoubtRemaining(ledger, Of, Hold.Lifted.Stamp);
        }
    }

    private bool IsCovered(Portion portion) => portion.Pedigree.Holds.Contains(Hold.Number);

    private bool IsFlawed(Portion portion) =>
        portion.Progress.Flaws.Any(flaw => flaw.Failure == Hold.Source || Skipped.Contains(flaw.Operation));

    private bool LacksOperation(Portion portion) => IsFlawed(portion) || Skipped.Any(portion.Progress.Lacks);

    private bool MayBeConceded(Portion portion) =>
        IsCovered(portion) && LacksOperation(portion) && !AwaitsLaterReport(portion);

    // A later report on the same failure shows that the springs have mixed with some that this report does not name.
    private bool AwaitsLaterReport(Portion portion) =>
        Of.Holds.Any(later =>
            later.Source == Hold.Source
            && later.Held.Stamp.Version > Hold.Held.Stamp.Version
            && portion.Pedigree.Holds.Contains(later.Number)
        );

    private IEnumerable<Portion> WorstFirst(LotLedger ledger) =>
        ledger.StockOf(Of.Id).FurthestFirst().Preferring(IsFlawed).Preferring(IsCovered);

    private Portion WaiveOperations(Portion portion)
    {
        var progress = portion.Progress;
        var failed = progress.Flaws.Where(flaw => flaw.Failure == Hold.Source).Select(flaw => flaw.Operation);
        var skipped = Skipped.Where(progress.Lacks).ToList();
        var waivers = failed.Concat(skipped).Select(operation => new Waiver(operation, Hold.Number));
        var accepted = progress with { Flaws = progress.Flaws.Without(flaw => flaw.Failure == Hold.Source) };
        return portion with
        {
            Progress = skipped.Aggregate(accepted, (before, operation) => before.Past(operation, Of.Route)),
            Pedigree = portion.Pedigree with { Waivers = portion.Pedigree.Waivers.With(waivers) },
        };
    }

    private Portion Free(Portion portion)
    {
        var pedigree = portion.Pedigree with { Holds = portion.Pedigree.Holds.Without(one => one == Hold.Number) };
        var isBackInStock = portion.Custody == Custody.Returned && portion.Movement == Hold.Source;
        return (isBackInStock ? portion.With(Custody.Plant) : portion) with { Pedigree = pedigree };
    }
}
