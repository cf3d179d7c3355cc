using System.Globalization;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Measurements;

/// <summary>
/// Reads the columns of a tester's file as travels in mm and as forces in the units of its first force.
/// </summary>
internal sealed class CurveFigures
{
    // Two channels of one quantity are rounded differently. They agree within this share of the largest value.
    private const double Agreement = 0.005;

    public FaultList Faults { get; } = [];

    public UnitSystem? Units { get; private set; }

    /// <summary>
    /// Whether it begins as a number does, or is a formula's error. If it is no number, it is refused.
    /// </summary>
    public static bool MayBeFigure(string text) =>
        text.TrimStart('+', '-', '−', '.', ',') is [>= '0' and <= '9' or '#' or '=', ..];

    /// <summary>
    /// The columns of the quantity, one for each spring. Columns of another name must repeat them, or the file does
    /// not say which to read.
    /// </summary>
    public List<(CurveColumn Column, double?[] Values)> Read(CurveBlock block, string key, Unit quantity)
    {
        var byName = block
            .Header.Of(key)
            .GroupBy(column => (column.Name, column.Unit))
            .Select(same => same.Select(column => (Column: column, Values: Read(block, column, quantity))).ToList())
            .ToList();
        var first = byName[0];
        foreach (var other in byName.Skip(1).TakeWhile(_ => Faults.Count == 0))
        {
            if (
                other.Count != first.Count
                || !first.Zip(other).All(pair => Agree(pair.First.Values, pair.Second.Values))
            )
            {
                var rival = block.Sheet.ColumnAt(first[0].Column.Index).Quoting(first[0].Column.Cell.Text);
                var cause = Translate(
                    $"{rival} holds the same quantity with other values; keep only the column that should " + $"be read"
                );
                Faults.Add(block.PlaceOf(block.Header.Row, other[0].Column).Fault(InputCodes.Ambiguous, cause));
            }
        }

        return first;
    }

    public static Fault NotANumber(CurveBlock block, SheetRow row, CurveColumn column)
    {
        var cause = Translate($"\"{FaultList.Quote(row.At(column.Index)?.Text ?? "—")}\" is not a number");
        return block.PlaceOf(row, column).Fault(InputCodes.Unreadable, cause);
    }

    private static bool Agree(double?[] one, double?[] other)
    {
        var slack = Agreement * one.Max(value => Math.Abs(value ?? 0));
        return one.Zip(other).All(pair => Math.Abs(Math.Abs(pair.First ?? 0) - Math.Abs(pair.Second ?? 0)) <= slack);
    }

    // A tester writes a fixed number of decimals, so a lone comma is a decimal one.
    private static double? Parse(string text) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            ? value
            : null;

    private double?[] Read(CurveBlock block, CurveColumn column, Unit quantity)
    {
        var values = new double?[block.Rows.Count];
        var unit = column.Unit ?? CurveHeader.UnitIn(block.Above.TakeLast(SheetLimits.MaxTitleRows), quantity);
        if (column is { Unit: null, UnitText: { } unknown })
        {
            var cause = Translate($"the unit \"{FaultList.Quote(unknown)}\" is not recognised");
            Faults.Add(block.PlaceOf(block.Header.Row, column).Fault(InputCodes.Unreadable, cause));
        }

        char? decimalMark = null;
        for (var at = 0; at < values.Length && Faults.Count == 0; at++)
        {
            if (block.Rows[at].At(column.Index) is not { IsPlaceholder: false } cell)
            {
                continue;
            }

            var mark = cell.Kind == CellKind.Text && Parse(cell.Text) is not null ? MarkOf(cell.Text) : null;
            decimalMark ??= mark;
            if (mark is not null && mark != decimalMark)
            {
                var cause = Translate(
                    "the column has both points and commas, so one of them may separate thousands; use one "
                        + "decimal mark throughout"
                );
                Faults.Add(block.PlaceOf(block.Rows[at], column).Fault(InputCodes.Ambiguous, cause));
            }

            values[at] = Figure(block, block.Rows[at], column, quantity, unit);
        }

        return values;
    }

    private static char? MarkOf(string number) =>
        number.AsSpan().IndexOfAny('.', ',') is >= 0 and var at ? number[at] : null;

    private double? Figure(CurveBlock block, SheetRow row, CurveColumn column, Unit quantity, SheetUnit? unit)
    {
        var cell = row.At(column.Index)!.Value;
        var value = cell.Kind is CellKind.Text or CellKind.Number ? Parse(cell.Text) : null;
        if (value is null)
        {
            if (NumberCells.Damage(cell) is { } damage)
            {
                return Refuse(InputCodes.Ambiguous, damage);
            }

            var amount = WrittenSize.Read(cell.Text).Value;
            value = PlainNumber.Parse(amount?.Text);
            unit = amount?.Unit ?? unit;
        }

        if (value is not { } number || !(Math.Abs(number) < FaultList.Largest))
        {
            Faults.Add(NotANumber(block, row, column));
            return null;
        }

        if (unit is null)
        {
            return quantity == Unit.Length
                ? number
                : Refuse(InputCodes.Ambiguous, Translate("the force has no unit; write kgf or N in its heading"));
        }

        Units ??= quantity == Unit.Force ? unit.System : null;
        return unit.Quantity == quantity
            ? number * unit.FactorTo(Units ?? default)
            : Refuse(InputCodes.Contradiction, WrittenSize.DoesNotConvertTo(quantity));

        double? Refuse(string code, Text cause)
        {
            Faults.Add(block.PlaceOf(row, column).Fault(code, cause));
            return null;
        }
    }
}
