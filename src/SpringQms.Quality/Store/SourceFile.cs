namespace SpringQms.Quality.Store;

/// <summary>The file that an event was imported from.</summary>
/// <param name="Name">Its name, without a folder.</param>
/// <param name="Sha256">The SHA-256 of its bytes, in lower-case hex.</param>
public sealed record SourceFile(string Name, string Sha256)
{
    internal void Validate(FaultList faults) => faults.Words("file.name", Name, maxLength: 255);
}
