using System.Globalization;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Exports;
using SpringQms.Documents.Machines;

namespace SpringQms.Server.CommandLine;

/// <summary>
/// A folder that a machine writes into. It is polled, since shared folders give no reliable notice of changes.
/// </summary>
internal sealed class DropFolder(string path, TimeSpan settle, TimeProvider clock)
{
    public const string Taken = "taken";
    public const string Refused = "refused";

    /// <summary>How many settling times a file that looks unfinished is waited for.</summary>
    private const int Patience = 12;

    private static readonly string[] PassedOver = [".tmp", ".part", ".partial", ".crdownload", ".dfd"];

    private Dictionary<string, (long Length, DateTime Written, DateTimeOffset Since)> seen = [];

    /// <summary>
    /// The files that have stopped changing, oldest first, each with the fault if it never came to its end.
    /// </summary>
    public List<(string Path, Fault? Unfinished)> Settled()
    {
        var now = clock.GetUtcNow();
        seen = new DirectoryInfo(path)
            .EnumerateFiles()
            .Where(IsWanted)
            .ToDictionary(
                file => file.FullName,
                file =>
                    seen.TryGetValue(file.FullName, out var last)
                    && (last.Length, last.Written) == (file.Length, file.LastWriteTimeUtc)
                        ? last
                        : (file.Length, file.LastWriteTimeUtc, now)
            );
        var settled =
            from file in seen
            let still = now - file.Value.Since
            where still >= settle
            let unfinished = Unfinished(file.Key)
            where unfinished is null || still >= Patience * settle
            orderby file.Value.Written
            select (file.Key, unfinished);
        return [.. settled];
    }

    /// <summary>Puts the UTC time before the file's name, as a machine may give every file the same name.</summary>
    public string Move(string file, string subfolder)
    {
        var folder = Directory.CreateDirectory(Path.Combine(path, subfolder)).FullName;
        var time = clock.GetUtcNow().ToString("yyyyMMdd-HHmmss-fff'Z'", CultureInfo.InvariantCulture);
        var target = Path.Combine(folder, $"{time}-{Path.GetFileName(file)}");
        if (InputFiles.DescriptionOf(file) is { } description)
        {
            File.Copy(description, Path.ChangeExtension(target, ".dfd"));
        }

        File.Move(file, target);
        return target;
    }

    /// <summary>Whether the file is still as it was when it had settled.</summary>
    public bool IsUnchanged(string file) =>
        new FileInfo(file) is { Exists: true } now
        && (now.Length, now.LastWriteTimeUtc) == (seen[file].Length, seen[file].Written);

    private static bool IsWanted(FileInfo file) =>
        file.Name is not (['.' or '~', ..]) && !PassedOver.Contains(file.Extension, StringComparer.OrdinalIgnoreCase);

    // A text that breaks off may end in half a number. A workbook that does cannot be opened at all.
    private static Fault? Unfinished(string file)
    {
        var read = InputFiles.Read(file);
        if (read.Value is not { } content)
        {
            return read.Faults[0];
        }

        if (QdasExport.PartOf(file) == QdasPart.Dfx && InputFiles.DescriptionOf(file) is null)
        {
            return new(InputCodes.Required, null, Translate("its .dfd file has not arrived"));
        }

        var isWorkbook = content is [(byte)'P', (byte)'K', ..] or [0xD0, 0xCF, ..];
        var ending = content.AsSpan().TrimEnd<byte>([0, 0x1A]);
        var isWhole = isWorkbook || ending is [.., (byte)'\n' or (byte)'\r' or (byte)'>'] || ending.EndsWith("END"u8);
        return isWhole
            ? null
            : new(InputCodes.Unreadable, null, Translate("its last line is unfinished, so the file may be incomplete"));
    }
}
