using System.CommandLine;
using System.Text.Json;
using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Tolerances;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Drawings;

namespace SpringQms.Server.CommandLine;

internal sealed class CalcCommand(TextWriter output, Language language, bool asJson)
{
    public static Command Create()
    {
        var files = new Argument<string[]>("FILE")
        {
            Description = "JSON with one drawing or an array; - reads standard input.",
            Arity = ArgumentArity.OneOrMore,
        };
        var json = new Option<bool>("--json") { Description = "Print one line of JSON a drawing." };
        var language = InputFiles.LanguageOption();
        var command = new Command("calc", "Calculate drawings, without a database. Exit 0: all pass; 1: some fail; 2: bad input.") { files, json, language };
        command.SetAction(parsed =>
        {
            using var output = new StreamWriter(Console.OpenStandardOutput());
            return parsed.GetRequiredValue(files).Max(new CalcCommand(output, parsed.GetValue(language), parsed.GetValue(json)).Calculate);
        });
        return command;
    }

    private int Calculate(string path)
    {
        var file = InputFiles.Read(path).Then(DrawingJson.Read);
        return !file.IsAccepted
            ? InputFiles.Report(path, file.Faults, language)
            : file.Value.Max(filed => Calculate($"{path} {filed.Place[language]}".TrimEnd(), filed.Drawing));
    }

    private int Calculate(string place, Result<Drawing> read)
    {
        var assessed = read.Then(Calculator.Assess);
        if (read.Value is not { } drawing || assessed.Value is not { } assessment)
        {
            return InputFiles.Report(place, assessed.Faults, language);
        }

        if (asJson)
        {
            var (verification, tolerances, plan) = assessment;
            var line = new Line(drawing.PartNumber, drawing.Units, verification.Verdict, verification.Quantities, verification.Checks, tolerances, plan);
            output.WriteLine(JsonSerializer.Serialize(line, Json.Full));
        }
        else
        {
            new TextCard(output, language).Write(drawing, assessment);
        }

        return assessment.Passes ? ExitCodes.Success : ExitCodes.Failed;
    }

    private sealed record Line(
        string? PartNumber,
        UnitSystem? Units,
        Verdict Verdict,
        IReadOnlyList<Quantity> Quantities,
        IReadOnlyList<Check> Checks,
        ToleranceCheck ToleranceCheck,
        CoilingPlan CoilingPlan);
}
