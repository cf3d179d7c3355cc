using SpringQms.Calculations.Statistics;

namespace SpringQms.Calculations.Tests;

public class GaugeStudyTests
{
    private static readonly GaugeStudy Aiag = GaugeStudy.Of(StudyData.Aiag, tolerance: 8).OrThrow();

    [Fact]
    public void the_analysis_of_variance_gives_aiags_figures()
    {
        var found = Aiag.Anova;

        Assert.Equal(
            [(2, 3.1673), (9, 88.3619), (18, 0.3590), (60, 2.7589)],
            Aiag.Sources.Select(source => (source.DegreesOfFreedom, Math.Round(source.SumOfSquares, 4)))
        );
        Assert.True(Aiag.IsInteractionPooled);
        Assert.Equal(0.199933, found.Repeatability, 1e-6);
        Assert.Equal(0.226838, found.Reproducibility, 1e-6);
        Assert.Equal(1.042327, found.PartVariation, 1e-6);
        Assert.Equal((27.9, 4), (Math.Round(found.PercentGrr, 1), found.DistinctCategories));
        Assert.Equal(100 * 6 * 0.302373 / 8, found.PercentOfTolerance.Value, 1e-3);
    }

    // The manual rounds its factors to four digits.
    [Fact]
    public void means_and_ranges_give_aiags_figures()
    {
        var found = Aiag.AverageAndRange;

        Assert.Equal(0.20188, found.Repeatability, 5e-5);
        // The manual rounds its means and factors on the way; its own formula, unrounded, gives 0.22968.
        Assert.Equal(0.22963, found.Reproducibility, 1e-4);
        Assert.Equal(1.10456, found.PartVariation, 2e-4);
        Assert.Equal((26.68, 5), (Math.Round(found.PercentGrr, 2), found.DistinctCategories));
        Assert.Equal("B 4", Assert.Single(Aiag.Chart.Points, point => point.Signals.Count > 0).Label);
    }

    // The cells' means are 1, 5, 3 and 3, each ±0.1: mean squares of 0 for appraisers, 8 for parts, 8 for the
    // interaction and 0.02 within.
    [Fact]
    public void a_strong_interaction_counts_as_reproducibility()
    {
        (string Appraiser, string Part, double Mean)[] cells =
        [
            ("A", "1", 1),
            ("A", "2", 5),
            ("B", "1", 3),
            ("B", "2", 3),
        ];
        var readings = cells.SelectMany(cell =>
            new StudyReading[]
            {
                new(cell.Part, cell.Appraiser, cell.Mean - 0.1),
                new(cell.Part, cell.Appraiser, cell.Mean + 0.1),
            }
        );

        var study = GaugeStudy.Of([.. readings]).OrThrow();

        Assert.False(study.IsInteractionPooled);
        Assert.Equal(Math.Sqrt(0.02), study.Anova.Repeatability, 1e-9);
        Assert.Equal(Math.Sqrt((8 - 0.02) / 2), study.Anova.Reproducibility, 1e-9);
    }

    [Fact]
    public void one_appraiser_has_repeatability_alone()
    {
        var study = GaugeStudy.Of(StudyData.Aiag[..30]).OrThrow();

        Assert.Equal((0, 0), (study.Anova.Reproducibility, study.AverageAndRange.Reproducibility));
    }

    [Fact]
    public void a_study_with_a_gap_or_without_scatter_is_refused()
    {
        Assert.Contains("C has 2 readings of part 10", GaugeStudy.Of(StudyData.Aiag[..^1]).Faults[0].Message.En);
        Assert.Contains(
            "too coarse",
            GaugeStudy.Of([.. StudyData.Aiag.Select(reading => reading with { Value = 1 })]).Faults[0].Message.En
        );
        Assert.Contains("too coarse", TypeOneStudy.Of(new(1, 1, [1, 1, 1])).Faults[0].Message.En);
        Assert.False(TypeOneStudy.Of(new(1, 1, [1, double.NaN])).IsAccepted);
        Assert.False(GaugeStudy.Of([]).IsAccepted);
    }

    [Theory]
    [InlineData(20, 6, 1.19, 1.15)]
    [InlineData(15, 4, 1.34, 1.27)]
    public void a_type_1_study_gives_the_published_indices(double percent, double sigmas, double cg, double cgk)
    {
        var study = TypeOneStudy.Of(new(-4, 15, StudyData.TypeOne, percent, sigmas)).OrThrow();

        Assert.Equal((cg, cgk), (Math.Round(study.Cg, 2), Math.Round(study.Cgk, 2)));
        Assert.Equal(0.420014577, study.Sigma, 1e-9);
        Assert.Equal(0.909105738, study.BiasT, 1e-9);
    }

    // A double holds 10000000.1 to about 1e-9, which bounds what any program can find.
    [Theory]
    [InlineData("NumAcc1", 10000002, 1, 1e-14)]
    [InlineData("NumAcc2", 1.2, 0.1, 1e-13)]
    [InlineData("NumAcc3", 1000000.2, 0.1, 1e-9)]
    [InlineData("NumAcc4", 10000000.2, 0.1, 1e-8)]
    [InlineData("Michelson", 299.8524, 0.0790105478190518, 1e-12)]
    [InlineData("Mavro", 2.001856, 0.000429123454003053, 1e-12)]
    public void the_mean_and_the_deviation_are_nists_certified_ones(
        string name,
        double mean,
        double sigma,
        double relativeError
    )
    {
        double[] values = name switch
        {
            "NumAcc1" => [10000001, 10000003, 10000002],
            "Michelson" => StudyData.Michelson,
            "Mavro" => StudyData.Mavro,
            _ =>
            [
                mean,
                .. Enumerable.Range(0, 1000).Select(at => (double)((decimal)mean + (at % 2 == 0 ? -0.1m : 0.1m))),
            ],
        };

        var study = TypeOneStudy.Of(new(mean, 1, values)).OrThrow();

        Assert.Equal(mean, study.Mean, mean * 1e-13);
        Assert.Equal(sigma, study.Sigma, sigma * relativeError);
    }
}
