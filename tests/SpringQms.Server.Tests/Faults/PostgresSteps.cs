using Npgsql;
using SpringQms.Server.Platform.Postgres;

namespace SpringQms.Server.Tests.Faults;

internal static class PostgresSteps
{
    /// <summary>With no checkpoint, as in a crash, so that it recovers from its log.</summary>
    public static async Task CrashAsync(this EmbeddedPostgres postgres) =>
        Assert.Equal(0, (await postgres.ControlAsync("stop", "-m", "immediate")).ExitCode);

    /// <summary>On the port that it had.</summary>
    public static async Task StartAgainAsync(this EmbeddedPostgres postgres, string options = "")
    {
        var port = new NpgsqlConnectionStringBuilder(postgres.ConnectionString).Port;
        Assert.Equal(0, (await postgres.ControlAsync("start", "-o", $"-p {port} {options}")).ExitCode);
    }

    public static async Task RestartAsync(this EmbeddedPostgres postgres, string options = "")
    {
        Assert.Equal(0, (await postgres.ControlAsync("stop")).ExitCode);
        await postgres.StartAgainAsync(options);
    }
}
