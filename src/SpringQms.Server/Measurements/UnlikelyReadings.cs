using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Cards;
using SpringQms.Server.Platform.Widgets;

namespace SpringQms.Server.Measurements;

/// <summary>
/// A reading that misses its tolerance by more than the tolerance is wide is more often a slip of the keyboard than a
/// bad spring. So the user is asked before it holds a lot.
/// </summary>
internal static class UnlikelyReadings
{
    // This share is the product's own. It stands in for the width of a tolerance that has only one limit.
    private const double ShareOfSingleLimit = 0.25;
    private const int MostNamed = 10;

    public static void AskAbout(this Question question, IReadOnlyList<Reading> readings, Verification verification)
    {
        if (In(readings, verification) is not [_, ..] found)
        {
            return;
        }

        var named = Text.Join("; ", found.Take(MostNamed));
        question.Ask(
            Translate($"Readings that are far outside their tolerance, and may be mistyped: {found.Count}. {named}."),
            Translate("These readings are what the gauge showed")
        );
    }

    public static double WidthOf(double? lower, double? upper) =>
        upper - lower ?? ShareOfSingleLimit * Math.Abs(upper ?? lower ?? 0);

    /// <summary>Readings that the command will refuse anyway are not asked about.</summary>
    private static List<Text> In(IReadOnlyList<Reading> readings, Verification verification)
    {
        var faults = new FaultList();
        var samples = Samples.Read("readings", readings, verification, faults);
        if (faults.Count > 0)
        {
            return [];
        }

        var typedIn = readings[0].Units;
        return
        [
            .. from judged in samples.On(Occasion.Inspection)
            let measured = judged.In(typedIn)
            from sample in measured.Deviations
            where sample.BeyondLimit is { } beyond && Math.Abs(beyond) > WidthOf(measured.Lower, measured.Upper)
            let value = Figures.Exact(Math.Round(sample.Value, 4))
            select Translate($"{measured.Name}, spring {sample.Sample}: {value} {Unit.Name(measured.Unit)}"),
        ];
    }
}
