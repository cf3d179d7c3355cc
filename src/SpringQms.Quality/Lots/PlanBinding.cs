using SpringQms.Calculations.Process;
using SpringQms.Calculations.Sampling;
using SpringQms.Quality.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Lots;

/// <summary>
/// Works a part's control plan out for a new lot, normal or tightened by how its latest lots have fared.
/// </summary>
internal static class PlanBinding
{
    // The switching rules look five lots back; the rest is room for lots that are still being inspected.
    private const int LotsRemembered = 25;

    /// <summary>Null if the part has no plan in force.</summary>
    public static async Task<BoundPlan?> BindAsync(UnitOfWork work, CardContent card, int lotSize)
    {
        var plan = (
            await work.Session.ReadStreamAsync(ControlPlan.IdOf(card.PartNumber), work.Cancellation)
        ).Fold<ControlPlan>();
        if (plan?.InForce is not { Approval: { } approval, Draft: var draft })
        {
            return null;
        }

        // A later card may have dropped a tolerance that the plan still names.
        var toleranced = Inspection.Toleranced(card.Verification).ToList();
        var lines = draft.Lines.Where(line => line.IsAttribute || toleranced.Contains(line.Characteristic)).ToList();
        var earlier = lines.Exists(line => line.Sample.Kind == SampleKind.Aql)
            ? await LatestLotsAsync(work, Part.IdOf(card.PartNumber))
            : [];
        var switching = Enum.GetValues<CharacteristicClass>()
            .ToDictionary(
                weight => weight,
                weight => Switching.After([.. earlier.SelectMany(lot => Outcome(lot, weight))])
            );
        return new(
            draft.Revision,
            approval.Stamp.Hash,
            [.. lines.Select(line => PlannedSample.Of(line, lotSize, switching[line.Class].Severity))],
            switching.Values.Any(state => state.IsDiscontinued)
        );
    }

    private static async Task<List<LotHistory>> LatestLotsAsync(UnitOfWork work, string partId)
    {
        // The read model only says which lots to read.
        var latest =
            $"select jsonb_path_query(data, '$.lots[last - {LotsRemembered - 1} to last]') #>> '{{}}' "
            + "from mt_doc_part where id = ?";
        var numbers = await work.Session.QueryAsync<string>(latest, work.Cancellation, partId);
        return await work.Session.HistoriesAsync(numbers.Select(Lot.IdOf).ToArray(), work.Cancellation);
    }

    /// <summary>Nothing for a lot that has no sample by AQL in the class, or is not yet decided.</summary>
    private static SampledLot[] Outcome(LotHistory lot, CharacteristicClass weight)
    {
        var samples = (lot.Lot.Opening.Plan?.Samples ?? [])
            .Where(sample => sample.Severity is not null && sample.Line.Class == weight)
            .ToList();
        var outcomes = samples.ConvertAll(sample =>
            new SampleRounds(lot, new(sample.Line.Characteristic, sample.Line.Stage)).IsAcceptedAtFirst
        );
        var isRejected = outcomes.Contains(false);
        var isDecided = samples.Count > 0 && (isRejected || !outcomes.Contains(null));
        return isDecided ? [new(!isRejected, samples[0].Severity!.Value)] : [];
    }
}
