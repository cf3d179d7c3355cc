using SpringQms.Calculations.Units;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Measurements;

/// <summary>Reads the values of a table's cells of readings. A deviation is added to its nominal.</summary>
internal sealed class ReadingCells(
    SheetTable table,
    MeasurementColumns known,
    ReadingColumns columns,
    FigureCells figures,
    List<LabelledRow> samples
)
{
    // Beyond this a reading could overflow when its unit is converted.
    private const double Largest = 1e100;

    private readonly Dictionary<int, bool> isOfDeviations = [];

    // A title such as "Deviations from the nominal, µm".
    private readonly Heading? deviationsTitle = table
        .Titles.SelectMany(row => row.Cells)
        .Select(cell => table.Reader.Vocabulary.Read(cell.Text))
        .FirstOrDefault(title => title is { Keys: [], Role: ColumnRole.Deviation });

    public List<SampleValue> Read(LabelledRow one, Column column, FaultList faults)
    {
        // A size that was only gauged has no reading; its word is left among the unread cells.
        if (one.Filled(column.Index) is not { } cell || PassFailWords.IsPassedOver(cell))
        {
            return [];
        }

        var written = CellFigures.Of(cell);
        var isDeviation = one.HoldsDeviations || HoldsDeviations(column);
        var values = new List<SampleValue>();
        foreach (var text in written.Texts)
        {
            var part = cell with { Text = text };
            var value = isDeviation ? ReadDeviation(one, column, part) : ReadValue(one, column, part);
            faults.AddRange(value.Faults);
            var isExtreme = written.IsRange || one.IsExtreme || column.Heading.Extreme is not null;
            values.AddRange(value.Value is { } read ? [read with { IsExtreme = isExtreme }] : []);
        }

        return values;
    }

    private Result<SampleValue> ReadValue(LabelledRow one, Column column, Cell cell) =>
        ReadNumber(one, column, cell)
            .Then<SampleValue>(value =>
            {
                if (value.Value < 0 && !MayBeNegative(column))
                {
                    return NoValue(value.Cell);
                }

                return value with
                {
                    Doubt = IsFarBelowNominal(value) ? MayBeDeviation(value) : null,
                };
            });

    private Result<SampleValue> ReadNumber(LabelledRow one, Column column, Cell cell)
    {
        var key = columns.KeyOf(column);
        var headed = new HeadedCell(table.Sheet, cell, column.Title);
        return figures
            .Read(one, column, cell)
            .Then<SampleValue>(amount =>
                PlainNumber.Parse(amount.Text) is { } number && Math.Abs(number) < Largest
                    ? new SampleValue(key, number, amount.Unit ?? new(known.Quantities[key], default, 1), headed)
                    : NoValue(headed)
            );
    }

    private Result<SampleValue> ReadDeviation(LabelledRow one, Column column, Cell cell)
    {
        // Deviations may have a unit of their own, such as µm or per cent.
        var quantity = known.Quantities[columns.KeyOf(column)];
        var own = ((SheetUnit?[])[one.Unit, deviationsTitle?.Unit]).FirstOrDefault(unit =>
            unit?.Quantity == quantity || unit?.Quantity == Unit.Ratio
        );
        var heading = column.Heading with { Role = ColumnRole.Deviation, Unit = own ?? column.Heading.Unit };
        return ReadNumber(one, column with { Heading = heading }, cell)
            .Then(deviation => AddNominal(deviation, one, column));
    }

    private Result<SampleValue> AddNominal(SampleValue deviation, LabelledRow one, Column column)
    {
        var stated = figures.NominalOf(one, column);
        if ((stated ?? known.NominalOf(deviation.Key)) is not var (nominal, ofNominal))
        {
            var cause = Translate(
                "it is a deviation, but neither the sheet nor the card gives its nominal; write the " + "measured value"
            );
            return deviation.Cell.Place.Fault(InputCodes.Required, cause);
        }

        var unit = ofNominal ?? new(known.Quantities[deviation.Key], default, 1);
        var offset =
            deviation.Unit.Quantity == Unit.Ratio
                ? nominal * deviation.Value / 100
                : deviation.Value * deviation.Unit.FactorTo(unit.System) / unit.Factor;
        if (Math.Abs(offset) > nominal / 2)
        {
            var cause = Translate(
                "this value stands among deviations, but is too large to be one; write the measured values"
            );
            return deviation.Cell.Place.Fault(InputCodes.Ambiguous, cause);
        }

        var fromCard = Translate(
            $"the sheet gives deviations without a nominal, so they are added to the card's nominal, "
                + $"{Figures.Exact(nominal)}"
        );
        return deviation with
        {
            Value = Math.Round(nominal + offset, 10),
            Unit = unit,
            Doubt = stated is null ? known.NameOf(deviation.Key).Says(fromCard) : null,
        };
    }

    /// <summary>
    /// Whether the column's figures are deviations: its heading says so, or they are small and a sign or a title does.
    /// </summary>
    private bool HoldsDeviations(Column column)
    {
        if (!isOfDeviations.TryGetValue(column.Index, out var holds))
        {
            var texts = samples
                .Select(one => one.Filled(column.Index))
                .OfType<Cell>()
                .SelectMany(cell => CellFigures.Of(cell).Texts.Select(text => (cell, text)))
                .ToList();
            var isMarked = deviationsTitle is not null || texts.Exists(one => CellFigures.IsSigned(one.text));
            var nominal = isMarked && !MayBeNegative(column) && !table.Sheet.IsOfMachine ? NominalOf(column) : null;
            var areSmall =
                texts.Select(one => PlainNumber.Parse(one.text) ?? 0).Count(number => Math.Abs(number) < nominal / 2)
                    * 2
                > texts.Count;
            var isInOwnUnit = nominal is not null && deviationsTitle?.Unit is { Factor: < 1 };
            holds = isOfDeviations[column.Index] = column.Heading.HoldsDeviations || areSmall || isInOwnUnit;
        }

        return holds;
    }

    // In the column's own unit.
    private double? NominalOf(Column column)
    {
        var key = columns.KeyOf(column);
        var unit = figures.Read(samples[0], column, new(0, 0, "1")).Value?.Unit;
        return known.NominalOf(key) is var (nominal, ofCard) ? nominal / (unit?.FactorTo(ofCard!.System) ?? 1) : null;
    }

    private bool MayBeNegative(Column column) =>
        known.Quantities[columns.KeyOf(column)] == Unit.Angle
        || known.OwnOf(columns.KeyOf(column))?.Characteristic.IsSigned == true;

    // Our rule: a twentieth of the nominal. A workbook drops the plus that was typed before a deviation.
    private bool IsFarBelowNominal(SampleValue value) =>
        value.Unit.Quantity == Unit.Length
        && known.NominalOf(value.Key) is var (nominal, _)
        && value.Value * value.Unit.Factor < nominal / 20;

    private Text MayBeDeviation(SampleValue value) =>
        known
            .NameOf(value.Key)
            .Says(
                Translate(
                    "its figures are far below the nominal, and may be deviations or in another unit; "
                        + "write a sign before each deviation, or the unit in the heading"
                )
            );

    private static Fault NoValue(HeadedCell cell) =>
        cell.Place.Fault(
            InputCodes.Unreadable,
            Translate($"\"{FaultList.Quote(cell.Text)}\" is not a measured value; write one number, zero or greater")
        );
}
