using Marten;

namespace SpringQms.Quality.Audit;

/// <summary>
/// Writes read models anew from the events, one stream at a time and under that stream's lock, as a command would.
/// </summary>
internal sealed class Repair(IDocumentStore store, TimeProvider clock, CancellationToken cancellation)
{
    public FindingList Mended { get; } = new();

    public async Task MendAsync(List<BadRow> rows)
    {
        foreach (var stream in rows.GroupBy(row => row.Stream))
        {
            await using var work = new UnitOfWork(store.LightweightSession(), clock, cancellation);
            await work.LockAsync(stream.Key);

            // An import takes no advisory lock. Locking the stream's row in mt_streams makes it wait too.
            const string lockRow = "select 1 from mt_streams where id = ? for share";
            await work.Session.QueryAsync<int>(lockRow, cancellation, stream.Key);

            // The stream may have grown since the snapshot, so it is read again.
            var chain = await work
                .Session.Connection.ChainsAsync([stream.Key], opensEvents: true, cancellation)
                .SingleOrDefaultAsync(cancellation);
            if ((chain is null ? [] : ReadModelCheck.RowsOf(chain, ReadModels.All)) is not { } expected)
            {
                continue;
            }

            var byId = expected.ToDictionary(one => (one.Model, one.Row.Id), one => one.Row);
            foreach (var bad in stream)
            {
                work.Session.QueueSqlCommand($"delete from {bad.Model.Table} where id = ?", bad.Id);
                if (byId.TryGetValue((bad.Model, bad.Id), out var row))
                {
                    row.Store(work.Session);
                }

                Mended.Add(bad.Finding);
            }

            await work.CommitAsync();
        }
    }
}
