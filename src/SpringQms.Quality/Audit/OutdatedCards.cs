using Marten;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Importing;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Audit;

/// <summary>
/// The cards in force that today's methods would conclude otherwise. A card never changes, so each is replayed only
/// once.
/// </summary>
public sealed class OutdatedCards(IDocumentStore store) : IDisposable
{
    private const int CardsAtOnce = 200;

    private readonly SemaphoreSlim turn = new(1);
    private readonly HashSet<string> seen = [];
    private readonly List<CardReplay> outdated = [];

    /// <summary>The worst first.</summary>
    public async Task<IReadOnlyList<CardReplay>> InForceAsync(CancellationToken cancellation)
    {
        await using var session = store.QuerySession();
        var all = await AllAsync(session, cancellation);
        if (all is [])
        {
            return [];
        }

        string[] ids = [.. all.Select(card => Part.IdOf(card.PartNumber))];
        var parts = await session.LatestDrawingsAsync(ids, cancellation);
        var inForce = parts
            .Where(part => part.Status != PartStatus.Obsolete)
            .Select(part => (part.Id, part.ApprovedRevision))
            .ToHashSet();
        return
        [
            .. all.Where(card => inForce.Contains((Part.IdOf(card.PartNumber), card.Revision)))
                .OrderByDescending(card => card.ConclusionToday)
                .ThenBy(card => card.PartNumber, StringComparer.Ordinal),
        ];
    }

    public void Dispose() => turn.Dispose();

    private async Task<CardReplay[]> AllAsync(IQuerySession session, CancellationToken cancellation)
    {
        await turn.WaitAsync(cancellation);
        try
        {
            if (await session.Query<Card>().CountAsync(cancellation) != seen.Count)
            {
                await ReplayNewAsync(session, cancellation);
            }

            return [.. outdated];
        }
        finally
        {
            turn.Release();
        }
    }

    private async Task ReplayNewAsync(IQuerySession session, CancellationToken cancellation)
    {
        var ids = await session.Query<Card>().Select(card => card.Id).ToListAsync(cancellation);
        foreach (var unseen in ids.Where(id => !seen.Contains(id)).Chunk(CardsAtOnce))
        {
            var earlier = await session
                .Query<Card>()
                .Where(card =>
                    card.Id.IsOneOf(unseen)
                    && card.Approval.Content.Verification.MethodVersion != Calculator.MethodVersion
                )
                .ToListAsync(cancellation);
            var replays = earlier.Select(card => Replay.Of(card.Content)).ToList();
            outdated.AddRange(replays.Where(replay => replay.ConclusionDiffers));
            seen.UnionWith(unseen);
        }
    }
}
