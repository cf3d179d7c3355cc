using GreenDonut;
using Marten;

namespace SpringQms.Server.GraphQL;

/// <summary>Loads all the read models of one type that a request asks for in one query.</summary>
internal abstract class DocumentLoader<T>(IDocumentStore store, Func<T, string> id, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<string, T>(scheduler, options)
    where T : notnull
{
    protected override async Task<IReadOnlyDictionary<string, T>> LoadBatchAsync(IReadOnlyList<string> keys, CancellationToken cancellationToken)
    {
        await using var session = store.QuerySession();
        return (await session.LoadManyAsync<T>(cancellationToken, keys)).ToDictionary(id);
    }
}
