namespace SpringQms.Calculations.Tolerances;

/// <summary>Which tolerances an analysis takes.</summary>
public enum ToleranceBasis
{
    /// <summary>Those that the tolerance check puts on the card.</summary>
    Card,

    /// <summary>The drawing's own, or the standard's where it has none.</summary>
    Drawing,
}

/// <summary>How a size is taken to scatter in its tolerance.</summary>
public enum Scatter
{
    /// <summary>Normally about the middle, with the tolerance six sigma wide.</summary>
    Normal,

    /// <summary>Evenly over the tolerance.</summary>
    Uniform,
}

/// <summary>How to analyse tolerances.</summary>
public sealed record AnalysisOptions
{
    /// <summary>It is CARD unless stated.</summary>
    public ToleranceBasis? Basis { get; init; }

    /// <summary>It is NORMAL unless stated.</summary>
    public Scatter? Scatter { get; init; }

    /// <summary>From 1,000 to 2,000,000; 100,000 unless stated.</summary>
    public int? Samples { get; init; }

    /// <summary>The same seed gives the same estimate. It is 1 unless stated.</summary>
    public int? Seed { get; init; }
}

/// <summary>What the tolerances do to the loads, beyond the RTM's linear sum.</summary>
/// <param name="Tolerances">The tolerances analysed, on the sizes that the drawing controls.</param>
/// <param name="WorstCases">The exact extremes at every loaded point.</param>
/// <param name="MonteCarlo">The estimated share out of tolerance.</param>
public sealed record ToleranceAnalysis(
    IReadOnlyList<HeldTolerance> Tolerances,
    IReadOnlyList<WorstCase> WorstCases,
    MonteCarlo MonteCarlo
)
{
    internal static Result<ToleranceAnalysis> Of(SizeSpace space, ToleranceCheck check, AnalysisOptions options)
    {
        var faults = new FaultList();
        if (options.Samples is < 1000 or > 2_000_000)
        {
            faults.Add(InputCodes.OutOfRange, "samples", Translate("must lie between 1000 and 2000000"));
        }

        var isOfDrawing = options.Basis == ToleranceBasis.Drawing || check.Outcome == ToleranceOutcome.NotRun;
        var held = isOfDrawing
            ? LinearSum.Describe(space.Variables, [.. space.Variables.Select(size => size.Own)], space.Units).ToList()
            : check.Tolerances;
        var lacking = space.Variables.Where(size =>
            size.IsOpen && (isOfDrawing || held.All(one => one.Key != size.HeldAs))
        );
        foreach (var size in lacking)
        {
            faults.Add(InputCodes.Required, size.DrawnAs, Translate("the analysis needs a tolerance on this size"));
        }

        var tolerances = Array.ConvertAll(space.Variables, size =>
            held.FirstOrDefault(one => one.Key == size.HeldAs) is { } one
                ? new Deviations(one.Lower, one.Upper)
                : default
        );
        if (faults.Count > 0)
        {
            return faults;
        }

        var worst = Array.ConvertAll(space.Points, point => WorstCase.Of(space, point, tolerances));
        var estimate = MonteCarlo.Run(space, tolerances, options);
        if (
            worst.All(point => double.IsFinite(point.Highest - point.Lowest))
            && estimate.Points.All(point => double.IsFinite(point.Sigma))
        )
        {
            return new ToleranceAnalysis(
                [
                    .. held.Select(one =>
                        one with
                        {
                            Key = space.Variables.First(size => size.HeldAs == one.Key).ControlledAs,
                        }
                    ),
                ],
                worst,
                estimate
            );
        }

        return new Fault(
            InputCodes.Contradiction,
            "spring",
            Translate(
                "within these tolerances, some combinations of sizes make an impossible spring; narrow the "
                    + "tolerances"
            )
        );
    }
}
