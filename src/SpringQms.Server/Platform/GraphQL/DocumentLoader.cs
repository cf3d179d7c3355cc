using GreenDonut;
using Marten;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;

namespace SpringQms.Server.Platform.GraphQL;

/// <summary>Loads all the read models of one type that a request asks for in one query.</summary>
internal abstract class DocumentLoader<T>(
    IDocumentStore store,
    Func<T, string> id,
    IBatchScheduler scheduler,
    DataLoaderOptions options
) : BatchDataLoader<string, T>(scheduler, options)
    where T : class, IFolded<T>
{
    protected override async Task<IReadOnlyDictionary<string, T>> LoadBatchAsync(
        IReadOnlyList<string> keys,
        CancellationToken cancellationToken
    )
    {
        await using var session = store.QuerySession();
        if (keys is not [var only])
        {
            return (await session.LoadManyAsync<T>(cancellationToken, keys)).ToDictionary(id);
        }

        // PostgreSQL plans a query for a list of keys anew each time, and one for a single key once.
        var found = await session.LoadAsync<T>(only, cancellationToken);
        return found is null ? [] : new Dictionary<string, T> { [only] = found };
    }

    /// <summary>For something that is read as of a moment, what belongs to it is folded to that same moment.</summary>
    public async Task<IEnumerable<T>> LoadAsOfAsync(
        IEnumerable<string> ids,
        DateTimeOffset? moment,
        CancellationToken cancellation
    )
    {
        if (moment is null)
        {
            return await this.LoadRequiredAsync([.. ids], cancellation);
        }

        await using var session = store.QuerySession();
        var entries = await session.EntriesAsync([.. ids], 0, int.MaxValue, cancellation);
        return ids.Select(key => entries[key].TakeWhile(entry => entry.Stamp.At <= moment).Fold<T>()).OfType<T>();
    }

    /// <summary>One that may not exist: as it stands, or as it stood at that moment.</summary>
    public async Task<T?> FindAsync(string key, DateTimeOffset? moment, CancellationToken cancellation) =>
        moment is null
            ? await LoadAsync(key, cancellation)
            : (await LoadAsOfAsync([key], moment, cancellation)).FirstOrDefault();
}
