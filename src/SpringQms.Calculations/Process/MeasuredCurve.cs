namespace SpringQms.Calculations.Process;

/// <summary>A point of a measured curve.</summary>
/// <param name="Length">The spring's length, mm.</param>
/// <param name="Force">Its force there.</param>
public sealed record LengthAndForce(double Length, double Force);

/// <summary>The loading stroke of a tester's curve, thinned for drawing. The forces were read from the whole.</summary>
/// <param name="ZeroAt">The spring's length at zero travel, mm, as the user gave it.</param>
/// <param name="Units">The units of the forces.</param>
/// <param name="Points">In the order of loading.</param>
public sealed record MeasuredCurve(double ZeroAt, UnitSystem Units, IReadOnlyList<LengthAndForce> Points)
{
    public const int MostPoints = 80;

    public void Validate(FaultList faults)
    {
        var figures = Points.SelectMany(point => new[] { point.Length, point.Force }).Append(ZeroAt);
        if (Points.Count > MostPoints || !figures.All(figure => Math.Abs(figure) <= FaultList.Largest))
        {
            faults.Add(
                InputCodes.OutOfRange,
                "curve",
                Translate($"may have at most {MostPoints} points, and each must be a finite number")
            );
        }
    }
}
