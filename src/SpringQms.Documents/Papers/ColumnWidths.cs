namespace SpringQms.Documents.Papers;

/// <summary>Shares a table's width out so that no number, and no usual word, is broken over two lines.</summary>
internal static class ColumnWidths
{
    public const double Padding = 2.4;

    // A longer word is a formula or somebody's unbroken text, and is broken after all.
    private const double LongestWord = 34;

    /// <param name="measure">A word's width, in plain or in bold letters.</param>
    public static double[] Of(
        Heading[] headings,
        IReadOnlyList<Line> rows,
        double total,
        Func<string, bool, double> measure
    )
    {
        var asked = Array.ConvertAll(headings, heading => total * heading.Share / headings.Sum(other => other.Share));
        var least = headings.Select((heading, column) => Least(heading, column)).ToArray();
        var lacking = asked.Zip(least, (width, need) => Math.Max(0, need - width)).Sum();
        var spare = asked.Zip(least, (width, need) => Math.Max(0, width - need)).Sum();
        if (lacking > spare)
        {
            return Array.ConvertAll(least, need => need * total / least.Sum());
        }

        return [.. asked.Zip(least, (width, need) => width <= need ? need : width - (width - need) * lacking / spare)];

        double Least(Heading heading, int column)
        {
            var cells = rows.Select(row => (Text: row.Cells.ElementAtOrDefault(column) ?? "", row.IsStressed))
                .Append((Text: heading.Title, IsStressed: false));
            var words = cells
                .SelectMany(cell => cell.Text.Split(' ', '\n').Select(word => (word, cell.IsStressed)))
                .Distinct();
            return Padding
                + 0.1
                + words
                    .Select(one => measure(one.word, one.IsStressed))
                    .Where(width => width <= LongestWord)
                    .DefaultIfEmpty()
                    .Max();
        }
    }
}
