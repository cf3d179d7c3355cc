using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Design;

internal interface IKindNeed
{
    /// <summary>Null when the reader was given a fault.</summary>
    Search? Read(FieldReader fields);
}

/// <summary>A material at one wire diameter or strip thickness.</summary>
internal sealed record Blank(
    Material Material,
    MaterialProperties Properties,
    double Size,
    Method Method,
    SpringClass Class
)
{
    public double Modulus => Properties.Modulus.Value.Nominal;

    /// <summary>The size as it goes on the drawing: with a tolerance where the design asks one of the wire.</summary>
    public Size Drawn { get; init; } = Size;

    public bool IsCoiledHot { get; init; }
}

/// <summary>
/// How one kind is searched. For each blank it proposes designs, each as variants in order of preference, of which the
/// best is kept. The room is the need's limits on the verification's quantities.
/// </summary>
internal sealed record Search(
    Modulus Modulus,
    Func<Blank, IEnumerable<IEnumerable<Spring>>> Propose,
    params (string Key, double? AtMost)[] Room
)
{
    /// <summary>The strip thicknesses to try; null for wire.</summary>
    public IEnumerable<double>? Thicknesses { get; init; }

    /// <summary>
    /// Whether a design may stand, unproven, with no limit on its stress, as where the sources have no norm.
    /// </summary>
    public bool MayLackStressLimit { get; init; }

    public bool HasThirdClass { get; init; }

    /// <summary>
    /// Whether setting up to each lot of stock is the ordinary way to make it, as a disc's height is set.
    /// </summary>
    public bool IsAlwaysSetUp { get; init; }

    /// <summary>Puts other tolerances on a proposal's loads; null for a kind whose loads keep the standard's.</summary>
    public Func<Spring, StatedLoads, Spring>? WithLoads { get; init; }

    /// <summary>Why there may be nothing to propose at all.</summary>
    public required Text Bounds { get; init; }
}

/// <summary>
/// The sizes that a search steps through. They are bounds of the search, not requirements of a standard.
/// </summary>
internal static class Series
{
    public static readonly Limits Indexes = new(4, 12);
    public static readonly Limits Coils = new(2, 200);

    public static readonly Text CoilBounds = Translate(
        "Within these diameters, no available size of wire gives a spring with 2 to 200 coils and an index "
            + "of 4 to 12."
    );

    // Rounded preferred numbers, forty to a decade.
    private static readonly double[] Decade =
    [
        10,
        10.5,
        11,
        11.5,
        12,
        13,
        14,
        15,
        16,
        17,
        18,
        19,
        20,
        21,
        22,
        24,
        25,
        26,
        28,
        30,
        32,
        34,
        36,
        38,
        40,
        42,
        45,
        48,
        50,
        53,
        56,
        60,
        63,
        67,
        71,
        75,
        80,
        85,
        90,
        95,
    ];

    public static double[] Preferred { get; } =
    [.. new[] { 0.01, 0.1, 1, 10 }.SelectMany(scale => Decade.Select(size => Math.Round(size * scale, 3)))];

    public static double[] ThickWires { get; } =
    [4.5, 5.6, 6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50];

    /// <summary>The preferred sizes in a range with its two ends, or all of them.</summary>
    public static double[] Within(SizeValue? range)
    {
        if (range is not { } given)
        {
            return Preferred;
        }

        return [.. Preferred.Where(given.Limits.Contains).Union([given.Lower, given.Upper]).Order()];
    }

    public static double ToStep(double value, double step) => Math.Round(Math.Round(value / step) * step, 9);

    /// <summary>The step in which a deflection of this size is put on a drawing: at most a hundredth of it.</summary>
    public static double StepFor(double deflection) =>
        Math.Min(0.1, Math.Pow(10, Math.Floor(Math.Log10(deflection)) - 2));
}
