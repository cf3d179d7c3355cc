using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Exports;
using SpringQms.Documents.Machines;
using SpringQms.Documents.Sheets;

namespace SpringQms.Server.CommandLine;

internal static class InputFiles
{
    public static Result<byte[]> Read(string path)
    {
        try
        {
            using var source = path == "-" ? Console.OpenStandardInput() : File.OpenRead(path);
            using var content = new MemoryStream();
            var buffer = new byte[81920];
            while (source.Read(buffer) is > 0 and var count)
            {
                content.Write(buffer, 0, count);
                if (content.Length > SheetLimits.MaxBytes)
                {
                    return SheetLimits.TooLarge;
                }
            }

            return content.ToArray();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return new Fault(InputCodes.Unreadable, null, CauseOf(error, path));
        }
    }

    /// <summary>A .dfx comes with the .dfd of the same name beside it.</summary>
    public static Result<SheetFile> ReadSheet(string path)
    {
        var file = Read(path).Map(content => new SheetFile(path, content));
        return DescriptionOf(path) is { } description
            ? file.Then(values => Read(description).Map(values.DescribedBy))
            : file;
    }

    public static string? DescriptionOf(string path)
    {
        string[] endings = QdasExport.PartOf(path) == QdasPart.Dfx ? [".dfd", ".DFD"] : [];
        return endings.Select(ending => Path.ChangeExtension(path, ending)).FirstOrDefault(File.Exists);
    }

    public static void Note(string place, IEnumerable<Text> notes, Language language)
    {
        foreach (var note in notes)
        {
            Console.Error.WriteLine($"{place}: {Translate("note")[language]}: {note[language]}");
        }
    }

    public static int Report(string place, IEnumerable<Fault> faults, Language language)
    {
        foreach (var fault in faults)
        {
            Console.Error.WriteLine($"{place}: {fault.Message[language]} [{fault.Code}]");
        }

        return ExitCodes.BadInput;
    }

    private static Text CauseOf(Exception error, string path) =>
        error switch
        {
            FileNotFoundException or DirectoryNotFoundException or ArgumentException => Translate(
                "there is no such file"
            ),
            _ when Directory.Exists(path) => Translate("this is a folder, not a file"),
            _ => Translate($"cannot read the file: {error.Message}"),
        };
}
