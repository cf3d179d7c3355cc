using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.ControlPlans;

/// <summary>
/// A requirement that a drawing states in words is tied to one line of the plan, or marked as not inspected. One that
/// is neither is always shown, and stops the work only in a plant that has asked for that.
/// </summary>
internal static class RequirementTieRule
{
    public static IEnumerable<Fault> WrongTies(
        IReadOnlyList<RequirementTie> ties,
        IReadOnlyList<PlanLine> lines,
        Drawing drawing
    )
    {
        var unanswered = DrawingRequirements.Of(drawing, plan: null).Select(one => one.Requirement).ToList();
        var planned = lines.Select(line => line.Characteristic).Distinct().ToList();
        var faults = new FaultList();
        foreach (var (index, tie) in ties.Index())
        {
            var field = $"ties[{index}]";
            if (!unanswered.Remove(tie.Requirement))
            {
                var words = FaultList.Quote(tie.Requirement);
                var cause = Translate($"the drawing has no requirement \"{words}\", or it is given twice");
                faults.Add(RuleCodes.NotFound, $"{field}.requirement", cause);
            }

            if (tie.Characteristic is null == tie.NotInspectedBecause is null)
            {
                var cause = Translate(
                    "name the characteristic by which the requirement is inspected, or say why it is not "
                        + "inspected, but not both"
                );
                faults.Add(InputCodes.Contradiction, $"{field}.characteristic", cause);
            }
            else if (tie.Characteristic is { } key && !planned.Contains(key))
            {
                var cause = Translate($"the plan has no line for \"{FaultList.Quote(key)}\"; add one");
                faults.Add(InputCodes.UnknownField, $"{field}.characteristic", cause);
            }
            else if (IsOnlySampled(tie, lines))
            {
                var words = FaultList.Quote(tie.Requirement);
                var cause = Translate($"\"{words}\" asks for every spring, so its line must check all springs");
                faults.Add(InputCodes.Contradiction, $"{field}.characteristic", cause);
            }

            faults.Reason(tie.NotInspectedBecause, $"{field}.notInspectedBecause", tie.NotInspectedBecause is not null);
        }

        return faults;
    }

    /// <summary>The obstacle to approving a plan, and to opening a lot, under the plant's stricter rule.</summary>
    /// <param name="plan">Null if the part has none.</param>
    public static IEnumerable<Fault> Untied(Drawing drawing, ControlPlanDrafted? plan, PlantRules rules)
    {
        var untied = DrawingRequirements.Of(drawing, plan).Where(one => one.IsUntied).Select(one => one.Name).ToList();
        if (rules.RequirementsTiedToPlan && untied is not [])
        {
            yield return Refusals.OutOfOrder(
                Translate(
                    $"The control plan must tie each of these requirements of the drawing to a line, "
                        + $"or say why it is not inspected: {Text.Join("; ", untied)}"
                )
            );
        }
    }

    private static bool IsOnlySampled(RequirementTie tie, IReadOnlyList<PlanLine> lines) =>
        tie.Characteristic is { } key
        && DrawnFigures.AsksForEverySpring(tie.Requirement)
        && !lines.Any(line => line.Characteristic == key && line.Sample.Kind == SampleKind.All);
}
