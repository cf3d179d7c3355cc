using GreenDonut;
using Marten;
using SpringQms.Quality.Lots;

namespace SpringQms.Server.Lots;

/// <summary>Reads the evidence of all the lots that a request asks about in one query.</summary>
internal sealed class EvidenceLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<Lot, LotEvidence>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<Lot, LotEvidence>> LoadBatchAsync(
        IReadOnlyList<Lot> keys,
        CancellationToken cancellationToken
    )
    {
        await using var session = store.QuerySession();
        return keys.Zip(await session.EvidenceOfAsync(keys, cancellationToken)).ToDictionary();
    }
}
