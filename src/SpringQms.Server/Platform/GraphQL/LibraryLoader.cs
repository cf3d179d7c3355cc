using GreenDonut;
using Marten;
using SpringQms.Calculations;
using SpringQms.Quality.Catalogue;

namespace SpringQms.Server.Platform.GraphQL;

/// <summary>Reads the plant's library once for a request.</summary>
internal sealed class LibraryLoader(IDocumentStore store, DataLoaderOptions options)
    : CacheDataLoader<int, Library>(options)
{
    public Task<Library> GetAsync() => this.LoadRequiredAsync(0);

    protected override async Task<Library> LoadSingleAsync(int key, CancellationToken cancellationToken)
    {
        await using var session = store.QuerySession();
        return await session.LibraryAsync(cancellationToken);
    }
}
