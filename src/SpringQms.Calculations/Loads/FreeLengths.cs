namespace SpringQms.Calculations.Loads;

/// <summary>
/// A free length that the drawing only limits, as in "65 max", is taken where the working force puts it.
/// </summary>
internal static class FreeLengths
{
    private const double Reach = 100;

    /// <summary>What the points can be compared with before the nominal is known.</summary>
    public static double? Known(SizeValue? free) => free is { OpenSide: OpenSide.None } ? free.Value.Nominal : null;

    /// <summary>The function gives the working force of a spring of that free length.</summary>
    public static SizeValue Settle(
        FieldReader fields,
        SizeValue free,
        LoadDiagram diagram,
        bool lengthens,
        Func<double, double> workingForce
    )
    {
        if (free.OpenSide == OpenSide.None)
        {
            return free;
        }

        if (diagram.Working is { Load: { OpenSide: OpenSide.None } force, Position: var length })
        {
            free = free.AimedAt(
                Math.Round(Solve(workingForce, force.Nominal, length, lengthens ? 0 : Reach * length), 3)
            );
        }

        LoadDiagram.DemandFrom(fields, diagram.Preload, diagram.Working, free.Nominal, lengthens);
        return free;
    }
}
