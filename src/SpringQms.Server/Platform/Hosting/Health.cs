using Marten;
using Marten.Exceptions;
using Npgsql;
using SpringQms.Quality.Store;

namespace SpringQms.Server.Platform.Hosting;

internal sealed class Readiness
{
    public bool HasStarted { get; set; }
}

internal static class Health
{
    public static void MapHealth(this WebApplication app)
    {
        app.MapGet("/health/live", () => "live").AllowAnonymous();
        app.MapGet("/health/ready", async (Readiness readiness, IDocumentStore store, CancellationToken cancellation) =>
                readiness.HasStarted && await AnswersAsync(store, cancellation)
                    ? Results.Text("ready")
                    : Results.Text("not ready", statusCode: StatusCodes.Status503ServiceUnavailable)
            )
            .AllowAnonymous();
    }

    public static bool IsForHealth(this HttpContext http) => http.Request.Path.StartsWithSegments("/health");

    private static async Task<bool> AnswersAsync(IDocumentStore store, CancellationToken cancellation)
    {
        try
        {
            await using var session = store.QuerySession();
            await session.QueryAsync<int>("select 1", cancellation);
            return true;
        }
        catch (Exception error) when (error is NpgsqlException or MartenException || Outage.Caused(error))
        {
            return false;
        }
    }
}
