using Npgsql;

namespace SpringQms.Quality.Audit;

/// <summary>
/// Compares the read models with what the events make, a batch of streams at a time, while the next batch is being
/// read. Broken streams are findings, and so are wrong rows unless <paramref name="onBad"/> takes them.
/// </summary>
internal sealed class ReadModelCheck(
    NpgsqlConnection snapshot,
    IReadOnlyList<ReadModel> models,
    FindingList findings,
    Func<List<BadRow>, Task>? onBad,
    CancellationToken cancellation
) : IAsyncDisposable
{
    private const int BatchBytes = 1 << 20;
    private const int StrayPage = 200;

    private readonly Dictionary<ReadModel, long> present = models.ToDictionary(model => model, _ => 0L);
    private List<Chain> batch = [];
    private long batchBytes;
    private Task comparing = Task.CompletedTask;

    /// <summary>The format of the store.</summary>
    public int Format { get; init; } = Migration.Format;

    /// <summary>How many rows have been compared.</summary>
    public long Rows { get; private set; }

    /// <summary>
    /// The rows that a stream's events make, or null if it is broken. Events that cannot be folded break it too.
    /// </summary>
    public static List<(ReadModel Model, ExpectedRow Row)>? RowsOf(Chain chain, IReadOnlyList<ReadModel> models)
    {
        if (chain.Finding is not null)
        {
            return null;
        }

        try
        {
            var entries = chain.Opened.ConvertAll(opened => opened.Entry);
            return [.. models.SelectMany(model => model.RowsOf(entries).Select(row => (model, row)))];
        }
        catch (Exception error) when (Damage.Caused(error))
        {
            chain.Break(Findings.Senseless(chain.Stream));
            return null;
        }
    }

    public async Task AddAsync(Chain chain)
    {
        batch.Add(chain);
        batchBytes += chain.Bytes;
        if (batchBytes >= BatchBytes)
        {
            await SendAsync();
        }
    }

    public async Task FlushAsync()
    {
        await SendAsync();
        await comparing;
    }

    /// <summary>Call it after every stream of the store has been added, to find rows that no stream makes.</summary>
    public async Task FinishAsync()
    {
        await FlushAsync();
        foreach (var model in models)
        {
            if (await snapshot.FirstAsync<long>($"select count(*) from {model.Table}", cancellation) != present[model])
            {
                await FindStraysAsync(model);
            }
        }
    }

    // If the verification has failed, a comparison may still be using the connection, which is about to be closed.
    public async ValueTask DisposeAsync() => await comparing.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private async Task SendAsync()
    {
        var full = batch;
        batch = [];
        batchBytes = 0;
        var expected = full.SelectMany(chain => RowsOf(chain, models) ?? []).ToLookup(one => one.Model, one => one.Row);
        await comparing;
        comparing = Task.Run(() => CompareAsync(full, expected), cancellation);
    }

    private async Task CompareAsync(List<Chain> chains, ILookup<ReadModel, ExpectedRow> expected)
    {
        var bad = new List<BadRow>();
        chains.ForEach(chain => findings.Add(chain.Finding));
        foreach (var rows in expected)
        {
            var model = rows.Key;
            var asStored = Format2References.MayBeIn(Format)
                ? await Format2Rows.AsStoredAsync(snapshot, model, chains, [.. rows], cancellation)
                : [.. rows];
            var wrong = await model.WrongRowsAsync(snapshot, asStored, cancellation);
            present[model] += rows.Count() - wrong.Count(row => row.Fault == RowFault.Lacking);
            Rows += rows.Count();
            bad.AddRange(wrong);
        }

        await ReportAsync(bad);
    }

    private Task ReportAsync(List<BadRow> bad)
    {
        if (onBad is not null)
        {
            return onBad(bad);
        }

        bad.ForEach(row => findings.Add(row.Finding));
        return Task.CompletedTask;
    }

    // Finds the rows that no event makes. To save memory the expected ids were not kept, so the table is read again, a
    // page at a time. The rows of a broken stream cannot be judged, and are passed over.
    private async Task FindStraysAsync(ReadModel model)
    {
        List<string> ids = [];
        do
        {
            var page =
                $"select id from {model.Table} where id {(ids is [] ? ">=" : ">")} $1 order by id limit {StrayPage}";
            ids = await snapshot
                .RowsAsync(page, [RawSql.Value(ids.LastOrDefault(""))], cancellation)
                .Select(row => row.GetString(0))
                .ToListAsync(cancellation);
            var strays = ids.ToHashSet();
            string[] streams = [.. ids.Select(model.StreamOf).Distinct()];
            await foreach (var chain in snapshot.ChainsAsync(streams, opensEvents: true, cancellation))
            {
                var expected = RowsOf(chain, [model])?.Select(one => one.Row.Id);
                strays.ExceptWith(expected ?? ids.Where(id => model.StreamOf(id) == chain.Stream));
            }

            await ReportAsync([.. ids.Where(strays.Contains).Select(id => new BadRow(model, id, RowFault.Stray))]);
        } while (ids.Count == StrayPage);
    }
}
