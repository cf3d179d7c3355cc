namespace SpringQms.Calculations.Materials;

/// <summary>
/// The upper stress that a compression spring bears for so many cycles. It rises in a line with the lower stress, from
/// the pulsating one to the ceiling, which it reaches at the knee.
/// </summary>
internal sealed record GoodmanLine(double Pulsating, double Ceiling, double Knee, string Source)
{
    /// <summary>The longest life of the charts, which stands for an endless one.</summary>
    private const double LongestLife = 1e7;

    private static readonly string[][] Charts = Table.Read("en-fatigue.tsv", cells => cells);

    public required double ThickestWire { get; init; }

    public required double Cycles { get; init; }

    public required bool IsPeened { get; init; }

    /// <summary>Whether the plant vouches for it. Only then can it prove a spring, or fail one.</summary>
    public bool IsPlants { get; init; }

    public static GoodmanLine[] FromCharts(string grade, UnitSystem units)
    {
        var scale = Unit.Stress.Convert(1, UnitSystem.Newton, units);
        return
        [
            .. from cells in Charts
            where cells[0].Split('|').Contains(grade)
            let numbers = Array.ConvertAll(cells[2..], Table.Number)
            select new GoodmanLine(
                scale * numbers[2],
                scale * numbers[3],
                scale * numbers[4],
                "EN 13906-1, unconfirmed"
            )
            {
                IsPeened = cells[1] == "yes",
                Cycles = numbers[0],
                ThickestWire = numbers[1],
            },
        ];
    }

    /// <summary>A line for thicker wire, a longer life or an unpeened surface errs on the safe side.</summary>
    public bool Covers(double wire, double? cycles, bool isPeened) =>
        wire <= ThickestWire && Math.Min(cycles ?? LongestLife, LongestLife) <= Cycles && (isPeened || !IsPeened);

    public double UpperAt(double lower) => Math.Min(Ceiling, Pulsating + (Ceiling - Pulsating) * lower / Knee);
}
