using System.Text.Json;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using NpgsqlTypes;
using SpringQms.Calculations;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;
using SpringQms.Quality.Users;
using SpringQms.Quality.WireLots;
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
                    .SelectMany(number => originals.Select(stream => Copy(stream, number))),
            ];
            await Task.WhenAll(
                Task.Run(() => InsertEventsAsync(streams)),
                Task.Run(() => InsertReadModelsAsync(streams))
            );
            copies += numbers.Count;
        }

        await Sql.RunAsync(database, "vacuum analyze");
        await Sql.RunAsync(database, "checkpoint");
    }

    public void Dispose() => host.Dispose();

    private List<Entry> Copy(List<Entry> original, int number)
    {
        var copy = new List<Entry>();
        foreach (var entry in original.Select(entry => rename(entry, number)))
        {
            var moved = entry with { Stamp = entry.Stamp with { PreviousHash = copy.LastOrDefault()?.Stamp.Hash } };
            var hash = HashChain.HashOf(
                moved.StoredName(),
                JsonSerializer.SerializeToElement(moved, moved.GetType(), Json.Stored)
            );
            copy.Add(moved with { Stamp = moved.Stamp with { Hash = hash } });
        }

        return copy;
    }

    private async Task InsertEventsAsync(List<List<Entry>> streams)
    {
        await using var connection = await Sql.OpenAsync(database);
        await connection.RunAsync(
            "insert into mt_streams (id, version) select * from unnest($1, $2)",
            streams.Select(stream => stream[0].Stamp.Stream).ToArray(),
            streams.Select(stream => stream.Count).ToArray()
        );
        var sequence = long.Parse((await connection.RunAsync("select max(seq_id) from mt_events"))[0], null);
        await using var rows = await connection.BeginBinaryImportAsync(
            "copy mt_events (seq_id, id, stream_id, version, type, mt_dotnet_type, data) from stdin (format binary)"
        );

        // In the order of time, so that a stream's events lie apart on the disk as they would in a plant.
        foreach (var entry in streams.SelectMany(stream => stream).OrderBy(entry => entry.Stamp.At))
        {
            rows.StartRow();
            rows.Write(++sequence);
            rows.Write(Guid.NewGuid());
            rows.Write(entry.Stamp.Stream);
            rows.Write((long)entry.Stamp.Version);
            rows.Write(entry.StoredName());
            rows.Write($"{entry.GetType().FullName}, SpringQms.Quality");
            rows.Write(JsonSerializer.SerializeToUtf8Bytes(entry, entry.GetType(), Json.Stored), NpgsqlDbType.Jsonb);
        }

        await rows.CompleteAsync();
    }

    private async Task InsertReadModelsAsync(List<List<Entry>> streams)
    {
        await InsertAsync<Part>(streams);
        await InsertAsync<Lot>(streams);
        await InsertAsync<Nonconformance>(streams);
        await InsertAsync<WireLot>(streams);
        await InsertAsync<Gauge>(streams);
        await InsertAsync<User>(streams);
        await InsertKeyedAsync<Card>(streams);
        await InsertKeyedAsync<TrialRecord>(streams);
        await InsertKeyedAsync<Measurement>(streams);
    }

    private Task InsertKeyedAsync<T>(List<List<Entry>> streams)
        where T : class, IKeyed<T> =>
        InsertAsync<T>(
            streams
                .SelectMany(stream => stream)
                .Where(entry => T.KeyOf(entry) is not null)
                .GroupBy(entry => T.KeyOf(entry).Value.Id)
        );

    private async Task InsertAsync<T>(IEnumerable<IEnumerable<Entry>> histories)
        where T : class, IFolded<T>
    {
        await using var session = host.Services.GetRequiredService<IDocumentStore>().LightweightSession();
        session.Insert(histories.Select(history => history.Fold<T>()).OfType<T>());
        await session.SaveChangesAsync();
    }
}
