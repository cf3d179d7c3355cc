using SpringQms.Calculations.Sampling;

namespace SpringQms.Quality.ControlPlans;

/// <summary>Says in words how one control plan differs from another.</summary>
public static class PlanChanges
{
    /// <param name="describe">If given, a line that has changed is described as it was and as it is.</param>
    public static IEnumerable<Text> Between(
        ControlPlanDrafted before,
        ControlPlanDrafted after,
        Func<PlanLine, string>? describe = null
    ) => [.. OfLines(before.Lines, after.Lines, describe), .. OfTies(before.Ties ?? [], after.Ties ?? [])];

    private static IEnumerable<Text> OfLines(
        IReadOnlyList<PlanLine> before,
        IReadOnlyList<PlanLine> after,
        Func<PlanLine, string>? describe
    )
    {
        foreach (var line in before.ExceptBy(after.Select(NameOf), NameOf))
        {
            yield return Translate($"No longer inspected: {NameOf(line)}.");
        }

        foreach (var line in after.Where(line => !before.Any(old => AreAlike(old, line))))
        {
            yield return before.FirstOrDefault(old => NameOf(old) == NameOf(line)) switch
            {
                null => Translate($"Inspected from now on: {NameOf(line)}."),
                _ when describe is null => Translate($"Inspected differently: {NameOf(line)}."),
                var old => Translate(
                    $"Inspected differently: {NameOf(line)}. Was: {describe(old)}. Now: {describe(line)}."
                ),
            };
        }
    }

    private static IEnumerable<Text> OfTies(IReadOnlyList<RequirementTie> before, IReadOnlyList<RequirementTie> after)
    {
        var changed = after.Except(before).Concat(before.Except(after)).Select(tie => tie.Requirement).Distinct();
        return changed.Select(words => Translate($"The plan treats the drawing's requirement “{words}” differently."));
    }

    private static bool AreAlike(PlanLine one, PlanLine other) => Compared(one) == Compared(other);

    // A sample by AQL that names no level is taken at level II.
    private static PlanLine Compared(PlanLine line) =>
        line with
        {
            Definition = null,
            Sample = line.Sample with { Level = line.Sample.Level ?? InspectionLevel.II },
        };

    private static Text NameOf(PlanLine line) => Text.Of($"{line.Name} ({line.Stage.Name()})");
}
