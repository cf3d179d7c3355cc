using System.Text.RegularExpressions;

namespace SpringQms.Server.Platform.Postgres;

/// <summary>
/// What `pg_restore --list` finds in a backup. The store uses no extension, but the plant may have added some to its
/// database, such as pg_stat_statements, and most of those only a superuser may create.
/// </summary>
internal sealed partial class DumpContents(string listing)
{
    private readonly string[] entries = listing.Split('\n', StringSplitOptions.TrimEntries);

    public IEnumerable<string> Extensions => entries.Select(ExtensionIn).OfType<string>();

    /// <summary>
    /// The entries to restore. An extension's comment is always left out: the extension brings it along, and only its
    /// owner may set it.
    /// </summary>
    public IEnumerable<string> Without(IReadOnlyCollection<string> extensions) =>
        entries.Where(entry => !CommentOnExtension().IsMatch(entry) && !extensions.Contains(ExtensionIn(entry)));

    private static string? ExtensionIn(string entry) =>
        Extension().Match(entry) is { Success: true } match ? match.Groups["name"].Value : null;

    [GeneratedRegex(@"^\d+; \d+ \d+ EXTENSION - (?<name>\S+)")]
    private static partial Regex Extension();

    [GeneratedRegex(@"^\d+; \d+ \d+ COMMENT - EXTENSION ")]
    private static partial Regex CommentOnExtension();
}
