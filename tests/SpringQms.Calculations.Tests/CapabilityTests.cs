using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Statistics;

namespace SpringQms.Calculations.Tests;

public class CapabilityTests
{
    private static readonly Limits Tolerance = new(73.95, 74.05);
    private static readonly Subgroup[] Rings = Groups(PistonRings.Subgroups);

    // The answers are those of the R package qcc.
    [Fact]
    public void the_piston_rings_give_the_published_limits_and_indices()
    {
        var study = Capability.Of(Rings[..25], Tolerance);
        var (mean, range) = (study.Chart.Points[0].Mean, study.Chart.Points[0].Range);

        Assert.Equal(0.009785039, study.SigmaWithin.Value, 1e-9);
        Assert.Equal(
            [74.00118, 73.98805, 74.0143],
            new[] { mean.Centre, mean.Lower, mean.Upper }.Select(value => Math.Round(value, 5))
        );
        Assert.Equal((0.02276, 0), (Math.Round(range.Centre, 8), range.Lower));
        Assert.Equal(0.04812533, range.Upper, 5e-6);
        Assert.Equal(
            [1.70, 1.66, 1.45, 1.88],
            new[] { study.Cp, study.Cpk, study.CpkLow, study.CpkHigh }.Select(index => Math.Round(index.Value, 2))
        );
        Assert.Empty(study.Notes);
    }

    [Fact]
    public void the_later_rings_leave_the_baselines_limits_at_37_38_and_39()
    {
        var study = Capability.Of(Rings, Tolerance, baseline: 25);

        Assert.Equal(["37", "38", "39"], With(study, Signal.BeyondThreeSigma));
        Assert.Equal(125, study.Count);
        Assert.Contains("signals", Assert.Single(study.Notes).En);
    }

    [Fact]
    public void performance_uses_the_overall_sigma_and_one_limit_gives_no_cp()
    {
        var values = PistonRings.Subgroups[..25].SelectMany(subgroup => subgroup).ToList();
        var sigma = Math.Sqrt((values.Sum(value => (value - 74) * (value - 74)) - 125 * 0.001176 * 0.001176) / 124);
        var lowerOnly = Capability.Of(Rings[..25], Limits.AtLeast(73.95));

        Assert.Equal(0.1 / (6 * sigma), Capability.Of(Rings[..25], Tolerance).Pp.Value, 1e-6);
        Assert.Equal((null, null, 1.74), (lowerOnly.Cp, lowerOnly.Pp, Math.Round(lowerOnly.Cpk.Value, 2)));
        Assert.Equal(0.051176 / (3 * sigma), lowerOnly.Ppk.Value, 1e-6);
    }

    [Fact]
    public void uneven_subgroups_each_use_their_own_constants()
    {
        var study = Capability.Of(
            Groups([
                [1, 3],
                [2, 3, 6],
                [4],
                [1, 2, 3, 4, 6],
            ]),
            new(0, 10)
        );
        var sigma = (2 / 1.128 + 4 / 1.693 + 5 / 2.326) / 3;

        Assert.Equal(sigma, study.SigmaWithin.Value, 1e-12);
        Assert.Equal(35 / 11.0 + 3 * sigma / Math.Sqrt(3), study.Chart.Points[1].Mean.Upper, 1e-12);
        Assert.Null(study.Chart.Points[2].Range);
    }

    [Fact]
    public void single_values_go_on_an_individuals_chart()
    {
        var study = Capability.Of(Singles(5, 6, 4, 5, 7, 5, 4, 6, 5, 3), new(0, 10));

        Assert.Equal(ChartKind.Individuals, study.Chart.Kind);
        Assert.Equal(14 / 9.0 / 1.128, study.SigmaWithin.Value, 1e-12);
        Assert.Equal(3.267 * 14 / 9, study.Chart.Points[1].Range.Upper, 0.005);
    }

    // The 22 moving ranges add up to 4.31, and the 23 values to 887.78.
    [Theory]
    [InlineData(null)]
    [InlineData(ChartKind.MeansAndRanges)]
    public void one_close_subgroup_among_single_springs_does_not_set_sigma(ChartKind? asked)
    {
        int[] hundredths = [62, 41, 77, 55, 36, 69, 84, 48, 59, 73, 44, 66, 52, 81, 39, 60, 71, 46, 57, 75];
        var inspections = Groups([
            [38.60, 38.61, 38.62],
            .. hundredths.Select(one => new[] { 38 + one / 100.0 }),
        ]);

        var study = Capability.Of(inspections, new(38.3, 38.9), asked);

        Assert.Equal((0.57, 0.74), (Math.Round(study.Cpk.Value, 2), Math.Round(study.Ppk.Value, 2)));
        Assert.Equal(ChartKind.Individuals, study.Chart.Kind);
        Assert.Equal([1, 1, 1, .. Enumerable.Range(2, 20)], study.Chart.Points.Select(point => point.Subgroup.Value));
        Assert.Contains("Go by the lower index", study.Warning.En);
    }

    // The 18 moving ranges add up to 8 × 0.2 + 0.1 + 9 × 0.01.
    [Fact]
    public void two_close_subgroups_that_hold_barely_half_of_the_readings_do_not_set_sigma()
    {
        var singles = Enumerable.Range(0, 9).Select(index => new[] { index % 2 == 0 ? 38.5 : 38.7 });
        var inspections = Groups([.. singles, [38.6, 38.61, 38.6, 38.61, 38.6], [38.61, 38.6, 38.61, 38.6, 38.61]]);

        var study = Capability.Of(inspections, new(38.3, 38.9));

        Assert.Equal(1.79 / 18 / 1.128, study.SigmaWithin.Value, 1e-9);
    }

    [Fact]
    public void many_close_pairs_do_not_outweigh_the_subgroups_that_hold_most_readings()
    {
        double[] wide = [.. Enumerable.Range(0, 20).Select(index => (double)index)];

        var study = Capability.Of(Groups([wide, wide, .. Enumerable.Repeat<double[]>([9, 9.1], 10)]), new(-20, 40));

        Assert.Equal((2 * 19 * 19 / 3.735 + 10 * 0.1 / 1.128) / 48, study.SigmaWithin.Value, 1e-12);
    }

    // The values alternate between 4 and 6, so each is 1 from the mean and every moving range is 2.
    [Fact]
    public void one_run_of_springs_gets_pp_ppk_and_an_individuals_chart()
    {
        double[] run = [.. Enumerable.Range(0, 50).Select(index => index % 2 == 0 ? 4.0 : 6)];

        var study = Capability.Of(Groups([run]), new(-1, 14));

        Assert.Equal(15 / (6 * Math.Sqrt(50 / 49.0)), study.Pp.Value, 1e-12);
        Assert.Equal(6 / (3 * Math.Sqrt(50 / 49.0)), study.Ppk.Value, 1e-12);
        Assert.Equal((null, null, null), (study.Cp, study.Cpk, study.Warning));
        Assert.Equal((ChartKind.Individuals, 50), (study.Chart.Kind, study.Chart.Points.Count));
        Assert.Equal(5 + 3 * 2 / 1.128, study.Chart.Points[0].Mean.Upper, 1e-12);
        Assert.Contains("one run", study.Notes[0].En);
        Assert.Equal(
            53,
            Capability
                .Of(
                    Groups([
                        [5, 5.1, 5],
                        run,
                    ]),
                    new(-1, 14)
                )
                .Chart.Points.Count
        );
    }

    [Fact]
    public void a_process_that_moves_between_inspections_is_told_to_go_by_ppk()
    {
        var drifting = Groups([.. Enumerable.Range(0, 6).Select(step => new[] { step, step + 0.1, step + 0.2 })]);

        var study = Capability.Of(drifting, new(-5, 10));

        Assert.Contains("Go by Ppk", study.Warning.En);
        Assert.Equal(study.Warning, study.Notes[0]);
    }

    [Fact]
    public void one_range_among_ranges_of_zero_gives_no_cpk()
    {
        var study = Capability.Of(
            Groups([
                [5, 5.1],
                [4, 4],
                [6, 6],
                [5, 5],
                [7, 7],
                [],
            ]),
            new(0, 10)
        );

        Assert.Equal((null, null), (study.Cp, study.Cpk));
        Assert.Equal(1.428, study.Ppk.Value, 0.001);
        Assert.Contains("too coarse", study.Notes[0].En);
    }

    // The baseline alternates about 0 with a moving range of 1.128, so sigma is 1.
    [Theory]
    [InlineData(Signal.BeyondThreeSigma, new[] { -1, -3.1 })]
    [InlineData(Signal.TwoOfThree, new[] { 2.1, 0, 2.1 })]
    [InlineData(Signal.FourOfFive, new[] { 1.1, 1.1, -0.5, 1.1, 1.1 })]
    [InlineData(Signal.EightOnOneSide, new[] { 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1 })]
    [InlineData(Signal.RangeOutOfLimits, new[] { 1.9, -1.9 })]
    public void each_rule_marks_the_point_that_completes_it_and_no_other(Signal signal, double[] later)
    {
        var baseline = Enumerable.Range(0, 10).Select(index => index % 2 == 0 ? 0.564 : -0.564);

        var points = Capability.Of(Singles([.. baseline, .. later]), new(-9, 9), baseline: 10).Chart.Points;

        Assert.Equal([signal], points[^1].Signals);
        Assert.All(points.SkipLast(1), point => Assert.Empty(point.Signals));
    }

    [Fact]
    public void where_no_index_can_be_given_the_reason_is()
    {
        Unrated("Too few", Capability.Of([], Tolerance));
        Unrated(
            "Too few",
            Capability.Of(
                Groups([
                    [.. Enumerable.Range(0, 9).Select(index => 74 + index / 1000.0)],
                ]),
                Tolerance
            )
        );
        Unrated(
            "too coarse",
            Capability.Of(
                Groups([
                    [74, 74, 74, 74, 74],
                    [74.01, 74.01, 74.01, 74.01, 74.01],
                ]),
                Tolerance
            )
        );
        Unrated("no tolerance", Capability.Of(Rings, default));

        static void Unrated(string reason, Capability study)
        {
            Assert.Equal((null, null, null, null), (study.Cp, study.Cpk, study.Pp, study.Ppk));
            Assert.Contains(reason, Assert.Single(study.Notes).En);
        }
    }

    private static Subgroup[] Groups(double[][] values) =>
        [.. values.Select((subgroup, index) => new Subgroup($"{index + 1}", subgroup))];

    private static Subgroup[] Singles(params double[] values) => Groups([.. values.Select(value => new[] { value })]);

    private static IEnumerable<string> With(Capability study, Signal signal) =>
        study.Chart.Points.Where(point => point.Signals.Contains(signal)).Select(point => point.Label);
}
