using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Measurements;

/// <summary>Reads all the tables of a file. A table of the drawing's sizes among them gives no samples.</summary>
internal static class SampleTables
{
    public static Result<List<SampleTable>> Read(List<SheetTable> tables, MeasurementColumns known, List<Text> notes)
    {
        var readers = tables
            .Where(table => tables.Count == 1 || !IsOfDrawing(table, notes))
            .Select(table => new SampleRows(table, known))
            .ToList();
        var results = readers.ConvertAll(reader => reader.Read(notes));
        var faults = new FaultList();
        faults.AddRange(results.SelectMany(result => result.Faults));
        if (faults.Count > 0)
        {
            return faults;
        }

        var read = results.ConvertAll(result => result.Value!);
        if (!read.SelectMany(table => table.Samples).Any(one => one is not { Values: [], Checks: [], Faults: [] }))
        {
            return readers is [var first, ..] ? first.NoReadings() : SheetReadings.NoMeasurement;
        }

        return read.Exists(table => table.IsCalledMeasured)
            ? read.ConvertAll(table => table.IsCalledMeasured ? table : WithoutSamples(table, known, notes))
            : read;
    }

    private static bool IsOfDrawing(SheetTable table, List<Text> notes)
    {
        if (
            table.Sheet.Name is not { } name
            || table.Reader.Vocabulary.Read(name) is not { Keys: [], Role: ColumnRole.Nominal or ColumnRole.Tolerance }
        )
        {
            return false;
        }

        notes.Add(Translate("sheet").Quoting(name).Says(Translate("not read, since limits come from the drawing")));
        return true;
    }

    // Beside a table of numbered samples, one without numbers may well hold the drawing's sizes.
    private static SampleTable WithoutSamples(SampleTable table, MeasurementColumns known, List<Text> notes)
    {
        if (table.Samples is not [var first, ..])
        {
            return table;
        }

        var cause = first.Place.Says(
            Translate(
                "not read, because the springs of this table are not numbered, unlike those of the file's "
                    + "other tables; number them"
            )
        );
        var isOfNominals = table.Samples is [{ Checks: [] }] && first.Values.All(value => known.IsNominal(value));
        notes.AddRange(isOfNominals ? [cause] : []);
        return table with { Samples = [], Differences = isOfNominals ? [] : [cause] };
    }
}
