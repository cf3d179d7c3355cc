using System.Globalization;
using SpringQms.Server.CommandLine;
using SpringQms.Server.Identity;

namespace SpringQms.Server.Hosting;

/// <summary>What the environment says of a server, beyond its database.</summary>
internal sealed record Settings
{
    public bool LogsJson { get; init; }

    public LogLevel LogLevel { get; init; } = LogLevel.Warning;

    public int RequestsPerMinute { get; init; } = 60_000;

    public bool SendsTelemetry { get; init; }

    public OidcSettings? Oidc { get; init; }

    public bool IsOnlyNode { get; init; }

    public static Settings Read(Func<string, string?> environment)
    {
        var logsJson = Given("SPRINGQMS_LOG") switch
        {
            null or "text" => false,
            "json" => true,
            _ => throw new OperatorException("SPRINGQMS_LOG is text or json."),
        };
        var usual = new Settings();
        return new()
        {
            LogsJson = logsJson,
            LogLevel = Given("SPRINGQMS_LOG_LEVEL") switch
            {
                null => logsJson ? LogLevel.Information : usual.LogLevel,
                "info" => LogLevel.Information,
                "warning" => LogLevel.Warning,
                _ => throw new OperatorException("SPRINGQMS_LOG_LEVEL is info or warning."),
            },
            RequestsPerMinute =
                Given("SPRINGQMS_REQUESTS_PER_MINUTE") is not { } text ? usual.RequestsPerMinute
                : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var most) && most > 0 ? most
                : throw new OperatorException("SPRINGQMS_REQUESTS_PER_MINUTE is a whole number above 0."),
            SendsTelemetry =
                Given("OTEL_EXPORTER_OTLP_ENDPOINT") is { } collector
                && (
                    Uri.TryCreate(collector, UriKind.Absolute, out var address) && address.Scheme is "http" or "https"
                        ? true
                        : throw new OperatorException("OTEL_EXPORTER_OTLP_ENDPOINT reads like http://collector:4317.")
                ),
            Oidc = OidcSettings.Read(name => Given(OidcSettings.Prefix + name)),
        };

        string? Given(string name) => environment(name)?.Trim() is { Length: > 0 } value ? value : null;
    }
}
