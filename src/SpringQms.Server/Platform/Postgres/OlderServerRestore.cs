using System.Diagnostics;
using System.Text;

namespace SpringQms.Server.Platform.Postgres;

/// <summary>
/// From version 17 on, pg_restore begins by setting transaction_timeout, which an older server does not know. For such
/// a server its script goes through psql, without that line.
/// </summary>
internal static class OlderServerRestore
{
    private const int FirstVersionWithSetting = 17;
    private const string Setting = "SET transaction_timeout = 0;";

    public static async Task<bool> IsNeededAsync(ClientPrograms programs) =>
        programs.ServerVersion < FirstVersionWithSetting
        && (await programs.FindAsync("pg_restore")).Version >= FirstVersionWithSetting;

    /// <summary>The script ends with its own COMMIT, so one that breaks off stores nothing.</summary>
    public static async Task RunAsync(ClientPrograms programs, IEnumerable<string> arguments)
    {
        var writing = await programs.PrepareAsync("pg_restore", ["--file=-", .. arguments]);
        var running = await programs.PrepareAsync("psql", "--no-psqlrc", "--quiet", "--set=ON_ERROR_STOP=1");
        using var writer = Subprocess.Start(writing);
        using var runner = Subprocess.Start(running);
        var writerSaid = writer.StandardError.ReadToEndAsync();
        var runnerSaid = runner.StandardError.ReadToEndAsync();
        var results = runner.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
        await PassOnAsync(writer, runner);
        await Task.WhenAll(writer.WaitForExitAsync(), runner.WaitForExitAsync(), results);

        // If the file is damaged, psql fails too, but only pg_restore knows why.
        if (writer.ExitCode != 0 && (await writerSaid).Trim() is { Length: > 0 } cause)
        {
            throw ClientPrograms.Failure("pg_restore", cause);
        }

        if (writer.ExitCode != 0 || runner.ExitCode != 0)
        {
            throw ClientPrograms.Failure("psql", (await runnerSaid).Trim());
        }
    }

    private static async Task PassOnAsync(Process writer, Process runner)
    {
        try
        {
            await using var script = runner.StandardInput.BaseStream;
            await CopyWithoutSettingAsync(writer.StandardOutput.BaseStream, script);
        }
        catch (IOException)
        {
            writer.Kill(); // psql has stopped at an error, which it reports itself.
        }
    }

    /// <summary>The setting stands in the script's heading. The rows after that are copied byte for byte.</summary>
    internal static async Task CopyWithoutSettingAsync(Stream from, Stream to)
    {
        var buffer = new byte[1024];
        var length = await from.ReadAtLeastAsync(buffer, buffer.Length, throwOnEndOfStream: false);
        var heading = Encoding.Latin1.GetString(buffer, 0, length).Replace(Setting, "", StringComparison.Ordinal);
        await to.WriteAsync(Encoding.Latin1.GetBytes(heading));
        await from.CopyToAsync(to);
    }
}
