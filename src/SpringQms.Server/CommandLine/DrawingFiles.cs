using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Drawings;
using SpringQms.Documents.Registers;

namespace SpringQms.Server.CommandLine;

/// <summary>Reads the drawings of a file that is either JSON or a register.</summary>
internal static class DrawingFiles
{
    public static Result<IReadOnlyList<FiledDrawing>> Read(string path, OfflineRun run) =>
        InputFiles
            .Read(path)
            .Then(content =>
                IsJson(path, content) ? DrawingJson.Read(content, run.Library) : ReadRegister(path, content, run)
            );

    private static Result<IReadOnlyList<FiledDrawing>> ReadRegister(string path, byte[] content, OfflineRun run)
    {
        var read = Register.Read(new(path, content), run.Library);
        if (read.Value is not { } register)
        {
            return new(read.Faults);
        }
        InputFiles.Note(path, register.Notes, run.Language);

        // A faulty row is given no place, since each of its faults names its own cell.
        return register
            .Rows.Select(row => new FiledDrawing(row.Drawing.IsAccepted ? row.Place : Text.Of(""), row.Drawing))
            .ToArray();
    }

    private static bool IsJson(string path, byte[] content)
    {
        using var reader = new StreamReader(new MemoryStream(content));
        return Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".JSON" => true,
            ".CSV" or ".TSV" => false,
            _ => reader.ReadToEnd().AsSpan().TrimStart() is [] or ['{' or '[' or '/', ..],
        };
    }
}
