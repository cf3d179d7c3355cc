using SpringQms.Calculations;
using SpringQms.Calculations.Input;

namespace SpringQms.Server.CommandLine;

internal static class InputFiles
{
    private const int MaxMegabytes = 20;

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
                if (content.Length > MaxMegabytes << 20)
                {
                    return new Fault(InputCodes.OutOfRange, null, new($"the file is larger than {MaxMegabytes} MB", $"файл больше {MaxMegabytes} МБ"));
                }
            }

            return content.ToArray();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return new Fault(InputCodes.Unreadable, null, error switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => new("there is no such file", "такого файла нет"),
                _ when Directory.Exists(path) => new("this is a folder, not a file", "это папка, а не файл"),
                _ => new($"cannot read the file: {error.Message}", $"не удаётся прочитать файл: {error.Message}"),
            });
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
}
