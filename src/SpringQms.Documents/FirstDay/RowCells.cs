using System.Globalization;
using System.Text.RegularExpressions;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.FirstDay;

/// <summary>
/// Reads the cells of one row of a first-day list, and collects their faults. An empty cell and a faulty one are null.
/// </summary>
internal sealed partial class RowCells(ListTable list, SheetRow row)
{
    private static readonly HashSet<string> Totals = Synonyms.KeysOf("total");
    private static readonly HashSet<string> Nothing = Synonyms.KeysOf("none");
    private static readonly string[] DateFormats =
    [
        "yyyy-M-d",
        "d.M.yyyy",
        "d.M.yy",
        "d-M-yyyy",
        "d MMM yyyy",
        "d-MMM-yy",
    ];

    private readonly SheetTable table = list.Table;
    private readonly List<Fault> faults = list.Table.Overflow(row) is { } overflow ? [overflow] : [];

    public ListTable List => list;

    public Text Place => table.Sheet.RowAt(row.Number);

    public IReadOnlyList<Fault> Faults => [.. faults.Distinct()];

    /// <summary>What the row's first column names, as it is written.</summary>
    public string? Subject => Written(list.List.Columns[0].Key);

    /// <summary>Whether the row sums up the others.</summary>
    public bool IsTotal =>
        Spelling.Words(row.Cells[0].Text) is [var first, ..]
        && Totals.Contains(first)
        && list.List.Columns.Any(column => column.IsRequired && !Has(column.Key));

    public bool Has(string key) => CellOf(key) is not null;

    /// <summary>The cell as it is shown, without any check.</summary>
    public string? Written(string key) => CellOf(key)?.Text;

    /// <summary>Whether the cell is empty, or says "none".</summary>
    public bool SaysNothing(string key) => Written(key) is not { } text || Nothing.Contains(Spelling.KeyOf(text));

    /// <summary>A fault of a command's field, with the name of the cell that the field came from.</summary>
    public Fault Locate(Fault fault)
    {
        var key = fault.Field?.Split('[')[0];
        var place = (key is null ? null : table.ColumnOf(key), list.List.ColumnOf(key)) switch
        {
            ({ } column, _) => table.PlaceOf(row, column),
            (_, { } absent) => Text.Of($"{Place}, {absent.Title}"),
            _ => Place,
        };
        return fault with { Cause = place.Says(fault.Cause) };
    }

    public void Refuse(string key, string code, Text cause) => faults.Add(Locate(new(code, key, cause)));

    /// <summary>Adds a fault for each of these cells that is empty.</summary>
    public void Require(params IEnumerable<string> keys) =>
        faults.AddRange(keys.Where(key => !Has(key)).Select(key => Locate(Fault.Missing(key))));

    /// <summary>Whether the row fills any of some cells. If it does, each empty required cell is a fault.</summary>
    public bool Demand(string[] ifAnyOf, string[] required)
    {
        if (list.List.ColumnOf(ifAnyOf.FirstOrDefault(Has)) is not { } given)
        {
            return false;
        }

        foreach (var key in required.Where(key => !Has(key)))
        {
            Refuse(
                key,
                InputCodes.Required,
                Translate($"fill in this cell, since the column \"{given.Title}\" is filled in")
            );
        }

        return true;
    }

    public string? Words(string key)
    {
        if (CellOf(key) is not { } cell)
        {
            return null;
        }

        if (NumberCells.Damage(cell) is { } damage)
        {
            Refuse(key, InputCodes.Ambiguous, damage);
            return null;
        }

        // A cell of several lines is one name that was wrapped.
        return string.Join(' ', cell.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
    }

    public T? Choice<T>(string key)
        where T : struct, Enum => Words(key) is { } words ? Choose<T>(key, words) : null;

    public IReadOnlyList<T> Choices<T>(string key)
        where T : struct, Enum
    {
        const StringSplitOptions tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        var names = Written(key)?.Split([',', ';', '/', '+', '\n'], tidy) ?? [];
        return [.. names.Select(name => Choose<T>(key, name)).OfType<T>()];
    }

    public bool? Flag(string key)
    {
        var said = Words(key);
        var answer = Terms.YesOrNo.FirstOrDefault(one => IsSame(one.Name.En) || IsSame(one.Name.Ru));
        if (said is not null && answer is null)
        {
            Refuse(key, InputCodes.Unreadable, Translate("write yes or no"));
        }

        return answer is null ? null : bool.Parse(answer.Value);

        bool IsSame(string name) => name.Equals(said, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>A date with slashes is read only if it can mean one day: 03/04/2026 is March in one country.</summary>
    public DateOnly? Date(string key)
    {
        if (Written(key) is not { } written)
        {
            return null;
        }

        var text = AfterDate().Replace(written, "");
        string[] formats = text.Contains('/', StringComparison.Ordinal)
            ? ["d/M/yyyy", "M/d/yyyy", "yyyy/M/d"]
            : DateFormats;
        var days = formats.Select(format => ParseDate(text, format)).OfType<DateOnly>().Distinct().ToList();
        if (days is [var only])
        {
            return only;
        }

        var cause = Translate(
            $"\"{FaultList.Quote(written)}\" is not a date, or can be read in two ways; write it as 31.12.2026"
        );
        Refuse(key, days is [] ? InputCodes.Unreadable : InputCodes.Ambiguous, cause);
        return null;
    }

    public int? Count(string key)
    {
        if (Words(key) is not { } text || IsAmbiguous(key, text))
        {
            return null;
        }

        if (PlainNumber.Parse(Pieces().Replace(text, "")) is { } number && number == (int)number)
        {
            return (int)number;
        }

        Refuse(key, InputCodes.Unreadable, Translate($"expected a whole number, not \"{FaultList.Quote(text)}\""));
        return null;
    }

    /// <summary>The cell's text without its unit, and the unit that the cell or its heading names.</summary>
    public Amount? Amount(string key, Unit? quantity, SheetUnit? otherwise = null)
    {
        if (CellOf(key) is not { } cell)
        {
            return null;
        }

        var read = list.Numbers.Read(row, table.ColumnOf(key)!, cell, quantity, otherwise);
        faults.AddRange(read.Faults);
        return read.Value;
    }

    /// <summary>A figure of this cell, multiplied by the factor of its unit.</summary>
    public double? Figure(string key, string? text, double factor)
    {
        if (text is not null && PlainNumber.Parse(text) is null)
        {
            Refuse(key, InputCodes.Unreadable, Translate($"expected a number, not \"{FaultList.Quote(text)}\""));
        }

        return PlainNumber.Parse(text) is { } number ? Math.Round(number * factor, 9) : null;
    }

    /// <summary>A count, a weight or a strength runs to thousands, so 1,250 may be either of two numbers.</summary>
    public bool IsAmbiguous(string key, string? text)
    {
        var isAmbiguous = text is not null && Thousands().IsMatch(text);
        if (isAmbiguous)
        {
            var cause = Translate($"{text!} could be a decimal or thousands; write thousands without a separator");
            Refuse(key, InputCodes.Ambiguous, cause);
        }

        return isAmbiguous;
    }

    private static DateOnly? ParseDate(string text, string format) =>
        DateOnly.TryParseExact(text, format, CultureInfo.InvariantCulture, default, out var day) ? day : null;

    /// <summary>The time of day that 1C adds to a date, or the Russian abbreviation of "year".</summary>
    [GeneratedRegex(@"([ T]\d\d?:\d\d(:\d\d)?|\s*г\.?)$")]
    private static partial Regex AfterDate();

    [GeneratedRegex(@"\s*(шт|pcs)\.?$", RegexOptions.IgnoreCase)]
    private static partial Regex Pieces();

    [GeneratedRegex(@"^[1-9]\d{0,2}[.,]\d{3}(?!\d)")]
    private static partial Regex Thousands();

    private Cell? CellOf(string key) => table.CellOf(row, key) is { IsPlaceholder: false } cell ? cell : null;

    private T? Choose<T>(string key, string words)
        where T : struct, Enum
    {
        var found = ListColumn.Find<T>(words);
        if (found is null)
        {
            var names = Text.Join(", ", Enum.GetValues<T>().Select(value => Terms.Of(value)));
            Refuse(
                key,
                InputCodes.Unreadable,
                Translate($"\"{FaultList.Quote(words)}\" is not a possible value; write one of: {names}")
            );
        }

        return found;
    }
}
