using Marten;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Cards;

/// <summary>An approved calculation card (RTM 6). It never changes.</summary>
/// <param name="Id">The part's stream and the revision.</param>
/// <param name="PartId">The key of the part's stream.</param>
/// <param name="Approval">The event that signed it.</param>
public sealed record Card(string Id, string PartId, CardApproved Approval) : IKeyed<Card>, ITouched
{
    public string[] Touched { get; init; } = Approval.Content.Trial.Touched;

    /// <summary>The revision that it approves.</summary>
    public int Revision => Content.Revision;

    /// <summary>What was signed.</summary>
    public CardContent Content => Approval.Content;

    /// <summary>The conclusion that it was signed with.</summary>
    public Conclusion Conclusion => Content.Assessment.Conclusion;

    /// <summary>SHA-256 over the content's canonical form.</summary>
    public string Hash => Approval.CardHash;

    /// <summary>The approver's user name.</summary>
    public string ApprovedBy => Approval.Stamp.By;

    /// <summary>When it was signed.</summary>
    public DateTimeOffset ApprovedAt => Approval.Stamp.At;

    /// <summary>Who signed it, when and with what meaning, bound to its hash.</summary>
    public Signature Signature => Signature.Of(Approval);

    public static string IdOf(string partId, int revision) => $"{partId}#{revision}";

    public static (string Id, bool IsFirst)? KeyOf(Entry entry) =>
        entry is CardApproved approval ? (IdOf(entry.Stamp.Stream, approval.Content.Revision), true) : null;

    public static Card? Fold(Card? state, Entry entry) =>
        entry is CardApproved approval ? new(KeyOf(entry)!.Value.Id, entry.Stamp.Stream, approval) : state;
}

public static class CardQueries
{
    /// <summary>The conclusion for each lot, by its id.</summary>
    public static async Task<Dictionary<string, Conclusion>> ConclusionsAsync(
        this IQuerySession session,
        IEnumerable<Lot> lots,
        CancellationToken cancellation
    )
    {
        const int cardsAtOnce = 200;
        var conclusions = new Dictionary<string, Conclusion>();
        var byCard = lots.ToLookup(lot => Card.IdOf(lot.PartId, lot.Revision));
        foreach (var ids in byCard.Select(same => same.Key).Chunk(cardsAtOnce))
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

    /// <summary>The card's proof, less what the certificate of the lot's wire has settled.</summary>
    public static Proof ProofBy(this Lot lot, Card card)
    {
        var signed = card.Content.Assessment.Verification.Proof!;
        return lot.WireFit?.Proof
            ?? (lot.WireFit?.Verdict == Verdict.Fail ? signed with { Conclusion = Conclusion.Unfit } : signed);
    }

    public static async Task<ILookup<string, Card>> CardsAsync(
        this IQuerySession session,
        string[] partIds,
        CancellationToken cancellation
    ) =>
        (await session.Query<Card>().Where(card => card.PartId.IsOneOf(partIds)).ToListAsync(cancellation))
            .OrderBy(card => card.Revision)
            .ToLookup(card => card.PartId);
}
