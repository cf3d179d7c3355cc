using SpringQms.Quality.Audit;

namespace SpringQms.Documents.Dossiers;

/// <summary>What a dossier holds. The subject is the key of the part's or the lot's stream.</summary>
internal sealed record Manifest(
    string Format,
    int Version,
    string Subject,
    DateTimeOffset CreatedAt,
    string CreatedBy,
    IReadOnlyList<Head> Streams,
    IReadOnlyList<ListedFile> Files
)
{
    public const string FormatName = "springqms-dossier";
    public const int FormatVersion = 1;
    public const string Path = "manifest.json";
    public const string EventsPath = "events.jsonl";

    /// <summary>Null if the server had no key.</summary>
    public ManifestSignature? Signature { get; init; }
}

internal sealed record ListedFile(string Path, string Sha256);
