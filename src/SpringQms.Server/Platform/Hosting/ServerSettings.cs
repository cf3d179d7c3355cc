using System.Globalization;
using SpringQms.Quality.Mail;
using SpringQms.Quality.Webhooks;
using SpringQms.Server.Platform.Http;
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

    /// <summary>Null unless people are told by mail.</summary>
    public MailSettings? Mail { get; init; }

    public bool IsOnlyNode { get; init; }

    public IReadOnlyList<System.Net.IPNetwork> NamedProxies { get; init; } = [];

    /// <summary>Null unless the site is served under a path.</summary>
    public PathPrefix? PathPrefix { get; init; }

    public WebhookHosts WebhookHosts { get; init; } = WebhookHosts.None;

    /// <summary>Null unless the server makes backups.</summary>
    public BackupSettings? Backups { get; init; }

    /// <summary>The file of the key that signs checkpoints and dossiers; null if the server has none.</summary>
    public string? KeyFile { get; init; }

    /// <summary>Whether what the server records by itself is demonstration data.</summary>
    public bool IsDemo { get; init; }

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
            RequestsPerMinute = Whole("SPRINGQMS_REQUESTS_PER_MINUTE") ?? usual.RequestsPerMinute,
            NamedProxies = Proxies.Read(Given(Proxies.Setting)),
            PathPrefix = Given("SPRINGQMS_PATH_PREFIX") is { } prefix
                ? PathPrefix.Parse(prefix) ?? throw new OperatorException("SPRINGQMS_PATH_PREFIX reads like /qms.")
                : null,
            WebhookHosts = WebhookHosts.Parse(Given(WebhookHosts.Setting))
                ?? throw new OperatorException($"{WebhookHosts.Setting} reads like erp.plant.example,10.0.0.7:8443."),
            KeyFile = Given("SPRINGQMS_KEY"),
            Backups = Given("SPRINGQMS_BACKUP_FOLDER") is { } folder
                ? new(Path.GetFullPath(folder), Whole("SPRINGQMS_BACKUP_HOURS"), Whole("SPRINGQMS_BACKUP_KEEP"))
                : null,
            SendsTelemetry = NamesCollector(Given("OTEL_EXPORTER_OTLP_ENDPOINT")),
            Mail = MailVariables.Read(environment),
            Oidc = OidcSettings.Read(name => Given(OidcSettings.Prefix + name)),
        };

        int? Whole(string name) => ReadWhole(name, Given(name));

        string? Given(string name) => environment(name)?.Trim() is { Length: > 0 } value ? value : null;
    }

    private static int? ReadWhole(string name, string? text)
    {
        if (text is null)
        {
            return null;
        }

        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var most) && most > 0)
        {
            return most;
        }

        throw new OperatorException($"{name} is a whole number above 0.");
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

/// <summary>Where backups go, how often, and how many are kept.</summary>
internal sealed class BackupSettings(string folder, int? hours = null, int? kept = null)
{
    private const int HoursInYear = 8784;

    public string Folder => folder;

    public TimeSpan Interval => TimeSpan.FromHours(Math.Min(hours ?? 24, HoursInYear));

    public int Kept => kept ?? 14;
}
