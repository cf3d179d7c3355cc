// A released type keeps its namespace, whichever folder it is in.
namespace SpringQms.Calculations.Tolerances;

/// <summary>
/// The tolerances that the shop holds. Each is a number, meaning ±, or deviations such as "+0,03/-0,02".
/// </summary>
public sealed record ProcessTolerances
{
    /// <summary>
    /// On the wire. One tighter than the drawing's binds the shop to measure and compensate each wire lot.
    /// </summary>
    public Size? WireDiameter { get; init; }

    /// <summary>On the mean diameter.</summary>
    public Size? MeanDiameter { get; init; }

    /// <summary>On the number of active coils.</summary>
    public Size? ActiveCoils { get; init; }

    /// <summary>On the free length.</summary>
    public Size? FreeLength { get; init; }

    /// <summary>On rectangular wire's width.</summary>
    public Size? WireWidth { get; init; }

    /// <summary>On rectangular wire's height.</summary>
    public Size? WireHeight { get; init; }

    /// <summary>On a conical spring's small diameter.</summary>
    public Size? SmallMeanDiameter { get; init; }

    /// <summary>On a conical spring's large diameter.</summary>
    public Size? LargeMeanDiameter { get; init; }

    /// <summary>On a disc's outer diameter.</summary>
    public Size? OuterDiameter { get; init; }

    /// <summary>On a disc's or a ring's inner diameter.</summary>
    public Size? InnerDiameter { get; init; }

    /// <summary>On the thickness of flat stock.</summary>
    public Size? Thickness { get; init; }

    /// <summary>On the width of flat stock.</summary>
    public Size? Width { get; init; }

    /// <summary>On a disc's free height.</summary>
    public Size? FreeHeight { get; init; }

    /// <summary>On a leaf's length.</summary>
    public Size? Length { get; init; }

    /// <summary>On a spiral's free coils.</summary>
    public Size? FreeCoils { get; init; }

    /// <summary>On a spiral's barrel radius.</summary>
    public Size? BarrelRadius { get; init; }

    private (string Key, Size? Size)[] All =>
        [
            ("wireDiameter", WireDiameter),
            ("meanDiameter", MeanDiameter),
            ("activeCoils", ActiveCoils),
            ("freeLength", FreeLength),
            ("wireWidth", WireWidth),
            ("wireHeight", WireHeight),
            ("smallMeanDiameter", SmallMeanDiameter),
            ("largeMeanDiameter", LargeMeanDiameter),
            ("outerDiameter", OuterDiameter),
            ("innerDiameter", InnerDiameter),
            ("thickness", Thickness),
            ("width", Width),
            ("freeHeight", FreeHeight),
            ("length", Length),
            ("freeCoils", FreeCoils),
            ("barrelRadius", BarrelRadius),
        ];

    /// <summary>
    /// Puts each tolerance on its variable. The variables are null when the spring's own sizes could not be read.
    /// </summary>
    internal void ApplyTo(Variable[]? variables, FieldReader fields)
    {
        foreach (var (key, size) in All)
        {
            if (size is null)
            {
                continue;
            }

            var index = variables is null ? -1 : Array.FindIndex(variables, variable => variable.Key == key);
            if (variables is not null && index < 0)
            {
                fields.Faults.Add(
                    InputCodes.UnknownField,
                    fields.PathOf(key),
                    Translate("this size does not affect the spring's load")
                );
            }
            else if (SizeParser.ParseTolerance(size.Text, variables?[index].Nominal ?? 1) is not { } stated)
            {
                fields.Unreadable(key, size, "0,2; ±0,2; +0,03/-0,02");
            }
            else if (
                fields.Faults.Number(fields.PathOf(key), (stated.Upper - stated.Lower) / 2) && variables is not null
            )
            {
                var widest = Math.Max(-stated.Lower, stated.Upper);
                fields.Demand(key, widest, Order.Below, variables[index].Nominal, Translate("the size itself"));
                variables[index] = variables[index] with { Stated = stated };
            }
        }
    }
}
