using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Measurements;

/// <summary>What a label in a measurement file is about. headings.tsv has the words for each, under "said".</summary>
internal enum Subject
{
    Part,

    /// <summary>A word after which a part's number may follow, but so may a sample's number or a symbol.</summary>
    Spring,
    Lot,
    Day,
    Time,
    Gauge,
    Height,
    Validity,
    Verdict,
    Remark,
    Person,
    Other,
}

/// <summary>Something that a file says of its springs, such as the number of their lot.</summary>
/// <param name="Place">Where it stands, for a message.</param>
internal sealed record Statement(Subject Subject, string Text, Text Place)
{
    /// <summary>The row and the column of its label, as the user sees the sheet.</summary>
    public (int Row, int Column) At { get; init; }

    /// <summary>Its label, which may name a unit or a load point.</summary>
    public string Label { get; init; } = "";
}

/// <summary>The labels under which files state things.</summary>
internal static class Subjects
{
    public const int LongestText = 300;

    private static readonly Dictionary<string, int> Points = (
        from point in new[] { "preload", "working", "maximum" }.Index()
        from words in Synonyms.KeysOf($"{point.Item}.length").Union(Synonyms.KeysOf($"register:{point.Item}.length"))
        select (words, point.Index + 1)
    ).ToDictionary();

    private static readonly Dictionary<string, Subject> ByWords = (
        from subject in Enum.GetValues<Subject>()
        from words in Synonyms.KeysOf($"said={subject}")
        select (words, subject)
    )
        .DistinctBy(one => one.words)
        .ToDictionary();

    /// <summary>What a user may assign a column to, by the keys of terms.tsv.</summary>
    public static IReadOnlyDictionary<string, Subject> ByField { get; } =
        new Dictionary<string, Subject>
        {
            ["lot"] = Subject.Lot,
            ["partNumber"] = Subject.Part,
            ["on"] = Subject.Day,
        };

    /// <summary>For finding the delimiter of a file whose part is not known yet.</summary>
    public static Vocabulary Vocabulary { get; } =
        new(
            from subject in Enum.GetValues<Subject>()
            from words in Synonyms.Of($"said={subject}")
            select ($"{subject}", words)
        );

    /// <summary>Null unless the whole text is a label.</summary>
    public static Subject? Of(string label) =>
        label.Length < LongestText && ByWords.TryGetValue(Spelling.KeyOf(label), out var subject) ? subject : null;

    /// <summary>The same for a table's heading, which may have several rows or languages, and a unit.</summary>
    public static Subject? OfHeading(string heading) =>
        PointOf(heading) is null ? NamesIn(heading).Select(Of).FirstOrDefault(one => one is not null) : Subject.Height;

    /// <summary>The number of the load point whose length a heading such as "H2, mm" names.</summary>
    public static int? PointOf(string heading) =>
        NamesIn(heading)
            .Where(name => !name.Contains('-', StringComparison.Ordinal))
            .Select(name => Points.TryGetValue(Spelling.KeyOf(name), out var point) ? point : (int?)null)
            .FirstOrDefault(point => point is not null);

    private static IEnumerable<string> NamesIn(string heading) =>
        heading.Length < LongestText
            ? heading
                .Split(" / ")
                .Reverse()
                .SelectMany(row => new[] { row, row.Split(',', '(', '[')[0] })
                .Prepend(heading)
                .Distinct()
            : [];
}
