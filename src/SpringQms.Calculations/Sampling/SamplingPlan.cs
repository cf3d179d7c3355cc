using MathNet.Numerics.Distributions;

namespace SpringQms.Calculations.Sampling;

/// <summary>An inspection level of MIL-STD-105E. A higher one takes a larger sample; II is the usual one.</summary>
public enum InspectionLevel
{
    /// <summary>Special level S-1.</summary>
    S1,

    /// <summary>Special level S-2.</summary>
    S2,

    /// <summary>Special level S-3.</summary>
    S3,

    /// <summary>Special level S-4.</summary>
    S4,

    /// <summary>General level I.</summary>
    I,

    /// <summary>General level II.</summary>
    II,

    /// <summary>General level III.</summary>
    III,
}

/// <summary>Which of MIL-STD-105E's tables a plan is from.</summary>
public enum InspectionSeverity
{
    /// <summary>Table II-A.</summary>
    Normal,

    /// <summary>Table II-B, after lots have been rejected.</summary>
    Tightened,

    /// <summary>Table II-C. It is looked up, but no lot is switched to it.</summary>
    Reduced,
}

/// <summary>A single sampling plan of MIL-STD-105E.</summary>
/// <param name="CodeLetter">The letter of table I for the lot's size and the level.</param>
/// <param name="SampleSize">How many to take. It is at most the lot.</param>
/// <param name="Accept">The most defectives with which the lot is accepted.</param>
/// <param name="Reject">The fewest with which it is rejected.</param>
/// <param name="Aql">The acceptable quality level: per cent defective, or above 10 defects in a hundred units.</param>
public sealed record SamplingPlan(string CodeLetter, int SampleSize, int Accept, int Reject, double Aql)
{
    /// <summary>Above this AQL the standard counts defects, of which one unit may have several.</summary>
    public const double HighestPercentDefective = 10;

    public static IReadOnlyList<double> Aqls => SamplingTables.Aqls;

    /// <summary>
    /// The chance that a lot is accepted, against the quality of the process. Defects follow Poisson's law.
    /// </summary>
    public IReadOnlyList<OperatingPoint> OperatingCurve =>
        Aql > HighestPercentDefective
            ? OperatingPoint.Curve(rate => Poisson.CDF(rate * SampleSize, Reject - 1), worst: double.MaxValue)
            : OperatingPoint.CurveOf(SampleSize, Reject - 1);

    public static Result<SamplingPlan> For(int lotSize, double aql, InspectionLevel level, InspectionSeverity severity)
    {
        var faults = new FaultList();
        if (lotSize < 1)
        {
            faults.Add(InputCodes.OutOfRange, "lotSize", Translate("must be greater than zero"));
        }

        if (!Aqls.Contains(aql))
        {
            var known = Text.Join("; ", Aqls.Select(Figures.Exact));
            faults.Add(InputCodes.OutOfRange, "aql", Translate($"MIL-STD-105E has plans only for {known}"));
        }

        if (faults.Count > 0)
        {
            return faults;
        }

        var letter = SamplingTables.CodeLetter(lotSize, level);
        var (size, accept, reject) = SamplingTables.Plan(severity, letter, aql);
        return new SamplingPlan(letter, Math.Min(size, lotSize), accept, reject, aql);
    }

    /// <summary>The sample of the lot's code letter under normal inspection, whatever the AQL.</summary>
    public static int SampleOf(int lotSize, InspectionLevel level) =>
        Math.Min(lotSize, SamplingTables.SizeOf(SamplingTables.CodeLetter(lotSize, level)));
}
