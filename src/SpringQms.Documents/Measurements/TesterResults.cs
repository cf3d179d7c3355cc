using System.Text;
using SpringQms.Calculations.Process;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Measurements;

/// <summary>
/// The table of results that a tester prints beside its curves. It is not stored, but it may hold a spring whose curve
/// was not exported.
/// </summary>
internal static class TesterResults
{
    /// <summary>What the rows outside the curves give when they are read as a sheet of measurements.</summary>
    public static List<Reading> Read(
        List<Sheet> sheets,
        IReadOnlyList<CurveBlock> curves,
        Verification verification,
        MeasurementOptions options
    )
    {
        var ofCurves = curves
            .SelectMany(curve => RowsOf(curve).Select(number => (curve.Sheet.Name, number)))
            .ToHashSet();
        return
        [
            .. from sheet in sheets
            let rows = sheet.Rows.Where(row => !ofCurves.Contains((sheet.Name, row.Number))).ToList()
            where rows.Count > 1
            let reader = new MeasurementReader(AsFile(rows), verification, options with { ZeroAt = null })
            from reading in reader.Read().Value?.Readings ?? []
            select reading,
        ];
    }

    public static IEnumerable<Text> Differences(
        MeasurementSheet ofCurves,
        List<Reading> results,
        Verification verification
    ) =>
        from key in results.Where(verification.Fails).Select(result => result.Characteristic).Distinct()
        where !ofCurves.Readings.Any(reading => reading.Characteristic == key && verification.Fails(reading))
        select Translate(
            $"{Glossary.NameOf(key)} is out of tolerance in the table of results, but on none of the curves; "
                + $"import that table as a file of its own"
        );

    private static IEnumerable<int> RowsOf(CurveBlock curve) =>
        Enumerable
            .Range(curve.Header.Row.Number, curve.Header.HasUnitsRow ? 2 : 1)
            .Concat(curve.Rows.Select(row => row.Number));

    private static SheetFile AsFile(List<SheetRow> rows) =>
        new("results.txt", Encoding.UTF8.GetBytes(string.Join('\n', rows.Select(AsLine))));

    private static string AsLine(SheetRow row) =>
        string.Join(
            '\t',
            Enumerable.Range(0, row.Cells[^1].Column + 1).Select(column => Quoted(row.At(column)?.Text ?? ""))
        );

    private static string Quoted(string text) => $"\"{text.Replace('"', '\'')}\"";
}
