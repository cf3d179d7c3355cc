using System.Diagnostics;
using SpringQms.Calculations;
using SpringQms.Documents.Machines;
using SpringQms.Documents.Registers;
using SpringQms.Documents.Sheets;

namespace SpringQms.Benchmarks.Readers;

/// <summary>Ten times the rows may take each reader at most twelve times as long.</summary>
internal static class ScalingBenchmark
{
    private const int Rounds = 7;
    private const int Times = 10;
    private const int RowsOfRound = 10_000;

    public static void Run()
    {
        Compare("register", 1_000, ReaderFiles.Register, file =>
            Register.Read(file, Library.Standard).OrThrow().Rows.Count(row => row.Drawing.IsAccepted)
        );
        Compare("Q-DAS file", 5_000, ReaderFiles.Qdas, file =>
            MeasurementFile.Read(file).OrThrow().Characteristics[0].Entries.Count
        );
        Compare("Q-DAS file, as readings", 100, ReaderFiles.Qdas, Samples);
        Compare("measurement sheet", 100, ReaderFiles.Measurements, Samples);
        Compare("curve", 5_000, ReaderFiles.Curve, file =>
            ReaderFiles.Measure(file, zeroAt: 64).OrThrow().Readings[0].Values.Count == 2 ? Lines(file) - 2 : 0
        );
    }

    private static int Samples(SheetFile file) => ReaderFiles.Measure(file).OrThrow().Readings[0].Values.Count;

    private static int Lines(SheetFile file) => file.Content.AsSpan().Count((byte)'\n');

    /// <param name="read">Gives the number of rows that were read.</param>
    private static void Compare(string name, int rows, Func<int, SheetFile> write, Func<SheetFile, int> read)
    {
        var small = write(rows);
        var large = write(Times * rows);
        if (read(small) != rows || read(large) != Times * rows)
        {
            throw new InvalidOperationException($"The {name} is not read in full.");
        }

        // The runtime compiles hot code a second time, in the background.
        for (var warmUp = Stopwatch.StartNew(); warmUp.Elapsed.TotalSeconds < 3; )
        {
            read(large);
        }

        // Both files are read for the same number of rows in a round, and in turns, so that they share any noise.
        var times = Math.Max(1, RowsOfRound / (Times * rows));
        var rounds = Enumerable
            .Range(0, Rounds)
            .Select(_ => (Small: Time(() => read(small), Times * times), Large: Time(() => read(large), times)))
            .ToList();
        var ofSmall = rounds.Select(round => round.Small).OrderBy(time => time.All).ElementAt(Rounds / 2);
        var ofLarge = rounds.Select(round => round.Large).OrderBy(time => time.All).ElementAt(Rounds / 2);
        var apart = (ofLarge.All - ofLarge.Collecting) / (ofSmall.All - ofSmall.Collecting);
        var before = GC.GetAllocatedBytesForCurrentThread();
        read(large);
        var bytesOfRow = (GC.GetAllocatedBytesForCurrentThread() - before) / (Times * rows);
        var made =
            $"{Times * rows} rows in {ofLarge.All:0.#} ms, {rows} in {ofSmall.All:0.#} ms; "
            + $"{apart:0.#} apart from garbage collection; {bytesOfRow} bytes allocated for a row";
        Targets.AtMost(12, $"{name}, ten times the rows", ofLarge.All / ofSmall.All, made);
    }

    /// <summary>In milliseconds for one reading.</summary>
    private static (double All, double Collecting) Time(Action read, int times)
    {
        GC.Collect();
        var paused = GC.GetTotalPauseDuration();
        var watch = Stopwatch.StartNew();
        for (var time = 0; time < times; time++)
        {
            read();
        }

        var collecting = GC.GetTotalPauseDuration() - paused;
        return (watch.Elapsed.TotalMilliseconds / times, collecting.TotalMilliseconds / times);
    }
}
