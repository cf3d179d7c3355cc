using System.Globalization;
using System.Text.Json;
using SpringQms.Quality.Store;

namespace SpringQms.Documents.Registers;

/// <summary>
/// A preview's token lets an import check that it stores what the preview showed. For each row, the token holds the
/// version of the part and a hash of what the row showed.
/// </summary>
public static class PreviewTokens
{
    private const int HashLength = 12;

    /// <summary>The rows whose parts have changed since the token's preview, with the versions of that time.</summary>
    public static IEnumerable<(PreviewRow Row, int SeenVersion)> ChangedSince(
        this RegisterPreview preview,
        string? token
    ) =>
        from pair in preview.Rows.Zip(Read(token ?? ""))
        where pair.First.PartVersion > pair.Second.Version && pair.First.Action != RowAction.Unchanged
        select (pair.First, pair.Second.Version);

    internal static string Write(IEnumerable<PreviewRow> rows) =>
        string.Join(' ', rows.Select(row => $"{row.PartVersion}:{HashOf(row)}"));

    /// <summary>An unreadable part of the token is left out, so the number of rows no longer matches.</summary>
    internal static List<SeenRow> Read(string token) => [.. token.Split(' ').Select(ReadRow).OfType<SeenRow>()];

    private static SeenRow? ReadRow(string text) =>
        text.Split(':') is [var version, var hash]
        && int.TryParse(version, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? new(number, hash)
            : null;

    private static string HashOf(PreviewRow row)
    {
        var shown = JsonSerializer.Serialize(
            new
            {
                row.PartNumber,
                row.Action,
                row.Drawing,
                row.Changes,
            },
            Json.Full
        );
        return CanonicalJson.Sha256(shown)[..HashLength];
    }

    internal sealed record SeenRow(int Version, string Hash)
    {
        /// <summary>A row that the store holds already does no harm, as after a second click on "Import".</summary>
        public bool Allows(PreviewRow row) => row.Action == RowAction.Unchanged || HashOf(row) == Hash;
    }
}
