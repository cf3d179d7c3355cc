using GreenDonut;
using Marten;
using SpringQms.Quality.Complaints;

namespace SpringQms.Server.Complaints;

/// <summary>Reads what a complaint rests on once, however many of its fields need it.</summary>
internal sealed class ComplaintFileLoader(IDocumentStore store, DataLoaderOptions options)
    : CacheDataLoader<Complaint, ComplaintFile>(options)
{
    protected override async Task<ComplaintFile> LoadSingleAsync(Complaint key, CancellationToken cancellationToken)
    {
        await using var session = store.QuerySession();
        return await session.FileOfAsync(key, cancellationToken);
    }
}

/// <summary>Loads the complaints about all the lots of a request in one query.</summary>
internal sealed class ComplaintsAboutLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<string, Complaint[]>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<string, Complaint[]>> LoadBatchAsync(
        IReadOnlyList<string> keys,
        CancellationToken cancellationToken
    )
    {
        await using var session = store.QuerySession();
        var all = await session.ComplaintsAboutAsync(keys, cancellationToken);
        return keys.ToDictionary(key => key, key => all.Where(complaint => complaint.Touched.Contains(key)).ToArray());
    }
}
