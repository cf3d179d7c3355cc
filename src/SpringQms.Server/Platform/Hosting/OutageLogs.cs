using SpringQms.Quality.Store;

namespace SpringQms.Server.Platform.Hosting;

/// <summary>
/// While the database is away, every request and errand fails alike. Each source says so once a minute.
/// </summary>
internal sealed class OutageLogs(LoggerFactory logs, TimeProvider clock) : ILoggerFactory
{
    private static readonly TimeSpan Pause = TimeSpan.FromMinutes(1);

    private readonly Dictionary<string, DateTimeOffset> lastSaid = [];

    public ILogger CreateLogger(string categoryName) =>
        new Sparing(this, categoryName, logs.CreateLogger(categoryName));

    public void AddProvider(ILoggerProvider provider) => logs.AddProvider(provider);

    public void Dispose() => logs.Dispose();

    private bool MaySay(string category)
    {
        lock (lastSaid)
        {
            var now = clock.GetUtcNow();
            if (now - lastSaid.GetValueOrDefault(category) < Pause)
            {
                return false;
            }

            lastSaid[category] = now;
            return true;
        }
    }

    private sealed class Sparing(OutageLogs outage, string category, ILogger logger) : ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => logger.BeginScope(state);

        public bool IsEnabled(LogLevel logLevel) => logger.IsEnabled(logLevel);

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter
        )
        {
            if (exception is null || !Outage.Caused(exception) || (IsEnabled(logLevel) && outage.MaySay(category)))
            {
                logger.Log(logLevel, eventId, state, exception, formatter);
            }
        }
    }
}
