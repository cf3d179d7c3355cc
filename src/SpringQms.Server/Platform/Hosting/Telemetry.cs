using System.Diagnostics;
using System.Diagnostics.Metrics;
using OpenTelemetry;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;
using SpringQms.Quality.Reacting;
using SpringQms.Quality.Store;

namespace SpringQms.Server.Platform.Hosting;

internal static class Telemetry
{
    public static void AddLogs(this WebApplicationBuilder builder, ServerSettings settings)
    {
        // The libraries stay at Warning: below it they tell addresses with their queries, and SQL.
        var logs = builder
            .Logging.SetMinimumLevel(LogLevel.Warning)
            .AddFilter(nameof(SpringQms), settings.LogLevel)
            // It warns of not finding the handler that it is handed directly.
            .AddFilter("Wolverine.Configuration.HandlerDiscovery", LogLevel.Error)
            // The forms' keys are as safe as the store that holds them.
            .AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error)
            .AddFilter("Microsoft.AspNetCore.Antiforgery", LogLevel.Critical) // A stale form is the user's to resend.
            .Configure(options => options.ActivityTrackingOptions = ActivityTrackingOptions.TraceId);
        builder.Services.AddSingleton<LoggerFactory>().AddSingleton<ILoggerFactory, OutageLogs>();
        const string time = "yyyy-MM-ddTHH:mm:ss.fffZ";
        if (settings.LogsJson)
        {
            logs.AddJsonConsole(console =>
            {
                console.TimestampFormat = time;
                console.UseUtcTimestamp = true;
                console.IncludeScopes = true;
            });
        }
        else
        {
            logs.AddSimpleConsole(console =>
            {
                console.TimestampFormat = $"{time} ";
                console.UseUtcTimestamp = true;
                console.IncludeScopes = true;
            });
        }
    }

    public static void AddTelemetry(this WebApplicationBuilder builder)
    {
        var variables = new ConfigurationBuilder().AddEnvironmentVariables().Build().AsEnumerable();
        builder.Configuration.AddInMemoryCollection(
            variables.Where(variable => variable.Key.StartsWith("OTEL_", StringComparison.Ordinal))
        );
        builder
            .Services.AddHostedService<ReactionGauges>()
            .AddOpenTelemetry()
            .ConfigureResource(resource =>
                resource
                    .AddService("springqms", serviceVersion: typeof(Telemetry).Assembly.GetName().Version?.ToString(3))
                    .AddEnvironmentVariableDetector()
            )
            .WithTracing(traces =>
                traces
                    .SetSampler(new ParentBasedSampler(new NoPolling()))
                    .AddAspNetCoreInstrumentation(requests => requests.Filter = http => !http.IsForHealth())
                    .AddSource(Instruments.Name, "Wolverine", "Npgsql")
            )
            .WithMetrics(metrics =>
                metrics.AddMeter(Instruments.Name, "Microsoft.AspNetCore.Hosting", "Npgsql", "System.Runtime")
            )
            .UseOtlpExporter();
    }

    /// <summary>
    /// A trace begins with a request or a reaction; a query or an errand that belongs to neither is housekeeping.
    /// </summary>
    private sealed class NoPolling : Sampler
    {
        public override SamplingResult ShouldSample(in SamplingParameters samplingParameters) =>
            new(samplingParameters.Kind == ActivityKind.Server || samplingParameters.Name == FactRecorded.Name);
    }

    /// <summary>A gauge must answer at once, so the counts are read beforehand.</summary>
    private sealed class ReactionGauges(FailedReactions reactions, IMeterFactory meters, ILogger<ReactionGauges> logger)
        : PollingService(TimeSpan.FromSeconds(5), logger)
    {
        private readonly Gauge<int> waiting = Of(meters, "waiting", "Calculations that are due, in the whole store.");
        private readonly Gauge<int> failed = Of(
            meters,
            "dead_letters",
            "Calculations that wait for a retry, in the whole store."
        );

        protected override async Task PollAsync(CancellationToken cancellation)
        {
            var counts = await reactions.CountAsync();
            waiting.Record(counts.Waiting);
            failed.Record(counts.Failed);
        }

        private static Gauge<int> Of(IMeterFactory meters, string name, string description) =>
            meters.Create(Instruments.Name).CreateGauge<int>($"springqms.reactions.{name}", "{reaction}", description);
    }
}
