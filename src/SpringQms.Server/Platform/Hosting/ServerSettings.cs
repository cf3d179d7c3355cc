using System.Globalization;
using SpringQms.Server.Platform.Identity;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.Platform.Hosting;

/// <summary>What the environment says of a server, beyond its database.</summary>
internal sealed record ServerSettings
{
    public bool LogsJson { get; init; }

    public LogLevel LogLevel { get; init; } = LogLevel.Warning;

    public int RequestsPerMinute { get; init; } = 60_000;

    public bool SendsTelemetry { get; init; }

    public OidcSettings? Oidc { get; init; }

    public bool IsOnlyNode { get; init; }

    public static ServerSettings Read(Func<string, string?> environment)
    {
        var logsJson = Given("SPRINGQMS_LOG") switch
        {
            null or "text" => false,
            "json" => true,
            _ => throw new OperatorException("SPRINGQMS_LOG is text or json."),
        };
        var usual = new ServerSettings();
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
            RequestsPerMinute = ReadLimit(Given("SPRINGQMS_REQUESTS_PER_MINUTE")) ?? usual.RequestsPerMinute,
            SendsTelemetry = NamesCollector(Given("OTEL_EXPORTER_OTLP_ENDPOINT")),
            Oidc = OidcSettings.Read(name => Given(OidcSettings.Prefix + name)),
        };

        string? Given(string name) => environment(name)?.Trim() is { Length: > 0 } value ? value : null;
    }

    private static int? ReadLimit(string? text)
    {
        if (text is null)
        {
            return null;
        }

        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var most) && most > 0)
        {
            return most;
        }

        throw new OperatorException("SPRINGQMS_REQUESTS_PER_MINUTE is a whole number above 0.");
    }

    private static bool NamesCollector(string? text)
    {
        if (text is null)
        {
            return false;
        }

        if (Uri.TryCreate(text, UriKind.Absolute, out var address) && address.Scheme is "http" or "https")
        {
            return true;
        }

        throw new OperatorException("OTEL_EXPORTER_OTLP_ENDPOINT reads like http://collector:4317.");
    }
}
