namespace SpringQms.Calculations.Tolerances;

/// <summary>The extremes of one load over all sizes within their tolerances, by the full formulas.</summary>
/// <param name="Key">The load, such as "force2".</param>
/// <param name="Nominal">With nominal sizes.</param>
/// <param name="Lowest">The lowest that it can be.</param>
/// <param name="Highest">The highest that it can be.</param>
/// <param name="Lower">Its lower limit, if it has one.</param>
/// <param name="Upper">Its upper limit, if it has one.</param>
/// <param name="Unit">The unit of all five.</param>
public sealed record WorstCase(
    string Key,
    double Nominal,
    double Lowest,
    double Highest,
    double? Lower,
    double? Upper,
    string Unit
)
{
    /// <summary>What the load is called.</summary>
    public Text Name => Glossary.NameOf(Key);

    /// <summary>Whether both extremes are within its limits.</summary>
    public bool IsWithin => Band.Contains(Lowest) && Band.Contains(Highest);

    private Limits Band => new(Lower, Upper);

    internal static WorstCase Of(SizeSpace space, LoadedPoint point, Deviations[] tolerances) =>
        new(
            point.Key,
            space.LoadAt(point, new double[tolerances.Length]),
            Extreme(space, point, tolerances, -1),
            Extreme(space, point, tolerances, 1),
            point.Band.Lower,
            point.Band.Upper,
            point.Unit.In(space.Units)
        );

    // Nearly always it lies in a corner. A disc's force can peak inside a tolerance, so each size is then searched
    // along its whole range.
    private static double Extreme(SizeSpace space, LoadedPoint point, Deviations[] tolerances, int sign)
    {
        const int steps = 64;
        var best = Enumerable
            .Range(0, 1 << tolerances.Length)
            .Select(corner =>
                tolerances
                    .Select((tolerance, i) => (corner >> i & 1) == 0 ? tolerance.Lower : tolerance.Upper)
                    .ToArray()
            )
            .MaxBy(corner => sign * space.LoadAt(point, corner))!;
        foreach (var (i, (lower, upper)) in tolerances.Index().Concat(tolerances.Index()))
        {
            best[i] = Enumerable
                .Range(0, steps + 1)
                .Select(step => double.Lerp(lower, upper, (double)step / steps))
                .MaxBy(tried => sign * space.LoadAt(point, best, i, tried));
        }

        return space.LoadAt(point, best);
    }
}
