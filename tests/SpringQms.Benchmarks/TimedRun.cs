using System.Diagnostics;

namespace SpringQms.Benchmarks;

/// <summary>One run of the real `springqms`, from its start to its exit.</summary>
internal sealed record TimedRun(string Output, double Seconds, long PeakBytes)
{
    public static async Task<TimedRun> OfAsync(string database, params string[] arguments)
    {
        var (clock, peak) = (Stopwatch.StartNew(), 0L);
        using var process = Start(database, arguments);
        var output = process.StandardOutput.ReadToEndAsync();
        while (await Task.WhenAny(output, Task.Delay(100)) != output)
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        await process.WaitForExitAsync();
        return process.ExitCode == 0
            ? new(await output, clock.Elapsed.TotalSeconds, peak)
            : throw new InvalidOperationException(await output);
    }

    public void Report(string name, long count, string what) =>
        Console.WriteLine(
            $"{name, -28}{count, 10:N0} {what} {Seconds, 7:F1} s {count / Seconds, 9:N0} "
                + $"a second {PeakBytes >> 20, 5} MB at most"
        );

    public static Process Start(string database, params string[] arguments) =>
        Process.Start(
            new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "springqms.dll"), .. arguments])
            {
                RedirectStandardOutput = true,
                Environment = { ["SPRINGQMS_DATABASE"] = database },
            }
        );

    public static async Task<Uri> ReadyAsync(Process server)
    {
        while (await server.StandardOutput.ReadLineAsync() is { } line)
        {
            if (line.Split("is ready at ") is [_, var address])
            {
                _ = server.StandardOutput.BaseStream.CopyToAsync(Console.OpenStandardError());
                return new(address);
            }
        }

        throw new InvalidOperationException("The server did not start.");
    }

    public static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0; // It has just exited.
        }
    }
}
