using SpringQms.Calculations;
using SpringQms.Documents.Exports;
using SpringQms.Testing;

namespace SpringQms.Benchmarks;

/// <summary>Times `springqms import` of a workbook of valve springs, each size into an empty store.</summary>
internal static class ImportBenchmark
{
    public static async Task RunAsync(int[] sizes)
    {
        await using var postgres = new TestPostgres();
        var folder = Directory.CreateTempSubdirectory("springqms-bench-");
        var file = Path.Combine(folder.FullName, "register.xlsx");
        foreach (var size in sizes)
        {
            var (database, valve) = (await postgres.CreateDatabaseAsync(), Examples.Valve);
            var drawings = Enumerable.Range(1, size).Select(row => valve with { PartNumber = $"P-{row}" });
            await File.WriteAllBytesAsync(file, RegisterExport.Write(drawings, SheetFormat.Xlsx, Language.Ru).Content);
            (await TimedRun.OfAsync(database, "import", file)).Report("import", size, "rows");
            (await TimedRun.OfAsync(database, "import", file)).Report("the same file again", size, "rows");
        }

        folder.Delete(recursive: true);
    }
}
