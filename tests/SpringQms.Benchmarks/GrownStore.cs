using Marten;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Testing;

namespace SpringQms.Benchmarks;

/// <summary>
/// Grows a store by copies of its own streams, each under a new key with a chain and read models of its own.
/// </summary>
internal sealed class GrownStore(
    string database,
    IHost host,
    List<List<Entry>> originals,
    Func<Entry, int, Entry> rename
) : IDisposable
{
    private const int CopiesAtOnce = 50;

    private readonly BulkStore bulk = new(database, host);
    private int copies = 1;

    public int EventsInCopy => originals.Sum(stream => stream.Count);

    /// <summary>The streams whose keys are <paramref name="like"/> this are the first copy.</summary>
    public static async Task<GrownStore> OpenAsync(string database, string like, Func<Entry, int, Entry> rename)
    {
        var host = await BenchStore.OpenAsync(database);
        await using var session = host.Services.GetRequiredService<IDocumentStore>().QuerySession();
        var keys = await Sql.RunAsync(database, "select id from mt_streams where id like $1", like);
        var streams = await session.EntriesAsync([.. keys], 0, int.MaxValue, default);
        return new(database, host, [.. streams.Select(stream => stream.ToList())], rename);
    }

    public async Task GrowToAsync(int total)
    {
        while (total - copies is > 0 and var lacking)
        {
            var numbers = Enumerable.Range(copies, Math.Min(lacking, CopiesAtOnce)).ToList();
            List<List<Entry>> streams =
            [
                .. numbers
                    .AsParallel()
                    .AsOrdered()
                    .SelectMany(number =>
                        originals.Select(stream => BulkStore.Chained(stream.Select(entry => rename(entry, number))))
                    ),
            ];
            await bulk.InsertAsync(streams);
            copies += numbers.Count;
        }

        await bulk.SettleAsync();
    }

    public void Dispose() => host.Dispose();
}
