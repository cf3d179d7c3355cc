namespace SpringQms.Quality.Parts;

/// <summary>
/// Lets an index find a text inside another. PostgreSQL's own pg_trgm is not on every server, and sees no Cyrillic
/// letters in a database of the C locale.
/// </summary>
internal static class Trigrams
{
    /// <summary>
    /// Every run of three characters, as one number each. They are stored, so a change takes a rebuild of the read
    /// models.
    /// </summary>
    public static long[] Of(string text) =>
        [
            .. Enumerable
                .Range(0, Math.Max(0, text.Length - 2))
                .Select(at => ((long)text[at] << 32) | ((long)text[at + 1] << 16) | text[at + 2])
                .Distinct(),
        ];
}
