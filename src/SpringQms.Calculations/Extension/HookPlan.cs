namespace SpringQms.Calculations.Extension;

/// <summary>What OST 4.7 and 4.8 ask of hooks.</summary>
internal static class HookPlan
{
    // OST appendix 1: up to and including each diameter, how far the hook's plane may be off the axis in groups 1 and
    // 2.
    private static readonly (double UpTo, double First, double Second)[] HookOffsets =
    [
        (5, 0.3, 0.6),
        (12, 0.4, 0.7),
        (25, 0.5, 0.9),
        (40, 0.7, 1.1),
        (55, 0.8, 1.3),
        (80, 1.0, 1.7),
        (110, 1.4, 2.2),
        (150, 1.8, 2.8),
        (200, 2.3, 3.5),
    ];

    public static void Hooks(this PlanSheet plan, double outerDiameter, double wire, int accuracyGroup)
    {
        if (accuracyGroup <= 2 && Array.Find(HookOffsets, row => outerDiameter <= row.UpTo) is { UpTo: > 0 } offsets)
        {
            var offset = accuracyGroup == 1 ? offsets.First : offsets.Second;
            plan.Given("hookOffset", "Δh", offset, Unit.Length, UsualTolerances.SizeSource);
        }

        plan.Add("hookOverhang", "Δo", wire, Unit.Length, "d", "OST 4.7");
        var twist = outerDiameter <= 10 ? 25 : 15;
        var gap = Figures.Rounded(outerDiameter / 3, 3);
        plan.Instruct(
            "OST 4.7",
            Translate(
                $"Bend the hooks after the first tempering and temper again. "
                    + $"Their planes may be out by {twist}° at most."
            )
        );
        plan.Instruct(
            "OST 4.8",
            Translate($"Leave at least a third of the outer diameter, {gap} mm, between the hook's end and the body.")
        );
    }
}
