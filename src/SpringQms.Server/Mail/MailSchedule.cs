using SpringQms.Quality.Mail;
using SpringQms.Server.Platform.Hosting;

namespace SpringQms.Server.Mail;

/// <summary>Makes the round for what falls due, soon after the start and then every five minutes.</summary>
internal sealed class MailSchedule(
    MailRound round,
    Readiness readiness,
    TimeProvider clock,
    ILogger<MailSchedule> logger
) : PollingService(TimeSpan.FromSeconds(5), logger)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMinutes(5);

    private long? lastRound;

    protected override async Task PollAsync(CancellationToken cancellation)
    {
        if (readiness.HasStarted && (lastRound is not { } last || clock.GetElapsedTime(last) >= Interval))
        {
            await round.MakeAsync(cancellation);
            lastRound = clock.GetTimestamp();
        }
    }
}
