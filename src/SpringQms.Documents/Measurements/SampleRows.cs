using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Fields;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Measurements;

/// <summary>Turns the rows of one table into readings.</summary>
internal sealed class SampleRows(SheetTable table, MeasurementColumns known)
{
    private readonly NumberCells numbers = new(table, known.Quantities.ContainsKey);
    private readonly FaultList faults = [];
    private readonly List<Column> measured =
    [
        .. table.Columns.Where(column =>
            column.Heading.Role == Role.Value && column.Heading.Keys.Any(known.Quantities.ContainsKey)
        ),
    ];

    public Result<List<Reading>> Read(List<Text> notes)
    {
        var limits = table.Columns.Where(column => column.Heading.Role != Role.Value);
        notes.AddRange(
            limits.Select(column =>
                table
                    .Sheet.ColumnAt(column.Index)
                    .Quoting(column.Title)
                    .Says(Translate("not read, since limits come from the drawing"))
            )
        );
        var remarks = table.Rows.ToLookup(IsRemark);
        notes.AddRange(remarks[true].Select(table.PassOver));
        var samples = remarks[false].ToList();
        if (samples.Count > Samples.MaxValues)
        {
            return new Fault(
                InputCodes.OutOfRange,
                null,
                Translate($"the sheet has more than {Samples.MaxValues} samples")
            );
        }

        faults.AddRange(samples.Select(table.Overflow).OfType<Fault>());
        if (samples.Exists(IsNumbered))
        {
            faults.AddRange(
                samples
                    .Where(row => !IsNumbered(row))
                    .Select(row => new Fault(
                        InputCodes.Ambiguous,
                        null,
                        table
                            .Sheet.RowAt(row.Number)
                            .Says(
                                Translate(
                                    "it has no sample number, unlike the others; number it, "
                                        + "or delete it if it is a summary"
                                )
                            )
                    ))
            );
        }

        var stated = samples.ConvertAll(row => numbers.StatedUnit(row, faults));
        var gauge = ReadGauge(samples);
        var readings = measured
            .Select(column => ReadColumn(column, samples, stated))
            .OfType<Reading>()
            .Select(read => read with { Gauge = gauge })
            .ToList();
        if (readings is [] && faults.Count == 0)
        {
            faults.Add(InputCodes.Required, null, Translate("the sheet holds no measurement of this part"));
        }

        return faults.Count > 0 ? faults : readings;
    }

    private Cell? LabelOf(SheetRow row) =>
        table.CellOf(row, MeasurementColumns.Sample) ?? table.CellOf(row, MeasurementColumns.Ordinal);

    private bool IsNumbered(SheetRow row) => LabelOf(row)?.Text.Any(char.IsAsciiDigit) == true;

    // A remark beside a numbered sample may begin with any word.
    private bool IsRemark(SheetRow row)
    {
        if (LabelOf(row) is { } label && IsNumbered(row) && NamesSample(label))
        {
            return label.Text.Contains(' ', StringComparison.Ordinal) && !HasValues(row);
        }

        var holdsOnlyWords = !HasValues(row) && !row.Cells.All(cell => cell.IsPlaceholder);
        return holdsOnlyWords || SheetTable.IsSummary(LabelOf(row) ?? row.Cells[0]);

        static bool NamesSample(Cell cell) => char.IsAsciiDigit(cell.Text[0]) || !SheetTable.IsSummary(cell);
    }

    private bool HasValues(SheetRow row) =>
        measured.Exists(column => row.At(column.Index)?.Text.Any(char.IsAsciiDigit) == true);

    private string? ReadGauge(List<SheetRow> samples)
    {
        var gauges = samples
            .Select(row => table.CellOf(row, MeasurementColumns.Gauge))
            .Where(cell => cell is { IsPlaceholder: false })
            .Select(cell => cell!.Value)
            .DistinctBy(cell => cell.Text)
            .ToList();
        if (gauges is [_, var second, ..])
        {
            faults.Add(
                new(
                    InputCodes.Contradiction,
                    null,
                    table
                        .Sheet.CellAt(second.Row, second.Column)
                        .Says(Translate("one sheet takes one gauge; give the other's readings in a sheet of their own"))
                )
            );
        }

        return gauges is [] ? null : gauges[0].Text;
    }

    private Reading? ReadColumn(Column column, List<SheetRow> samples, List<SheetUnit?> stated)
    {
        var key = column.Heading.Keys.First(known.Quantities.ContainsKey);
        var quantity = known.Quantities[key];
        var read = samples.Select((row, index) => ReadCell(row, column, quantity, stated[index])).ToList();
        if (read.Find(one => one is not null) is not { Unit.System: var system })
        {
            return null;
        }

        // The values stay in the sheet's own system, as they were measured.
        return new(
            key,
            [.. read.Select(one => Scale(one?.Value, one?.Unit.FactorTo(system)))],
            SheetUnit.DependsOnSystem(quantity) ? system : null
        );
    }

    private static double? Scale(double? value, double? factor) =>
        factor != 1 && value * factor is { } scaled ? Math.Round(scaled, 12) : value;

    private (double Value, SheetUnit Unit)? ReadCell(SheetRow row, Column column, Unit quantity, SheetUnit? stated)
    {
        if (row.At(column.Index) is not { IsPlaceholder: false } cell)
        {
            return null;
        }

        var amount = numbers.Read(row, column, cell, quantity, NumberCells.UnitFor(quantity, stated));
        faults.AddRange(amount.Faults);
        if (!amount.IsAccepted)
        {
            return null;
        }

        var value = PlainNumber.Parse(amount.Value.Text) ?? double.NaN;
        if (double.IsFinite(value) && (value >= 0 || quantity == Unit.Angle))
        {
            return (value, amount.Value.Unit ?? new(quantity, default, 1));
        }

        var typed = FaultList.Quote(cell.Text);
        faults.Add(
            new(
                InputCodes.Unreadable,
                null,
                table
                    .PlaceOf(row, column)
                    .Says(Translate($"\"{typed}\" is not a measured value; write one number, not below zero"))
            )
        );
        return null;
    }
}
