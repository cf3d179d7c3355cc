using SpringQms.Quality.ControlPlans;

namespace SpringQms.Quality.Lots;

/// <summary>What a lot must meet: its plan's lines, and whatever else its card holds to a tolerance.</summary>
internal static class LotRequirements
{
    public static IEnumerable<Requirement> Of(Lot lot)
    {
        var planned = Planned(lot).Select(RequirementOf).ToList();
        var others = lot.Opening.Toleranced.Except(planned.Select(requirement => requirement.Key));
        return planned.Concat(others.Select(key => new Requirement(key, InspectionStage.Final)));
    }

    /// <summary>Every requirement that a report might call for.</summary>
    public static IEnumerable<Requirement> Possible(Lot lot) =>
        from stage in Enum.GetValues<InspectionStage>()
        from key in lot.Opening.Toleranced.Concat(PlanLine.Attributes)
        select new Requirement(key, stage);

    public static IReadOnlyList<string> OfFinishedSprings(Lot lot)
    {
        var final = Of(lot).Where(one => one.Stage == InspectionStage.Final).Select(one => one.Key);
        return [.. lot.Opening.Toleranced.Union(final)];
    }

    public static PlannedSample? SampleOf(Lot lot, Requirement requirement) =>
        Planned(lot).FirstOrDefault(sample => RequirementOf(sample) == requirement);

    public static Requirement RequirementOf(PlannedSample sample) => new(sample.Line.Characteristic, sample.Line.Stage);

    private static IReadOnlyList<PlannedSample> Planned(Lot lot) => lot.Opening.Plan?.Samples ?? [];
}
