namespace SpringQms.Calculations.Statistics;

/// <summary>
/// Sigma within, and the chart that goes with it. The estimate must stand on most of the readings: a few springs that
/// happen to be alike would otherwise make any process look capable.
/// </summary>
/// <param name="IsCoarse">Whether most of the readings that it stands on show no spread at all.</param>
internal sealed record ShortTermSpread(ChartKind Kind, double Sigma, bool IsCoarse)
{
    // Our rule: subgroups count alike, as in the textbooks, until one is more than three times another's size.
    private const int MostUnevenness = 3;

    public static ShortTermSpread Of(IReadOnlyList<Subgroup> subgroups, ChartKind? asked)
    {
        var values = subgroups.SelectMany(subgroup => subgroup.Values).ToList();
        var kind = asked ?? (IsMostlyOneRun(subgroups) ? ChartKind.Individuals : ChartKind.MeansAndRanges);
        if (kind == ChartKind.Individuals || subgroups.Count == 1 || IsMostlySingles(subgroups))
        {
            return Of(ChartKind.Individuals, [.. values.Zip(values.Skip(1), (one, next) => new[] { one, next })]);
        }

        return Of(kind, [.. subgroups.Select(subgroup => subgroup.Values).Where(group => group.Count > 1)]);
    }

    /// <summary>Whether a third of the readings, or more, were each the only one of their inspection.</summary>
    public static bool IsMostlySingles(IReadOnlyList<Subgroup> subgroups) =>
        3 * subgroups.Count(subgroup => subgroup.Values.Count == 1) >= CountOf(subgroups);

    private static bool IsMostlyOneRun(IReadOnlyList<Subgroup> subgroups)
    {
        var largest = subgroups.Max(subgroup => subgroup.Values.Count);
        return largest > Sample.LargestRangeSubgroup && 2 * largest > CountOf(subgroups);
    }

    private static int CountOf(IReadOnlyList<Subgroup> subgroups) => subgroups.Sum(subgroup => subgroup.Values.Count);

    private static ShortTermSpread Of(ChartKind kind, List<IReadOnlyList<double>> groups)
    {
        var isUneven = groups.Max(group => group.Count) > MostUnevenness * groups.Min(group => group.Count);
        var sigma = groups.Sum(group => Weight(group) * Sample.Within(group)) / groups.Sum(Weight);
        var withoutSpread = groups.Where(group => Sample.Range(group) == 0).Sum(group => group.Count);
        return new(kind, sigma, IsCoarse: 2 * withoutSpread > groups.Sum(group => group.Count));

        int Weight(IReadOnlyList<double> group) => isUneven ? group.Count - 1 : 1;
    }
}
