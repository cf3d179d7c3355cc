using MathNet.Numerics.Distributions;

namespace SpringQms.Calculations.Statistics;

/// <summary>A line of the table of an analysis of variance.</summary>
/// <param name="Key">"appraiser", "part", "interaction" or "equipment".</param>
/// <param name="DegreesOfFreedom">Its degrees of freedom.</param>
/// <param name="SumOfSquares">Its sum of squares.</param>
public sealed record VarianceSource(string Key, int DegreesOfFreedom, double SumOfSquares)
{
    /// <summary>The sum of squares over the degrees of freedom; 0 without any.</summary>
    public double MeanSquare => DegreesOfFreedom == 0 ? 0 : SumOfSquares / DegreesOfFreedom;
}

/// <summary>The two-way analysis of variance of a crossed study, with parts and appraisers as random effects.</summary>
internal sealed class VarianceAnalysis
{
    // An interaction is kept unless chance would give one as strong more often than this.
    private const double Significance = 0.25;

    private readonly CrossedStudy study;
    private readonly VarianceSource appraiser;
    private readonly VarianceSource part;
    private readonly VarianceSource interaction;
    private readonly VarianceSource equipment;

    public VarianceAnalysis(CrossedStudy study)
    {
        this.study = study;
        var parts = study.PartMeans.Length;
        var appraisers = study.AppraiserMeans.Length;
        var betweenCells = study.Trials * Squares(study.Cells.Select(cell => cell.Values.Average()), study.Mean);
        var withinCells = study.Cells.Sum(cell => Squares(cell.Values, cell.Values.Average()));

        appraiser = new("appraiser", appraisers - 1, parts * study.Trials * Squares(study.AppraiserMeans, study.Mean));
        part = new("part", parts - 1, appraisers * study.Trials * Squares(study.PartMeans, study.Mean));
        var unexplained = Math.Max(0, betweenCells - appraiser.SumOfSquares - part.SumOfSquares);
        interaction = new("interaction", (parts - 1) * (appraisers - 1), unexplained);
        equipment = new("equipment", study.Cells.Length * (study.Trials - 1), withinCells);
    }

    public IReadOnlyList<VarianceSource> Sources => [appraiser, part, interaction, equipment];

    public bool IsInteractionPooled => interaction.DegreesOfFreedom == 0 || ChanceOfInteraction() > Significance;

    public StudyVariation Components(double? tolerance)
    {
        var pooled =
            (interaction.SumOfSquares + equipment.SumOfSquares)
            / (interaction.DegreesOfFreedom + equipment.DegreesOfFreedom);
        var repeatability = IsInteractionPooled ? pooled : equipment.MeanSquare;
        var background = IsInteractionPooled ? pooled : interaction.MeanSquare;

        var ofInteraction = Math.Max(0, (background - repeatability) / study.Trials);
        var ofAppraisers = Math.Max(0, (appraiser.MeanSquare - background) / (study.PartMeans.Length * study.Trials));
        var ofParts = Math.Max(0, (part.MeanSquare - background) / (study.AppraiserMeans.Length * study.Trials));
        return new(Math.Sqrt(repeatability), Math.Sqrt(ofAppraisers + ofInteraction), Math.Sqrt(ofParts), tolerance);
    }

    private static double Squares(IEnumerable<double> values, double mean) => values.Sum(value => Square(value - mean));

    private double ChanceOfInteraction()
    {
        var ratio = interaction.MeanSquare / equipment.MeanSquare;
        return 1 - FisherSnedecor.CDF(interaction.DegreesOfFreedom, equipment.DegreesOfFreedom, ratio);
    }
}
