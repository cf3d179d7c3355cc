using System.Text.RegularExpressions;

namespace SpringQms.Documents.Sheets;

/// <summary>Tells whether the mark in a figure such as 1,150 is a table's decimal one, or may part thousands.</summary>
internal sealed partial class DecimalMarks
{
    private readonly bool isPointDecimal;
    private readonly bool isCommaDecimal;

    /// <param name="figures">The texts of the table's cells that hold figures.</param>
    public DecimalMarks(SheetTable table, IEnumerable<string> figures)
    {
        var showsPoint = figures.Any(DecimalPoint().IsMatch);
        var showsComma = figures.Any(DecimalComma().IsMatch);
        (isPointDecimal, isCommaDecimal) = showsPoint == showsComma ? ByCustom(table) : (showsPoint, showsComma);
    }

    public bool IsDecimal(char mark) => mark == '.' ? isPointDecimal : isCommaDecimal;

    // English separates thousands with commas, German with points, and Russian with neither.
    // A CSV file with decimal points separates its cells with commas; one with decimal commas uses semicolons.
    private static (bool Point, bool Comma) ByCustom(SheetTable table)
    {
        if (table.Sheet.IsOfMachine)
        {
            return (true, true);
        }

        var isRussian = table.AllColumns.Any(column => RussianWord().IsMatch(column.Title));
        var isGerman = table.AllColumns.Any(column => GermanWord().IsMatch(column.Title));
        return table.Sheet.Delimiter switch
        {
            ',' => (!isGerman, false),
            ';' => (isRussian, true),
            _ => (!isGerman, isRussian || isGerman),
        };
    }

    [GeneratedRegex(@"\d\.(\d{1,2}|\d{4,})(?!\d)|((?<!\d)0|\d{4})\.\d")]
    private static partial Regex DecimalPoint();

    [GeneratedRegex(@"\d,(\d{1,2}|\d{4,})(?!\d)|((?<!\d)0|\d{4}),\d")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"\p{IsCyrillic}{2}")]
    private static partial Regex RussianWord();

    [GeneratedRegex(
        @"[äöüß]|durchmesser|kraft|feder|werkstoff|windung|zeichnung|nummer|merkmal|\bteil|\bnr\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex GermanWord();
}
