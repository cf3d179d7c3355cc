using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Measurements;

/// <summary>Reads one table into samples, or refuses it where its headings leave the readings in doubt.</summary>
internal sealed class SampleRows
{
    private const int MostShown = 60;

    private readonly SheetTable table;
    private readonly MeasurementColumns known;
    private readonly ReadingColumns columns;
    private readonly PassFailColumns passFail;
    private readonly RowLabels labels;
    private readonly List<LabelledRow> rows;
    private readonly List<LabelledRow> samples;

    public SampleRows(SheetTable table, MeasurementColumns known)
    {
        this.table = table;
        this.known = known;
        columns = new(table, known);
        passFail = new(table, known);
        labels = new(table, columns.Figures, passFail);
        rows = labels.Read();
        samples = rows.FindAll(one => one.IsSample);
    }

    public IReadOnlyList<LabelledRow> Rows => rows;

    public static bool HoldsFigures(SheetTable table, MeasurementColumns known) =>
        table.Columns.Any(column => column.Heading.Keys.Any(known.IsCharacteristic))
        || table.AllColumns.Any(column => column.Heading?.Objection is not null);

    public SheetLayout Layout()
    {
        var shown = rows.Where((one, index) => index < SheetLayout.UsualRows || !one.IsSample).Take(MostShown);
        return SheetLayout.Of(table, shown.Select(one => (one.Row, one.Label, one.Role)), UnreadRows());
    }

    /// <summary>Reads every sample of the table, whichever lot it is of.</summary>
    public Result<SampleTable> Read(List<Text> notes)
    {
        var faults = new FaultList();
        var measured = columns.Measured(samples, faults);
        faults.AddRange(RowsInDoubt());
        notes.AddRange(Notes(measured));
        if (faults.Count > 0)
        {
            return faults;
        }

        var figures = new FigureCells(table, known, columns, rows);
        var readings = new ReadingCells(table, known, columns, figures, samples);
        var unread = new CellsBesideReadings(table, known, rows, measured.Concat(passFail.Columns), labels.Columns);
        var cutter = new SampleCutter(table, known, rows, measured, readings, passFail, unread);
        return new SampleTable(table, cutter.Cut())
        {
            OtherRows = rows.FindAll(one => !one.IsSample),
            Unread = cutter.IsByColumn ? [] : [.. unread.OfCharacteristics()],
            Stated = figures.Stated(measured),
            IsCalledMeasured =
                samples.Exists(one => one.IsNamedSample)
                || measured.Exists(one => one.Heading.Role == ColumnRole.Reading),
        };
    }

    /// <summary>The cause, for a table from which no reading comes.</summary>
    public Fault NoReadings() => MissingReadings.Cause(table, columns.Figures, rows);

    private IEnumerable<Text> Notes(List<Column> measured)
    {
        var limits =
            from column in columns.Figures.Except(measured)
            where column.Heading.Role != ColumnRole.Gauge
            where !table.Sheet.IsTurned || column.Heading.Role != ColumnRole.Value
            select table
                .Sheet.ColumnAt(column.Index)
                .Quoting(column.Title)
                .Says(Translate("not read, since limits come from the drawing"));
        var passedOver =
            from one in rows
            where one.Role is not (null or ColumnRole.Reading or ColumnRole.Gauge) && !table.Sheet.IsOfMachine
            where one is { HoldsUnits: false, HoldsOrdinals: false, HoldsSampleNumbers: false }
            select table.PassOver(one.Row);
        var inWords =
            from column in measured
            where samples.Exists(one => one.Filled(column.Index) is { } cell && PassFailWords.IsPassedOver(cell))
            select table
                .Sheet.ColumnAt(column.Index)
                .Quoting(column.Title)
                .Says(Translate("a word in place of a number is not a reading, and is not counted"));
        return [.. limits, .. passedOver, .. inWords, .. UnreadRows()];
    }

    private IEnumerable<Text> UnreadRows()
    {
        var figures = columns.Figures;
        var unknown = rows.Where(one => one.Role is null && table.Sheet.IsTurned).Select(one => (one.Row, one.Label));
        var above = table.Titles.Where(row =>
            !table.Sheet.IsTurned
            && figures.Count > 0
            && figures.TrueForAll(column => row.At(column.Index)?.IsNumber == true)
            && !CountsUp(row)
        );
        return unknown
            .Concat(above.Select(row => (Row: row, Label: row.Cells[0].Text)))
            .Select(one =>
                table
                    .Sheet.RowAt(one.Row.Number)
                    .Quoting(one.Label)
                    .Says(Translate("not read, because the heading is not recognised"))
            );

        bool CountsUp(SheetRow row) => figures.All(column => row.At(column.Index)!.Value.Text.All(char.IsAsciiDigit));
    }

    private IEnumerable<Fault> RowsInDoubt()
    {
        var unknown = rows.Where(one => one.Role is null);
        if (table.Sheet.IsTurned)
        {
            // The column with the most numbers is the likeliest to hold the readings.
            var likeliest = unknown.OrderByDescending(one =>
                columns.Figures.Count(column => one.Filled(column.Index)?.IsNumber == true)
            );
            return Refuse(
                samples is [] ? likeliest.Take(1) : [],
                Translate(
                    "its heading does not say that it holds readings; head it \"actual\" or with a "
                        + "spring's number, or say what it holds"
                )
            );
        }

        return
        [
            .. Refuse(
                unknown,
                Translate("its label is not recognised; give it a spring's number, or say what it holds")
            ),
            .. Refuse(
                samples.Exists(one => one.IsNamedSample) ? samples.Where(one => !one.IsNamedSample) : [],
                Translate("it has no spring's number, unlike the others; number it, or delete it if it is a summary")
            ),
        ];

        IEnumerable<Fault> Refuse(IEnumerable<LabelledRow> wrong, Text cause) =>
            wrong.Select(one => table.Sheet.RowAt(one.Row.Number).Fault(InputCodes.Ambiguous, cause));
    }
}
