namespace SpringQms.Server.Platform.Hosting;

/// <summary>
/// Work that looks at the store again and again. A round that fails must not stop the server: the next makes up for it.
/// </summary>
internal abstract partial class PollingService(TimeSpan period, ILogger logger) : BackgroundService
{
    protected abstract Task PollAsync(CancellationToken cancellation);

    protected sealed override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(period);
        var isFailing = false;
        do
        {
            try
            {
                await PollAsync(stoppingToken);
                isFailing = false;
            }
            catch (Exception error) when (!stoppingToken.IsCancellationRequested)
            {
                if (!isFailing)
                {
                    Failed(logger, error);
                }

                isFailing = true;
            }
        } while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    [LoggerMessage(LogLevel.Warning, "The store could not be read, and is being tried again.")]
    private static partial void Failed(ILogger logger, Exception error);
}
