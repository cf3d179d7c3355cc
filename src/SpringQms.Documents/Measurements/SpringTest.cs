using SpringQms.Calculations.Process;

namespace SpringQms.Documents.Measurements;

/// <summary>A length at which the drawing gives a force, with that force's key.</summary>
internal sealed record DrawnLength(string Key, double Length);

/// <summary>The stroke of one spring that is read, and its forces.</summary>
/// <param name="Forces">At each drawn length; null where the stroke does not pass it under load.</param>
/// <param name="OtherForces">The same for each of its other strokes.</param>
internal sealed record SpringTest(
    TestedSpring Spring,
    LengthAndForce[] Stroke,
    double?[] Forces,
    List<double?[]> OtherForces
)
{
    public int Strokes => OtherForces.Count + 1;

    /// <summary>Whether its force drops suddenly on any loading stroke.</summary>
    public bool HasCollapsed { get; private init; }

    public bool HasForces => Forces.Any(force => force is not null);

    /// <summary>A column that changes no more often than the strokes do may tell springs apart.</summary>
    public List<Text> PossibleNames =>
        [.. from column in Spring.Unread where column.Runs > 1 && column.Runs <= Strokes select column.Place];

    /// <summary>Reads the last stroke that passes the most drawn lengths, when the spring has settled.</summary>
    public static SpringTest Of(TestedSpring spring, List<DrawnLength> lengths, double zeroAt, bool lengthens)
    {
        var strokes = ForceCurve.Strokes(spring.Points, zeroAt, lengthens);
        var read = strokes.Reverse().MaxBy(one => lengths.Count(point => ForceAt(one, point) is not null)) ?? [];
        return new(spring, read, ForcesOn(read), [.. strokes.Where(one => one != read).Select(ForcesOn)])
        {
            HasCollapsed = strokes.Any(ForceCurve.Collapses),
        };

        double?[] ForcesOn(LengthAndForce[] stroke) =>
            [.. lengths.Select(point => ForceAt(stroke, point) is >= 0 and var force ? force : (double?)null)];

        static double? ForceAt(LengthAndForce[] stroke, DrawnLength point) => ForceCurve.ForceAt(stroke, point.Length);
    }

    public double? ForceAt(int index) => Forces[index] is { } force ? Math.Round(force, 6) : null;
}
