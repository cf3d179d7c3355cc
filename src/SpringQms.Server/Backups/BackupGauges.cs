using System.Diagnostics.Metrics;
using Marten;
using SpringQms.Quality.Backups;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.Hosting;

namespace SpringQms.Server.Backups;

/// <summary>
/// An age is infinite until there is a first, so that the same alarm covers a plant with no backup at all.
/// </summary>
internal sealed class BackupGauges(
    IDocumentStore store,
    IMeterFactory meters,
    TimeProvider clock,
    ILogger<BackupGauges> logger
) : PollingService(TimeSpan.FromSeconds(5), logger)
{
    private readonly Gauge<double> backup = Of(meters, "backup", "Since a backup was last proven by a restore.");
    private readonly Gauge<double> checkpoint = Of(
        meters,
        "checkpoint",
        "Since the schedule last signed a checkpoint."
    );

    protected override async Task PollAsync(CancellationToken cancellation)
    {
        await using var session = store.QuerySession();
        var log = await BackupLog.ReadAsync(session, cancellation);
        backup.Record(AgeOf(log.ProvenAt));
        checkpoint.Record(AgeOf(log.CheckpointAt));
    }

    private static Gauge<double> Of(IMeterFactory meters, string name, string description) =>
        meters.Create(Instruments.Name).CreateGauge<double>($"springqms.{name}.age", "s", description);

    private double AgeOf(DateTimeOffset? moment) =>
        (clock.GetUtcNow() - moment)?.TotalSeconds ?? double.PositiveInfinity;
}
