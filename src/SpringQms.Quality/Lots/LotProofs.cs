using Marten;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Cards;

namespace SpringQms.Quality.Lots;

/// <summary>What the calculation proves of a lot, given its wire.</summary>
public static class LotProofs
{
    private const int CardsAtOnce = 200;

    /// <summary>The card's proof, less what the certificate of the lot's wire has settled.</summary>
    public static Proof ProofBy(this Lot lot, Card card)
    {
        if (lot.WireFit?.Proof is { } settled)
        {
            return settled;
        }

        var signed = card.Content.Assessment.Verification.Proof!;
        return lot.WireFit?.Verdict == Verdict.Fail ? signed with { Conclusion = Conclusion.Unfit } : signed;
    }

    /// <summary>The conclusion for each lot, by its id.</summary>
    public static async Task<Dictionary<string, Conclusion>> ConclusionsAsync(
        this IQuerySession session,
        IEnumerable<Lot> lots,
        CancellationToken cancellation
    )
    {
        var conclusions = new Dictionary<string, Conclusion>();
        var byCard = lots.ToLookup(lot => Card.IdOf(lot.PartId, lot.Revision));
        foreach (var ids in byCard.Select(same => same.Key).Chunk(CardsAtOnce))
        {
            foreach (var card in await session.LoadManyAsync<Card>(cancellation, ids))
            {
                foreach (var lot in byCard[card.Id])
                {
                    conclusions[lot.Id] = lot.ProofBy(card).Conclusion;
                }
            }
        }

        return conclusions;
    }
}
