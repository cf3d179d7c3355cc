using SpringQms.Calculations.Results;
using SpringQms.Quality.Cards;

namespace SpringQms.Quality.ControlPlans;

/// <summary>If a card holds its load by sorting, its control plan tests that load on every finished spring.</summary>
internal static class SortingRule
{
    /// <summary>Empty if the card needs no sorting, or the lines provide for it.</summary>
    public static IEnumerable<Fault> Obstacles(IEnumerable<PlanLine> lines, CardContent card)
    {
        if (card.SortedBy() is { } load && !lines.TestedOnEverySpring().Contains(load))
        {
            var cause = Translate(
                $"by the card, “{Glossary.NameOf(load)}” can be met only by sorting; give it a line at the "
                    + $"final stage that tests all springs"
            );
            yield return new(InputCodes.Required, "lines", cause);
        }
    }

    /// <summary>The characteristic by which the card's springs are sorted; null if they are not.</summary>
    public static string? SortedBy(this CardContent card) => card.ToleranceCheck.Holding?.SortedBy;

    /// <summary>The card's characteristics that the lines measure on every finished spring.</summary>
    public static IEnumerable<string> TestedOnEverySpring(this IEnumerable<PlanLine> lines) =>
        from line in lines
        where line is { Stage: InspectionStage.Final, Sample.Kind: SampleKind.All, Definition: null }
        select line.Characteristic;

    /// <summary>The line with a sample of all springs, if it is the final one for the sorted load.</summary>
    public static PlanLine ForSorting(this PlanLine line, string? sortedBy) =>
        line.Characteristic == sortedBy && line.Stage == InspectionStage.Final
            ? line with
            {
                Sample = new(SampleKind.All) { Measured = line.Sample.Measured },
            }
            : line;
}
