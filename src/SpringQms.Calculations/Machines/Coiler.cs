using SpringQms.Calculations.Process;

namespace SpringQms.Calculations.Machines;

internal sealed record Coiler(Machine Machine, IReadOnlyList<string> Kinds, Limits Wire, Limits Outer, Limits Feed)
{
    public double? FinestDiameter { get; init; }

    public double? FinestLength { get; init; }

    /// <summary>Springs a minute.</summary>
    public double? TopOutput { get; init; }

    /// <summary>Metres of wire a minute.</summary>
    public double? TopFeed { get; init; }

    public bool Takes(IReadOnlyList<string> kinds, double wire, double outerDiameter) =>
        Kinds.Any(kinds.Contains) && Wire.Contains(wire) && Outer.Contains(outerDiameter);
}
