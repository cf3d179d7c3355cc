using System.CommandLine;
using System.CommandLine.Parsing;
using Marten;
using SpringQms.Calculations;
using SpringQms.Server.Downloads;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.CommandLine;

internal sealed class PrintCommand
{
    private static readonly string Kinds = string.Join(
        '|',
        Enum.GetValues<DocumentKind>().Select(DocumentRequest.NameOf)
    );

    private readonly Argument<DocumentKind> kind = new("PAPER")
    {
        Description = Kinds,
        HelpName = "PAPER",
        CustomParser = KindOf,
    };
    private readonly Argument<string> number = new("NUMBER") { Description = "Of the part, report, lot or wire lot." };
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
    private readonly Option<int?> shipment = new("--shipment")
    {
        Description = "For the certificate or the label of one shipment, its version in the lot's history.",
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
        var arguments = new PrintCommand();
        var command = new Command("print", "Write a paper of a part, a report, a lot or a wire lot.")
        {
            arguments.kind,
            arguments.number,
            arguments.output,
            arguments.revision,
            arguments.quantity,
            arguments.shipment,
            arguments.language,
            arguments.data,
        };
        command.SetAction(arguments.RunAsync);
        return command;
    }

    private static DocumentKind KindOf(ArgumentResult word)
    {
        var typed = word.Tokens[0].Value;
        var name = typed.Replace("-", "", StringComparison.Ordinal);
        if (!Enum.TryParse<DocumentKind>(name, ignoreCase: true, out var known) || !Enum.IsDefined(known))
        {
            word.AddError($"PAPER is one of {Kinds}.");
        }

        return known;
    }

    private Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation) =>
        ConsoleRun.ReadAsync(parsed.GetRequiredValue(data).FullName, async services =>
        {
            var path = parsed.GetRequiredValue(output).FullName;
            var recordNumber = parsed.GetRequiredValue(number);
            var request = new DocumentRequest(parsed.GetValue(kind), recordNumber, parsed.GetValue(language))
            {
                Revision = parsed.GetValue(revision),
                Quantity = parsed.GetValue(quantity),
                Shipment = parsed.GetValue(shipment),
                Format = DraftFiles.FormatOf(path),
            };
            var printed = await request.PrintAsync(services.GetRequiredService<IDocumentStore>(), cancellation);
            await using var content = printed.Value
                ?? throw new OperatorException(printed.Faults[0].Message[request.Language]);
            await using var file = File.Create(path);
            await content.CopyToAsync(file, cancellation);
            return ExitCodes.Success;
        });
}
