using System.CommandLine;
using Marten;
using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Fields;
using SpringQms.Documents.Materials;
using SpringQms.Documents.Measurements;
using SpringQms.Documents.Registers;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Importing;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.CommandLine;

/// <summary>It works beside a running server.</summary>
internal sealed class ImportCommand(
    Commands commands,
    IQuerySession session,
    Actor actor,
    SheetFile file,
    Language language,
    CancellationToken cancellation
)
{
    private const string TokenVariable = "SPRINGQMS_TOKEN";

    public static Command Create()
    {
        var path = new Argument<string>("FILE") { Description = "CSV, TSV, XLSX or XLS; - reads standard input." };
        var preview = new Option<bool>("--preview") { Description = "Show what would be stored, and store nothing." };
        var reason = new Option<string>("--revise")
        {
            Description = "Accept changed drawings as new revisions, for this reason.",
            HelpName = "REASON",
        };
        var skip = new Option<bool>("--skip-faulty") { Description = "Store the good rows and leave out the others." };
        var lot = new Option<string>("--lot")
        {
            Description = "The file is a measurement sheet: record it as an inspection of this lot.",
            HelpName = "NUMBER",
        };
        var stage = new Option<InspectionStage?>("--stage")
        {
            Description = "With --lot, the stage of its control plan; Final unless given.",
        };
        var wires = new Option<bool>("--wires")
        {
            Description = "The file is a table of wires: add its figures to the plant's catalogue.",
        };
        var data = ServeCommand.DataOption(ServeCommand.UsualData);
        var language = OfflineRun.LanguageOption();
        var command = new Command(
            "import",
            $"Import a register of drawings, all or nothing, as the user whose token is "
                + $"in {TokenVariable} or as the console."
        )
        {
            path,
            preview,
            reason,
            skip,
            lot,
            stage,
            wires,
            data,
            language,
        };
        command.SetAction(
            (parsed, _) =>
            {
                var name = parsed.GetRequiredValue(path);
                var content = InputFiles.Read(name);
                if (!content.IsAccepted)
                {
                    return Task.FromResult(InputFiles.Report(name, content.Faults, parsed.GetValue(language)));
                }

                var file = new SheetFile(name, content.Value);
                return RunAsync(parsed.GetRequiredValue(data), file, parsed.GetValue(language), import =>
                    Choose(import, parsed)
                );
            }
        );
        return command;

        Task<int> Choose(ImportCommand import, ParseResult parsed)
        {
            var isPreview = parsed.GetValue(preview);
            if (parsed.GetValue(lot) is { } number)
            {
                return isPreview
                    ? import.PreviewInspectionAsync(number)
                    : import.InspectAsync(number, parsed.GetValue(stage));
            }

            if (parsed.GetValue(wires))
            {
                return isPreview ? Task.FromResult(import.PreviewWires()) : import.AddWiresAsync();
            }

            var options = new ImportOptions(parsed.GetValue(reason), parsed.GetValue(skip));
            return isPreview ? import.PreviewAsync() : import.ImportAsync(options);
        }
    }

    private static Task<int> RunAsync(
        DirectoryInfo data,
        SheetFile file,
        Language language,
        Func<ImportCommand, Task<int>> action
    ) => ConsoleRun.RunAsync(data.FullName, async services =>
        {
            using var stop = new StopSignal();
            await using var session = services.GetRequiredService<IDocumentStore>().QuerySession();

            var actor = await ActorAsync(services.GetRequiredService<Authenticator>(), stop.Token);
            try
            {
                return await action(
                    new(services.GetRequiredService<Commands>(), session, actor, file, language, stop.Token)
                );
            }
            catch (Exception) when (stop.Token.IsCancellationRequested)
            {
                throw new OperatorException(Translate("interrupted; nothing was stored.")[language]);
            }
        });

    /// <summary>
    /// The console may bring drawings, which sign nothing. A measurement needs the person who took it.
    /// </summary>
    private static async Task<Actor> ActorAsync(Authenticator authenticator, CancellationToken cancellation)
    {
        if (Environment.GetEnvironmentVariable(TokenVariable) is not [_, ..] token)
        {
            return Actor.Console with { Roles = DrawingCommand.Roles };
        }

        var user = await authenticator.AuthenticateAsync(token, cancellation);
        return user ?? throw new OperatorException($"{TokenVariable} holds no valid token.");
    }

    private async Task<int> PreviewAsync() => Show(await session.PreviewRegisterAsync(file, cancellation), preview =>
        {
            foreach (var row in preview.Rows)
            {
                Console.WriteLine(
                    $"{row.Place[language]}\t{FaultList.Quote(row.PartNumber ?? "")}\t{row.Action.Name()[language]}"
                );
                foreach (var change in row.Changes)
                {
                    Console.WriteLine($"\t{change.Name[language]}: {change.Before ?? "—"} → {change.After ?? "—"}");
                }
            }

            return Conclude(preview);
        });

    private async Task<int> ImportAsync(ImportOptions options) =>
        Show(await commands.ImportRegisterAsync(session, file, options, actor, ShowProgress, cancellation), imported =>
        {
            var (preview, added, revised, unchanged, skipped) = imported;
            Conclude(preview);
            Say(Translate($"New parts: {added}; revisions: {revised}; unchanged: {unchanged}; left out: {skipped}."));
            return skipped > 0 ? ExitCodes.Failed : ExitCodes.Success;
        });

    private async Task<int> PreviewInspectionAsync(string lot) =>
        Show(
            (await session.MeasuredLotAsync(lot, cancellation)).Then(found =>
                MeasurementSheet.Read(file, found.Verification)
            ),
            sheet =>
            {
                InputFiles.Note(file.Name, sheet.Notes, language);
                foreach (var reading in sheet.Readings)
                {
                    var values = reading.Values.Select(value =>
                        value is { } number ? Figures.Exact(number)[language] : "—"
                    );
                    var units = reading.Units is { } system ? $" ({Terms.Of(system)[language]})" : "";
                    Console.WriteLine(
                        $"{Terms.Say(reading.Characteristic)[language]}{units}\t{string.Join('\t', values)}"
                    );
                }

                return ExitCodes.Success;
            }
        );

    private async Task<int> InspectAsync(string number, InspectionStage? stage) =>
        Show(await commands.ImportInspectionAsync(session, number, stage, file, actor, cancellation), imported =>
        {
            var lot = imported.Lot;
            var status = Terms.Of(imported.Lot.Status);
            InputFiles.Note(file.Name, imported.Sheet.Notes, language);
            Text outcome = imported.IsRepeat ? Translate("This file is already recorded") : Translate("Recorded");
            var reports = string.Join(", ", lot.OpenReports);
            Say(Translate($"{outcome}. Lot {lot.Number}: {status}. {reports}"));
            return lot.Status == LotStatus.Held ? ExitCodes.Failed : ExitCodes.Success;
        });

    private int PreviewWires() => Show(WireTable.Read(file, new()), table => ShowWires(table.Materials, table.Notes));

    private async Task<int> AddWiresAsync() =>
        Show(await commands.ImportWiresAsync(file, new(), actor, cancellation), imported =>
            ShowWires(imported.Items.Select(item => item.Material!), imported.Notes)
        );

    private int ShowWires(IEnumerable<PlantMaterial> materials, IReadOnlyList<Text> notes)
    {
        InputFiles.Note(file.Name, notes, language);
        foreach (var material in materials)
        {
            var unit = Unit.Name(Unit.Stress.In(material.Units ?? default))[language];
            foreach (var wire in material.Wires ?? [])
            {
                var strength = wire.TensileStrength is { } given ? $"{given} {unit}" : "—";
                Console.WriteLine($"{material.Name}\t{wire.Diameter}\t{strength}");
            }
        }

        return ExitCodes.Success;
    }

    private int Conclude(RegisterPreview preview)
    {
        InputFiles.Note(file.Name, preview.Notes, language);
        return preview.Count(RowAction.Faulty) > 0
            ? InputFiles.Report(file.Name, preview.Rows.SelectMany(row => row.Faults), language)
            : ExitCodes.Success;
    }

    private int Show<T>(Result<T> result, Func<T, int> show)
        where T : class =>
        result.IsAccepted ? show(result.Value) : InputFiles.Report(file.Name, result.Faults, language);

    private async ValueTask ShowProgress(ImportProgress progress)
    {
        var keepsLine = Console.IsErrorRedirected || progress.Done == progress.Total;
        await Console.Error.WriteAsync($"{progress.Done}/{progress.Total}{(keepsLine ? '\n' : '\r')}");
    }

    private void Say(Text line) => Console.WriteLine(line[language].TrimEnd());
}
