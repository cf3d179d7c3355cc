using Marten;
using Npgsql;

namespace SpringQms.Quality.Audit;

/// <summary>Verifies the whole store in one pass over one snapshot.</summary>
internal sealed record StoreCheck(IDocumentStore Store, VerifyOptions Options)
{
    private const int HeadsAtOnce = 2000;

    public Action<Head>? OnHead { get; init; }

    /// <summary>Receives the wrong rows of read models. If it is null, they are reported as findings.</summary>
    public Func<List<BadRow>, Task>? OnBadRows { get; init; }

    public async Task<AuditReport> RunAsync(CancellationToken cancellation)
    {
        await using var snapshot = await Store.SnapshotAsync(cancellation);
        var format = await Migration.KnownFormatAsync(snapshot, cancellation);
        var findings = new FindingList();
        await CheckReportingViewsAsync(snapshot, format, findings, cancellation);
        await using var twin = await Store.SnapshotAsync(cancellation, snapshot);
        var models = Options.EventsOnly ? [] : await ModelsAsync(snapshot, format, findings, cancellation);
        await using var rows = new ReadModelCheck(twin, models, findings, OnBadRows, cancellation) { Format = format };
        var events = 0L;
        var streams = 0L;
        await foreach (var chain in snapshot.ChainsAsync(only: null, opensEvents: !Options.EventsOnly, cancellation))
        {
            events += chain.Count;
            streams++;
            OnHead?.Invoke(chain.Head);
            await rows.AddAsync(chain);
        }

        await rows.FinishAsync();
        await FileCheck.RunAsync(snapshot, findings, cancellation);
        long? checkpointed = Options.Checkpoint is { } checkpoint
            ? await CompareAsync(snapshot, checkpoint, findings, cancellation)
            : null;
        return new(events, streams, findings.Count, findings.Kept)
        {
            Rows = Options.EventsOnly ? null : rows.Rows,
            Checkpointed = checkpointed,
            IsGuarded = await EventTable.IsGuardedAsync(snapshot, cancellation),
        };
    }

    private static async Task CheckReportingViewsAsync(
        NpgsqlConnection snapshot,
        int format,
        FindingList findings,
        CancellationToken cancellation
    )
    {
        if (await ReportingViews.IsFunctionChangedAsync(snapshot, format, cancellation))
        {
            var changed = Translate($"the function {ReportingViews.Function} was changed");
            findings.Add(new(FindingKind.ReadModel, null, null, changed));
        }

        foreach (var view in await ReportingViews.ChangedAsync(snapshot, format, cancellation))
        {
            findings.Add(new(FindingKind.ReadModel, null, null, Translate($"the view {view} was changed")));
        }
    }

    /// <summary>The read models whose tables exist. A table that this format should have is a finding.</summary>
    private static async Task<List<ReadModel>> ModelsAsync(
        NpgsqlConnection snapshot,
        int format,
        FindingList findings,
        CancellationToken cancellation
    )
    {
        var models = new List<ReadModel>();
        foreach (var model in ReadModels.All)
        {
            if (await snapshot.HasAsync(model.Table, cancellation))
            {
                models.Add(model);
            }
            else if (format == 0 || format >= model.FirstFormat)
            {
                findings.Add(new(FindingKind.ReadModel, null, null, Translate($"the table {model.Table} is missing")));
            }
        }

        return models;
    }

    // The stored hashes may be believed here: the chains have just been recomputed in this same snapshot.
    private static async Task<long> CompareAsync(
        NpgsqlConnection snapshot,
        Checkpoint checkpoint,
        FindingList findings,
        CancellationToken cancellation
    )
    {
        const string stored = """
            select (select coalesce(max(version), 0) from mt_events where stream_id = h.stream),
                (select data -> 'stamp' ->> 'hash' from mt_events
                    where stream_id = h.stream and version = h.version limit 1), h.place
            from unnest($1, $2) with ordinality h (stream, version, place)
            """;
        findings.Add(checkpoint.Forgery);
        var covered = 0L;
        foreach (var heads in checkpoint.Heads().Chunk(HeadsAtOnce))
        {
            NpgsqlParameter[] values =
            [
                RawSql.Value(Array.ConvertAll(heads, head => head.Stream)),
                RawSql.Value(Array.ConvertAll(heads, head => head.Version)),
            ];
            await foreach (var row in snapshot.RowsAsync(stored, values, cancellation))
            {
                var head = heads[row.GetInt64(2) - 1];
                findings.Add(Findings.Against(head, row.GetInt64(0), row.TextOrNull(1)));
                covered += head.Version;
            }
        }

        return covered;
    }
}
