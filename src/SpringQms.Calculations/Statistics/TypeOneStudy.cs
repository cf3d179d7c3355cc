namespace SpringQms.Calculations.Statistics;

/// <summary>Readings of one reference, by one person with one gauge.</summary>
/// <param name="Reference">Its true value.</param>
/// <param name="Tolerance">The width of the tolerance that the gauge is to judge.</param>
/// <param name="Values">The readings, in order.</param>
/// <param name="PercentOfTolerance">The share of the tolerance that the gauge may take up.</param>
/// <param name="Sigmas">How many standard deviations make the gauge's spread.</param>
public sealed record TypeOneReadings(
    double Reference,
    double Tolerance,
    IReadOnlyList<double> Values,
    double PercentOfTolerance = 20,
    double Sigmas = 6
);

/// <summary>A gauge's own scatter and bias, against a tolerance.</summary>
/// <param name="Count">The number of readings.</param>
/// <param name="Mean">Their mean.</param>
/// <param name="Sigma">Their standard deviation.</param>
/// <param name="Bias">The mean less the reference.</param>
/// <param name="BiasT">Student's t of the bias.</param>
/// <param name="Cg">The share of the tolerance over the gauge's spread.</param>
/// <param name="Cgk">The same, with the bias taken off.</param>
public sealed record TypeOneStudy(
    int Count,
    double Mean,
    double Sigma,
    double Bias,
    double BiasT,
    double Cg,
    double Cgk
)
{
    public static Result<TypeOneStudy> Of(TypeOneReadings study)
    {
        var (reference, tolerance, values, percent, sigmas) = study;
        var faults = new FaultList();
        faults.Number("tolerance", tolerance);
        faults.Number("percentOfTolerance", percent);
        faults.Number("sigmas", sigmas);
        StudyValues.Validate(faults, "values", [.. values], reference);
        if (faults.Count > 0)
        {
            return faults;
        }

        var sigma = Sample.Sigma(values) ?? 0;
        if (sigma == 0)
        {
            return StudyValues.NoScatter("values");
        }

        var mean = values.Average();
        var bias = mean - reference;
        var share = percent / 100 * tolerance;
        var spread = sigmas * sigma;
        var biasT = bias / (sigma / Math.Sqrt(values.Count));
        return new TypeOneStudy(
            values.Count,
            mean,
            sigma,
            bias,
            biasT,
            share / spread,
            (share / 2 - Math.Abs(bias)) / (spread / 2)
        );
    }
}
