using System.CommandLine;
using System.CommandLine.Parsing;
using Marten;
using SpringQms.Calculations;
using SpringQms.Server.Downloads;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.CommandLine;

internal sealed class PrintCommand
{
    private static readonly string Papers = string.Join('|', Enum.GetValues<PaperKind>().Select(PaperRequest.NameOf));

    private readonly Argument<PaperKind> kind = new("PAPER")
    {
        Description = Papers,
        HelpName = "PAPER",
        CustomParser = KindOf,
    };
    private readonly Argument<string> number = new("NUMBER") { Description = "Of the part, the report or the lot." };
    private readonly Argument<FileInfo> output = new("OUT")
    {
        Description = "The PDF to write; for a drawing also a .dxf, and for a pack a .zip.",
    };
    private readonly Option<int?> revision = new("--revision")
    {
        Description = "Another revision of the part.",
        HelpName = "N",
    };
    private readonly Option<int?> quantity = new("--quantity")
    {
        Description = "The springs to plan for on a set-up sheet, or those in a label's box.",
        HelpName = "N",
    };
    private readonly Option<Language> language = new("--lang")
    {
        Description = "The language of the paper.",
        HelpName = "en|ru",
    };
    private readonly Option<DirectoryInfo> data = ServeCommand.DataOption(ServeCommand.UsualData);

    public static Command Create()
    {
        var words = new PrintCommand();
        var command = new Command("print", "Write a paper of a part, a report or a lot.")
        {
            words.kind,
            words.number,
            words.output,
            words.revision,
            words.quantity,
            words.language,
            words.data,
        };
        command.SetAction(words.RunAsync);
        return command;
    }

    private static PaperKind KindOf(ArgumentResult word)
    {
        var typed = word.Tokens[0].Value;
        if (
            !Enum.TryParse<PaperKind>(typed.Replace("-", "", StringComparison.Ordinal), ignoreCase: true, out var known)
            || !Enum.IsDefined(known)
        )
        {
            word.AddError($"PAPER is one of {Papers}.");
        }

        return known;
    }

    private Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation) =>
        ConsoleRun.ReadAsync(parsed.GetRequiredValue(data).FullName, async services =>
        {
            var path = parsed.GetRequiredValue(output).FullName;
            var request = new PaperRequest(
                parsed.GetValue(kind),
                parsed.GetRequiredValue(number),
                parsed.GetValue(language)
            )
            {
                Revision = parsed.GetValue(revision),
                Quantity = parsed.GetValue(quantity),
                Format = DraftFiles.FormatOf(path),
            };
            var paper = await request.PrintAsync(services.GetRequiredService<IDocumentStore>(), cancellation);
            var content = paper.Value ?? throw new OperatorException(paper.Faults[0].Message[request.Language]);
            await File.WriteAllBytesAsync(path, content, cancellation);
            return ExitCodes.Success;
        });
}
