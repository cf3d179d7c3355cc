using SpringQms.Calculations.Notation;
using SpringQms.Quality.Overview;

namespace SpringQms.Quality.Tests.Rules;

public class DriftRuleTests
{
    private static readonly Limits Tolerance = new(9, 11);

    [Fact]
    public void the_trend_is_the_least_squares_line()
    {
        double[] means = [10.0, 10.2, 10.1, 10.4, 10.3, 10.6, 10.5, 10.8];

        var trend = DriftRule.TrendOf(means, Tolerance);

        // The mean is 10.3625, and the slope is Σ(x − 3.5)·y / Σ(x − 3.5)² = 4.25 / 42.
        Assert.Equal(10.3625 - 3.5 * 4.25 / 42, trend.Start, 9);
        Assert.Equal(10.3625 + 3.5 * 4.25 / 42, trend.End, 9);
        Assert.Equal(11, trend.Limit);
        Assert.Equal(0.7143, trend.ShareOfWay, 4);
    }

    [Theory]
    [InlineData(10, -0.04, 8, 9.0, 11.0, 9.0)]
    [InlineData(10, -0.03, 8, 9.0, 11.0, null)] // It has gone 21 % of the way.
    [InlineData(10, -0.1, 7, 9.0, 11.0, null)] // Too few inspections.
    [InlineData(9.1, 0.1, 8, 9.0, 11.0, null)] // It moves towards the middle.
    [InlineData(10, 0.1, 8, 9.0, null, null)] // No limit lies that way.
    [InlineData(10, 0.1, 8, null, 11.0, 11.0)]
    [InlineData(10, 0.3, 8, 9.0, 11.0, 11.0)] // It has crossed the limit.
    [InlineData(10.9, 0, 8, 9.0, 11.0, null)]
    public void a_line_drifts_once_it_has_gone_a_quarter_of_its_way_to_a_limit(
        double start,
        double step,
        int inspections,
        double? lower,
        double? upper,
        double? towards
    )
    {
        double[] means = [.. Enumerable.Range(0, inspections).Select(place => start + step * place)];

        Assert.Equal(towards, DriftRule.TrendOf(means, new(lower, upper))?.Limit);
    }

    [Fact]
    public void a_slope_within_the_scatter_of_the_means_is_no_drift() =>
        Assert.Null(DriftRule.TrendOf([9.4, 10.6, 9.6, 10.7, 9.5, 10.8, 10.2, 10.9], Tolerance));

    [Fact]
    public void a_series_takes_the_latest_limits_and_unit_and_no_more_inspections_than_a_chart()
    {
        var series = new ProcessSeries("mm");
        series.AddEarlier([50], new(0, 99), "mm", isVoid: true);
        series.AddEarlier([10.1], Tolerance, "mm", isVoid: false);
        series.AddEarlier([0.4], new(0, 1), "in", isVoid: false);
        for (var earlier = 0; earlier < 2000; earlier++)
        {
            series.AddEarlier([10], new(8, 12), "mm", isVoid: false);
        }

        Assert.Equal((998, Tolerance, 10.1), (series.Readings, series.Limits, series.Means[^1]));
    }
}
