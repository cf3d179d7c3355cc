using JasperFx.Events;
using Marten;
using Marten.Events.Projections;

namespace SpringQms.Quality.Cards;

/// <summary>An approved calculation card (RTM 6). It never changes.</summary>
/// <param name="Id">The part's stream and the revision.</param>
/// <param name="PartId">The key of the part's stream.</param>
/// <param name="Approval">The event that signed it.</param>
public sealed record Card(string Id, string PartId, CardApproved Approval)
{
    /// <summary>The revision that it approves.</summary>
    public int Revision => Content.Revision;

    /// <summary>What was signed.</summary>
    public CardContent Content => Approval.Content;

    /// <summary>SHA-256 over the content's canonical form.</summary>
    public string Hash => Approval.CardHash;

    /// <summary>The approver's user name.</summary>
    public string ApprovedBy => Approval.Stamp.By;

    /// <summary>When it was signed.</summary>
    public DateTimeOffset ApprovedAt => Approval.Stamp.At;

    public static string IdOf(string partId, int revision) => $"{partId}#{revision}";

    internal static Card From(CardApproved approval) => new(IdOf(approval.Stamp.Stream, approval.Content.Revision), approval.Stamp.Stream, approval);
}

internal sealed class CardProjection : IProjection
{
    public Task ApplyAsync(IDocumentOperations operations, IReadOnlyList<IEvent> events, CancellationToken cancellation)
    {
        foreach (var approval in events.Select(stored => stored.Data).OfType<CardApproved>())
        {
            operations.Store(Card.From(approval));
        }

        return Task.CompletedTask;
    }
}

public static class CardQueries
{
    public static async Task<ILookup<string, Card>> CardsAsync(this IQuerySession session, string[] partIds, CancellationToken cancellation) =>
        (await session.Query<Card>().Where(card => card.PartId.IsOneOf(partIds)).ToListAsync(cancellation)).OrderBy(card => card.Revision)
            .ToLookup(card => card.PartId);
}
