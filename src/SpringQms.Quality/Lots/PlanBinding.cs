using SpringQms.Calculations.Sampling;
using SpringQms.Quality.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Ledger;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Lots;

/// <summary>
/// A part's control plan in force, with the part's latest lots. Their results decide whether a new lot is sampled
/// normally or tightened.
/// </summary>
internal sealed class PlanBinding(PlanRevision plan, IReadOnlyList<LotHistory> latestLots)
{
    // The switching rules look five lots back; the rest is room for lots that are still being inspected.
    private const int LotsRemembered = 25;

    public ControlPlanDrafted Draft => plan.Draft;

    /// <summary>Null if the part has no plan in force.</summary>
    public static async Task<PlanBinding?> LoadAsync(UnitOfWork work, string partNumber)
    {
        var history = await work.Session.ReadStreamAsync(ControlPlan.IdOf(partNumber), work.Cancellation);
        if (history.Fold<ControlPlan>()?.InForce is not { } plan)
        {
            return null;
        }

        var samplesByAql = plan.Draft.Lines.Any(line => line.Sample.Kind == SampleKind.Aql);
        return new(plan, samplesByAql ? await LatestLotsAsync(work, Part.IdOf(partNumber)) : []);
    }

    /// <summary>Works out the samples of a new lot.</summary>
    public BoundPlan BindTo(CardContent card, int lotSize)
    {
        var lines = plan.Draft.Lines.ThatApplyTo(card.Verification);
        var earlier = lines.Any(line => line.Sample.Kind == SampleKind.Aql) ? latestLots : [];
        var switching = Enum.GetValues<CharacteristicClass>()
            .ToDictionary(
                weight => weight,
                weight => Switching.After([.. earlier.SelectMany(lot => Outcome(lot, weight))])
            );
        return new(
            plan.Draft.Revision,
            plan.Approval!.Stamp.Hash,
            [.. lines.Select(line => PlannedSample.Of(line, lotSize, switching[line.Class].Severity))],
            switching.Values.Any(state => state.IsDiscontinued)
        )
        {
            Ties = plan.Draft.Ties,
            TakesCounts = plan.Draft.TakesCounts,
        };
    }

    private static async Task<List<LotHistory>> LatestLotsAsync(UnitOfWork work, string partId)
    {
        // The part's row only says which lots to read. Their results come from their events.
        var latest =
            $"select jsonb_path_query(data, '$.lots[last - {LotsRemembered - 1} to last]') #>> '{{}}' "
            + "from mt_doc_part where id = ?";
        var numbers = await work.Session.QueryAsync<string>(latest, work.Cancellation, partId);
        var reader = new LotHistoryReader(work.Session, work, work.Cancellation) { ReadsCharges = false };
        return await reader.ReadAsync(numbers.Select(Lot.IdOf).ToList());
    }

    /// <summary>
    /// Whether a lot passed its samples by AQL of one class. Empty if it had none, or they are unfinished.
    /// </summary>
    private static SampledLot[] Outcome(LotHistory lot, CharacteristicClass weight)
    {
        var samples = (lot.Lot.Opening.Plan?.Samples ?? [])
            .Where(sample => sample.Severity is not null && sample.Line.Class == weight)
            .ToList();
        var outcomes = samples.ConvertAll(sample => IsAcceptedAtFirst(lot, LotRequirements.RequirementOf(sample)));
        var isRejected = outcomes.Contains(false);
        var isDecided = samples.Count > 0 && (isRejected || !outcomes.Contains(null));
        return isDecided ? [new(!isRejected, samples[0].Severity!.Value)] : [];
    }

    /// <summary>
    /// Whether the first sample that was taken in the lot itself was accepted; null until that is known.
    /// </summary>
    private static bool? IsAcceptedAtFirst(LotHistory lot, Requirement requirement)
    {
        var isRepeated = lot.Ledger.FirstRepeats.TryGetValue((lot.Lot.Id, requirement), out var repeatedAt);
        var first = lot
            .Facts.OfType<Inspecting>()
            .Where(inspection => inspection.Of == lot.Own && !(isRepeated && inspection.At > repeatedAt))
            .SelectMany(inspection => inspection.Observations.Where(found => found.Of == requirement))
            .ToList();
        var planned = LotRequirements.SampleOf(
            lot.Lot,
            requirement,
            lot.Lot.SplitFrom is null ? lot.Lot.BegunWith : lot.Lot.Opening.Quantity
        )!;
        if (first.Sum(found => found.Failed) > planned.Accept)
        {
            return false;
        }

        return first.Where(found => found.Counts).SpringsChecked() >= planned.Size ? true : null;
    }
}
