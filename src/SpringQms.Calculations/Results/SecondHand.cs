namespace SpringQms.Calculations.Results;

/// <summary>Turns the marks on second-hand figures into one remark.</summary>
internal static class SecondHand
{
    private static readonly Text Handbook = Translate("handbook", context: "citation");
    private static readonly Text Gost = Translate("GOST", context: "citation");

    public static string Unmarked(string source) => source.Replace(OneSource.Mark, "", StringComparison.Ordinal);

    public static Quantity Unmarked(Quantity quantity) =>
        OneSource.IsIn(quantity.Source) ? quantity with { Source = Unmarked(quantity.Source) } : quantity;

    public static Check Unmarked(Check check) =>
        OneSource.IsIn(check.Source) ? check with { Source = Unmarked(check.Source) } : check;

    /// <summary>Takes the marks off the sheet, and names their sources in a remark.</summary>
    /// <param name="sheet">A finished sheet.</param>
    /// <param name="alsoUsed">The source of a figure that was used, but is not on the sheet.</param>
    public static void SayOnce(Worksheet sheet, string? alsoUsed = null)
    {
        List<string> sources = [];
        Unmark(sheet.Quantities, quantity => quantity.Source, Unmarked);
        Unmark(sheet.Checks, check => check.Source, Unmarked);
        Unmark(sheet.Characteristics, drawn => drawn.Source, drawn => drawn with { Source = Unmarked(drawn.Source) });
        Note(alsoUsed ?? "");
        if (sources is [])
        {
            return;
        }

        var cited = Text.Join("; ", sources.Select(Named));
        var text = Translate(
            $"Some figures are second-hand: they come from sellers' tables, handbooks and other programs, "
                + $"and were not checked against a standard. They are cited as: {cited}. If the margin is small, "
                + $"check them against the plant's own copy of the standard."
        );
        sheet.Remarks.Add(new(RemarkKind.SecondHand, null, text));

        void Unmark<T>(List<T> lines, Func<T, string> sourceOf, Func<T, T> unmarked)
        {
            for (var i = 0; i < lines.Count; i++)
            {
                if (Note(sourceOf(lines[i])))
                {
                    lines[i] = unmarked(lines[i]);
                }
            }
        }

        bool Note(string source)
        {
            var isMarked = OneSource.IsIn(source);
            if (isMarked && !sources.Contains(source))
            {
                sources.Add(source);
            }

            return isMarked;
        }
    }

    private static Text Named(string marked)
    {
        var source = Unmarked(marked);
        return source == Figure.Handbook
            ? Handbook
            : new(source, source.Replace(Gost.En, Gost.Ru, StringComparison.Ordinal));
    }
}
