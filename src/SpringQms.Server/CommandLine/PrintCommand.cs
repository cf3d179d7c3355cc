using System.CommandLine;
using Marten;
using SpringQms.Calculations;
using SpringQms.Server.Downloads;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.CommandLine;

internal static class PrintCommand
{
    public static Command Create()
    {
        var kind = new Argument<PaperKind>("PAPER") { HelpName = "card|report|certificate" };
        var number = new Argument<string>("NUMBER") { Description = "Of the part, the report or the lot." };
        var output = new Argument<FileInfo>("OUT") { Description = "The PDF to write." };
        var revision = new Option<int?>("--revision")
        {
            Description = "An earlier revision's approved card.",
            HelpName = "N",
        };
        var language = new Option<Language>("--lang")
        {
            Description = "The language of the paper.",
            HelpName = "en|ru",
        };
        var data = ServeCommand.DataOption(ServeCommand.UsualData);
        var command = new Command("print", "Write a card, a report or a lot's certificate as PDF.")
        {
            kind,
            number,
            output,
            revision,
            language,
            data,
        };
        command.SetAction(
            (parsed, cancellation) => ConsoleRun.RunAsync(parsed.GetRequiredValue(data).FullName, async services =>
                {
                    var request = new PaperRequest(
                        parsed.GetValue(kind),
                        parsed.GetRequiredValue(number),
                        parsed.GetValue(revision),
                        parsed.GetValue(language)
                    );
                    var pdf = await request.PrintAsync(services.GetRequiredService<IDocumentStore>(), cancellation)
                        ?? throw new OperatorException(request.NotFound);
                    await File.WriteAllBytesAsync(parsed.GetRequiredValue(output).FullName, pdf, cancellation);
                    return ExitCodes.Success;
                })
        );
        return command;
    }
}
