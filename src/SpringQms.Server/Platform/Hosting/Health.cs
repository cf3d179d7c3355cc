using Marten;
using Npgsql;
using SpringQms.Quality.Store;

namespace SpringQms.Server.Platform.Hosting;

internal sealed class Readiness
{
    public bool HasStarted { get; set; }
}

internal static class Health
{
    // The series does not fit in 64 kB of memory, so PostgreSQL writes it to its disk and fails if that is full. This
    // takes no transaction id, and leaves no row behind.
    private const string CanStore = """
        set local work_mem = '64kB';
        select count(*) > 0 and not current_setting('transaction_read_only')::boolean from generate_series(1, 10000)
        """;

    public static void MapHealth(this WebApplication app)
    {
        app.MapGet("/health/live", () => "live").AllowAnonymous();
        app.MapGet("/health/ready", ReadyAsync).AllowAnonymous();
    }

    public static bool IsForHealth(this HttpContext http) => http.Request.Path.StartsWithSegments("/health");

    /// <summary>Opens the connection, and tries whether the database could store anything.</summary>
    internal static async Task<bool> CanStoreAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        try
        {
            await connection.OpenAsync(cancellation);
            await using var transaction = await connection.BeginTransactionAsync(cancellation);
            await using var probe = new NpgsqlCommand(CanStore, connection);
            return await probe.ExecuteScalarAsync(cancellation) is true;
        }
        catch (Exception error) when (error is NpgsqlException || Outage.Caused(error))
        {
            return false;
        }
    }

    private static async Task<IResult> ReadyAsync(
        Readiness readiness,
        IDocumentStore store,
        CancellationToken cancellation
    )
    {
        await using var connection = store.Storage.Database.CreateConnection();
        return readiness.HasStarted && await CanStoreAsync(connection, cancellation)
            ? Results.Text("ready")
            : Results.Text("not ready", statusCode: StatusCodes.Status503ServiceUnavailable);
    }
}
