using System.Text.RegularExpressions;
using SpringQms.Calculations.Units;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Sheets;

/// <summary>Reads the cells of one table that hold figures, and refuses those that could mean two things.</summary>
internal sealed partial class NumberCells
{
    private const string Months =
        "янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";

    private static readonly Text BecameDate = Translate(
        "the spreadsheet has turned the value into a date; format the cell as text and type it again"
    );

    private static readonly Text FormulaFailed = Translate(
        "its formula gives an error; correct the formula or type the value"
    );

    private static readonly HashSet<string> PieceWords = Synonyms.KeysOf("pieces");

    private readonly SheetTable table;
    private readonly DecimalMarks marks;

    public NumberCells(SheetTable table, Func<string, bool> holdsFigures)
    {
        this.table = table;
        var columns = table
            .Columns.Where(column => column.Heading.Keys.Any(holdsFigures))
            .Select(column => column.Index)
            .ToHashSet();
        var texts = table
            .Rows.SelectMany(row => row.Cells)
            .Where(cell => cell.Kind == CellKind.Text && columns.Contains(cell.Column))
            .Select(cell => cell.Text);
        marks = new(table, texts);
    }

    /// <summary>
    /// Why a cell cannot be read, if the spreadsheet has lost what was typed into it; otherwise null.
    /// </summary>
    public static Text? Damage(Cell cell)
    {
        if (cell.Kind == CellKind.Date || DayAndMonth().IsMatch(cell.Text))
        {
            return BecameDate;
        }

        if (cell.Kind == CellKind.Unsaved)
        {
            return Translate("its formula has no saved value; open the file in a spreadsheet and save it");
        }

        return cell.Kind == CellKind.Error || ErrorValue().IsMatch(cell.Text) ? FormulaFailed : null;
    }

    /// <summary>
    /// A unit in the cell comes before the heading's. A force, a moment or a stress needs one of them, or the row's.
    /// </summary>
    public Result<Amount> Read(SheetRow row, Column column, Cell cell, Unit? quantity, SheetUnit? otherwise)
    {
        if ((Damage(cell) ?? (FullDate().IsMatch(cell.Text) ? BecameDate : null)) is { } damage)
        {
            return Refuse(InputCodes.Ambiguous, damage);
        }

        var written = WrittenSize.Read(cell.Text, column.Heading.Unit, column.Heading.InBrackets);
        if (written.Value is not var (text, own))
        {
            return Refuse(written.Faults[0].Code, written.Faults[0].Cause);
        }

        var unit = own ?? column.Heading.Unit ?? otherwise ?? column.Heading.UnitAbove(quantity);
        var isShare =
            unit?.Quantity == Unit.Ratio
            && column.Heading.Role is not (ColumnRole.Value or ColumnRole.Least or ColumnRole.Most);
        if (unit is not null && quantity is not null && unit.Quantity != quantity && !isShare)
        {
            return Refuse(InputCodes.Contradiction, WrittenSize.DoesNotConvertTo(quantity));
        }

        if (unit is null && quantity is not null && SheetUnit.DependsOnSystem(quantity))
        {
            var kgf = Unit.Name(quantity.In(UnitSystem.Kgf));
            var newton = Unit.Name(quantity.In(UnitSystem.Newton));
            return Refuse(
                InputCodes.Ambiguous,
                Translate($"it has no unit; write {kgf} or {newton} in the heading, or add a column \"Units\"")
            );
        }

        // A modulus or a strength runs to thousands, and is never given to three decimals.
        var isLarge =
            unit?.Factor <= 1
            && column.Heading.Keys
                is ["material.shearModulus" or "material.elasticModulus" or "material.tensileStrength"];
        if (
            cell.Kind == CellKind.Text
            && Thousands().Matches(text).FirstOrDefault(one => isLarge || !marks.IsDecimal(one.Value[^4])) is { } number
        )
        {
            return Refuse(
                InputCodes.Ambiguous,
                Translate(
                    $"{number.Value} could be a decimal or thousands; write thousands without a separator, "
                        + $"and add a zero to the end of a decimal"
                )
            );
        }

        return new Amount(text, unit);

        Fault Refuse(string code, Text cause) => table.PlaceOf(row, column).Fault(code, cause);
    }

    /// <summary>
    /// The unit of a bare figure by the row's "units" cell: that unit if it fits, or else one of its system.
    /// </summary>
    public static SheetUnit? UnitFor(Unit? quantity, SheetUnit? stated)
    {
        if (stated is null || quantity is null)
        {
            return null;
        }

        if (stated.Quantity == quantity)
        {
            return stated;
        }

        return SheetUnit.DependsOnSystem(quantity) && SheetUnit.DependsOnSystem(stated.Quantity)
            ? new(quantity, stated.System, 1)
            : null;
    }

    /// <summary>The unit in the row's "units" cell, if it has one.</summary>
    public SheetUnit? StatedUnit(SheetRow row, FaultList faults)
    {
        if (table.CellOf(row, "units") is not { IsPlaceholder: false } cell || CountsPieces(cell))
        {
            return null;
        }

        var unit = SheetUnit.Find(cell.Text.ToUpperInvariant() is "SI" or "СИ" ? "N" : cell.Text);
        if (unit is null)
        {
            var place = table.PlaceOf(row, table.ColumnOf("units")!);
            faults.Add(place.Fault(InputCodes.Unreadable, Translate("expected kgf or N"), "units"));
        }

        return unit;
    }

    // A stock list gives the unit in which the part is counted.
    private static bool CountsPieces(Cell cell) =>
        SheetUnit.Find(cell.Text) is null && PieceWords.Contains(Spelling.KeyOf(cell.Text));

    [GeneratedRegex(@"(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,])")]
    private static partial Regex Thousands();

    [GeneratedRegex($@"^(\d\d?[-. ]({Months})|({Months})[-. ]\d\d)\.?([-. ]\d\d(\d\d)?)?$", RegexOptions.IgnoreCase)]
    private static partial Regex DayAndMonth();

    [GeneratedRegex(@"^(\d\d?([./])\d\d?\2\d\d(\d\d)?|\d{4}-\d\d-\d\d)([ T][\d:]+)?$")]
    private static partial Regex FullDate();

    [GeneratedRegex(@"^#(N/A|Н/Д|[\p{Lu}/0]+[!?]|#+)$")]
    private static partial Regex ErrorValue();
}
