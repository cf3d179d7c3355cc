using Marten;

namespace SpringQms.Quality.Store;

public static class DemoData
{
    public static async Task<bool> HoldsRealDataAsync(this IQuerySession session, CancellationToken cancellation)
    {
        const string sql =
            "select exists (select from mt_events where data -> 'stamp' -> 'isDemo' is distinct from 'true')";
        return (await session.QueryAsync<bool>(sql, cancellation))[0];
    }
}
