namespace SpringQms.Calculations.Helical;

/// <summary>The requirements of OST 4 on a helix that a drawing does not repeat.</summary>
internal static class HelixRequirements
{
    /// <summary>
    /// OST 4.3 and appendix 1: 0.2 mm for a gap between coils of up to 2 mm, and 0.1 mm more for each further one up to
    /// 10.
    /// </summary>
    public static void PitchEvenness(this PlanSheet plan, double gap)
    {
        if (gap <= 10)
        {
            var tenths = Math.Max(2, Math.Ceiling(Math.Round(gap, 9)));
            plan.Given("pitchEvenness", "Δt", tenths / 10, Unit.Length, UsualTolerances.SizeSource);
        }
    }

    public static void Tempering(this PlanSheet plan, double freeLength, double outerDiameter)
    {
        if (Limits.Compare(freeLength / outerDiameter, 5) > 0)
        {
            plan.Instruct("OST 4.12", Translate("Temper on guide rods."));
        }
    }
}
