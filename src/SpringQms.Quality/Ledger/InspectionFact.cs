using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Ledger;

/// <summary>Springs of a lot were inspected.</summary>
/// <param name="Failed">The failures that it found. They concern the whole lot, with what has been shipped.</param>
/// <param name="FailedGauges">The failures of its gauges. They concern the springs that were in the lot.</param>
internal sealed record Inspecting(
    Moment At,
    LotStream Of,
    IReadOnlyList<Observation> Observations,
    IReadOnlyList<Failure> Failed,
    IReadOnlyList<Failure> FailedGauges
) : LotFact(At)
{
    public IReadOnlyList<string> Gauges { get; init; } = [];

    /// <summary>What it found within a permit only. Like a failure, that concerns the whole lot.</summary>
    public IReadOnlyList<Reliance> Permits { get; init; } = [];

    public override void ApplyTo(LotLedger ledger)
    {
        var stock = ledger.Take(ledger.StockOf(Of.Id).FurthestFirst(), int.MaxValue);
        foreach (var observation in Observations)
        {
            Observe(stock, observation, ledger.LotSizes[Of.Id]);
        }

        ledger.Put(stock.Select(WithGauges));
        if (Permits is not [])
        {
            ledger.Change(ledger.Portions.Where(portion => portion.Lot == Of.Id), portion =>
                portion.RestingOn(Permits)
            );
        }

        foreach (var failure in FailedGauges)
        {
            ledger.Doubt(ledger.StockOf(Of.Id), failure);
        }

        foreach (var failure in Failed)
        {
            ledger.Doubt(ledger.Portions.Where(portion => portion.Lot == Of.Id), failure);
        }
    }

    /// <summary>The springs of an observation that cannot be among those that were checked before it.</summary>
    private static int NewlyChecked(List<Portion> drawnFrom, Observation found)
    {
        if (!found.Counts || found.Checked >= drawnFrom.Springs())
        {
            return found.Counts ? found.Checked : 0;
        }

        return drawnFrom
            .SelectMany(portion => portion.Samples[found.Of].Rounds)
            .Min(round => round.Valid.Append(found).SpringsChecked() - round.Checked);
    }

    private Portion WithGauges(Portion portion) =>
        portion with
        {
            Pedigree = portion.Pedigree with { TraceKeys = portion.Pedigree.TraceKeys.With(Gauges) },
        };

    private void Observe(List<Portion> stock, Observation found, int lotSize)
    {
        var taken = (found, LotRequirements.SampleOf(Of.Lot, found.Of, lotSize));
        var drawnFrom = DrawnFrom(stock, found);
        var left = NewlyChecked(drawnFrom, found);
        foreach (var portion in drawnFrom)
        {
            var before = portion.Samples[found.Of];
            var newlyChecked = Math.Min(left, portion.Count - before.Checked);
            left -= newlyChecked;
            var rounds = before.Rounds.Map(round => round with { Taken = round.Taken.With(taken) });
            var samples = portion.Samples.Change([found.Of], _ => new(rounds, before.Checked + newlyChecked));
            stock[stock.FindIndex(one => ReferenceEquals(one, portion))] = portion with { Samples = samples };
        }
    }

    /// <summary>A sample is drawn from the springs that are ready for it, if there are enough of those.</summary>
    private List<Portion> DrawnFrom(List<Portion> stock, Observation found)
    {
        var atHand = stock.FindAll(portion => portion.Custody != Custody.Subcontractor);
        if (found.Of.Stage != InspectionStage.Final)
        {
            return [.. stock];
        }

        var ready = atHand.FindAll(one => !one.Progress.IsFlawed && StageRule.HasReached(one, Of, found.Of));
        return ready.Springs() >= found.Checked ? ready : atHand;
    }
}
