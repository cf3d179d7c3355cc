namespace SpringQms.Calculations.Results;

/// <summary>The load against the deflection, as points to join with straight lines.</summary>
/// <param name="DeflectionUnit">The unit of the deflections.</param>
/// <param name="LoadUnit">The unit of the loads.</param>
/// <param name="Points">From no deflection to the furthest. For discs it is the whole stack's curve.</param>
public sealed record LoadCurve(string DeflectionUnit, string LoadUnit, IReadOnlyList<CurvePoint> Points);

/// <summary>A point of a load curve.</summary>
/// <param name="Deflection">From the free position.</param>
/// <param name="Load">The force or moment.</param>
public sealed record CurvePoint(double Deflection, double Load);
