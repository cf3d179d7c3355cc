using System.CommandLine;
using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Drawings;

namespace SpringQms.Server.CommandLine;

/// <summary>What the commands that need no database share.</summary>
internal sealed record OfflineRun(TextWriter Output, Language Language, bool AsJson, Library Library)
{
    public static Command Attach(Command command, Func<OfflineRun, ParseResult, int> action)
    {
        var json = new Option<bool>("--json") { Description = "Print JSON, one line a drawing." };
        var language = LanguageOption();
        var library = new Option<string>("--library")
        {
            Description = "JSON with the plant's own materials and machines.",
            HelpName = "FILE",
        };
        Array.ForEach<Option>([json, language, library], command.Add);
        command.SetAction(parsed =>
        {
            using var output = new StreamWriter(Console.OpenStandardOutput());
            var run = new OfflineRun(output, parsed.GetValue(language), parsed.GetValue(json), Library.Standard);
            if (parsed.GetValue(library) is not { } path)
            {
                return action(run, parsed);
            }

            var own = InputFiles.Read(path).Then(content => JsonFile.Read<Library>(content, read => read.Validate()));
            return own.IsAccepted ? action(run with { Library = own.Value }, parsed) : run.Report(path, own.Faults);
        });
        return command;
    }

    public static Option<Language> LanguageOption() =>
        new("--lang") { Description = "The language of documents and messages.", HelpName = "en|ru" };

    public int Report(string place, IEnumerable<Fault> faults) => InputFiles.Report(place, faults, Language);
}
