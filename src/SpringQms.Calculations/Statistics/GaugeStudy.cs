namespace SpringQms.Calculations.Statistics;

/// <summary>One reading of a study of repeatability and reproducibility.</summary>
/// <param name="Part">Which part was measured.</param>
/// <param name="Appraiser">Who measured it.</param>
/// <param name="Value">What they read.</param>
public sealed record StudyReading(string Part, string Appraiser, double Value);

/// <summary>The scatter of a study's readings by its sources, as standard deviations.</summary>
/// <param name="Repeatability">Of the gauge, in one person's hands.</param>
/// <param name="Reproducibility">Between the appraisers, with their interaction with the parts.</param>
/// <param name="PartVariation">Between the parts.</param>
/// <param name="Tolerance">The width of the tolerance, if one was given.</param>
public sealed record StudyVariation(
    double Repeatability,
    double Reproducibility,
    double PartVariation,
    double? Tolerance
)
{
    /// <summary>Repeatability and reproducibility together.</summary>
    public double Grr => double.Hypot(Repeatability, Reproducibility);

    /// <summary>All three together.</summary>
    public double TotalVariation => double.Hypot(Grr, PartVariation);

    /// <summary>GRR in per cent of the total.</summary>
    public double PercentGrr => 100 * Grr / TotalVariation;

    /// <summary>Six GRR in per cent of the tolerance; null without one.</summary>
    public double? PercentOfTolerance => 100 * 6 * Grr / Tolerance;

    /// <summary>
    /// How many classes of parts the gauge tells apart: 1.41 times the parts' scatter over GRR, cut to a whole number.
    /// </summary>
    public int DistinctCategories => (int)(1.41 * PartVariation / Grr);
}

/// <summary>Repeatability and reproducibility, by both methods of AIAG's MSA manual.</summary>
/// <param name="Anova">By analysis of variance.</param>
/// <param name="AverageAndRange">By means and ranges, which sees no interaction.</param>
/// <param name="Sources">The table of the analysis of variance.</param>
/// <param name="IsInteractionPooled">
/// Whether the interaction was too weak to tell from repeatability, and so was counted with it.
/// </param>
/// <param name="Chart">The mean and the range of each appraiser's readings of each part.</param>
public sealed record GaugeStudy(
    StudyVariation Anova,
    StudyVariation AverageAndRange,
    IReadOnlyList<VarianceSource> Sources,
    bool IsInteractionPooled,
    ControlChart Chart
)
{
    public static Result<GaugeStudy> Of(IReadOnlyList<StudyReading> readings, double? tolerance = null) =>
        CrossedStudy
            .Read(readings, tolerance)
            .Map(study =>
            {
                var variance = new VarianceAnalysis(study);
                var byRanges = ByRanges(study, tolerance);
                var chart = ChartOf(study, byRanges.Repeatability);
                return new GaugeStudy(
                    variance.Components(tolerance),
                    byRanges,
                    variance.Sources,
                    variance.IsInteractionPooled,
                    chart
                );
            });

    private static StudyVariation ByRanges(CrossedStudy study, double? tolerance)
    {
        var repeatability = study.Cells.Average(cell => Sample.Range(cell.Values)) / NormalRange.Mean(study.Trials);
        var ofAppraisers = SigmaOf(study.AppraiserMeans);
        var reproducibility = Square(ofAppraisers) - Square(repeatability) / (study.PartMeans.Length * study.Trials);
        return new(repeatability, Math.Sqrt(Math.Max(0, reproducibility)), SigmaOf(study.PartMeans), tolerance);

        static double SigmaOf(double[] means) =>
            means.Length < 2 ? 0 : Sample.Range(means) / NormalRange.RootMeanSquare(means.Length);
    }

    // Parts are meant to differ, so a mean beyond its limits is no signal here.
    private static ControlChart ChartOf(CrossedStudy study, double repeatability)
    {
        var chart = ControlChart.Of(ChartKind.MeansAndRanges, study.Cells, study.Mean, repeatability);
        var points = chart.Points.Select(point =>
            point with
            {
                Signals = [.. point.Signals.Intersect([Signal.RangeOutOfLimits])],
            }
        );
        return chart with { Points = [.. points] };
    }
}
