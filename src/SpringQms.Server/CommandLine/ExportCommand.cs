using System.CommandLine;
using Marten;
using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Exports;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.CommandLine;

/// <summary>The commands that write a spreadsheet: a list, or an empty template.</summary>
internal sealed class ExportCommand
{
    private readonly Argument<string> path = new("OUT")
    {
        Description =
            "The file to write; its ending gives the format: .xlsx or .csv, "
            + "and for measurements also .dfq, .dfd or .dfx.",
    };
    private readonly Option<string> part = new("--part") { Description = "A part's number.", HelpName = "NUMBER" };
    private readonly Option<string> lot = new("--lot") { Description = "A lot's number.", HelpName = "NUMBER" };
    private readonly Option<DirectoryInfo> data = ServeCommand.DataOption(ServeCommand.UsualData);
    private readonly Option<Language> language = OfflineRun.LanguageOption();

    public static Command CreateExport()
    {
        var shared = new ExportCommand();
        var list = new Argument<ExportedList>("LIST")
        {
            HelpName = "register|parts|lots|reports|measurements|deliveries|shipments",
        };
        var command = shared.Create(
            new("export", "Write a list as a spreadsheet. Measurements need --part or --lot.") { list }
        );
        command.SetAction((parsed, _) => shared.ExportAsync(parsed, parsed.GetValue(list)));
        return command;
    }

    public static Command CreateTemplate()
    {
        var shared = new ExportCommand();
        var kind = new Option<string>("--kind") { Description = "Only this kind's columns, such as compression." };
        var command = shared.Create(
            new("template", "Write an empty register, or with --part or --lot an empty measurement sheet.") { kind }
        );
        command.SetAction((parsed, _) => shared.WriteTemplateAsync(parsed, parsed.GetValue(kind)));
        return command;
    }

    private Command Create(Command command)
    {
        command.Add(path);
        Array.ForEach<Option>([part, lot, data, language], command.Add);
        return command;
    }

    private Task<int> ExportAsync(ParseResult parsed, ExportedList list)
    {
        var partNumber = parsed.GetValue(part);
        var lotNumber = parsed.GetValue(lot);
        if (list == ExportedList.Measurements && QdasExport.PartOf(parsed.GetRequiredValue(path)) is { } kind)
        {
            return FromStoreAsync(parsed, session => session.ExportQdasAsync(partNumber, lotNumber, kind, default));
        }

        var request = new ExportRequest(list, FormatOf(parsed), parsed.GetValue(language), partNumber, lotNumber);
        return FromStoreAsync(parsed, session => session.ExportAsync(request, default));
    }

    private Task<int> WriteTemplateAsync(ParseResult parsed, string? kind)
    {
        var partNumber = parsed.GetValue(part);
        var lotNumber = parsed.GetValue(lot);
        var chosen = parsed.GetValue(language);
        if (partNumber is null && lotNumber is null)
        {
            return Task.FromResult(Save(parsed, Templates.Register(kind, FormatOf(parsed), chosen)));
        }

        var format = FormatOf(parsed);
        return FromStoreAsync(parsed, session =>
            session.MeasurementTemplateAsync(partNumber, lotNumber, format, chosen, default)
        );
    }

    private SheetFormat FormatOf(ParseResult parsed) =>
        Download.FormatOf(parsed.GetRequiredValue(path))
        ?? throw new OperatorException("the file's name must end in .xlsx or .csv.");

    private Task<int> FromStoreAsync(ParseResult parsed, Func<IQuerySession, Task<Result<Download>>> make) =>
        ConsoleRun.ReadAsync(parsed.GetRequiredValue(data).FullName, async services =>
        {
            await using var session = services.GetRequiredService<IDocumentStore>().QuerySession();
            return Save(parsed, await make(session));
        });

    private int Save(ParseResult parsed, Result<Download> made)
    {
        if (!made.IsAccepted)
        {
            return InputFiles.Report("springqms", made.Faults, parsed.GetValue(language));
        }

        File.WriteAllBytes(parsed.GetRequiredValue(path), made.Value.Content);
        return ExitCodes.Success;
    }
}
