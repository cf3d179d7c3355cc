using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Results;

namespace SpringQms.Calculations.Tests;

public class TradeFigureTests
{
    [Theory]
    [InlineData(0.866666, "mm", "0.87")]
    [InlineData(0.012345, "mm", "0.012")]
    [InlineData(26.40909, "mm", "26.41")]
    [InlineData(911.2634, "mm", "911.3")]
    [InlineData(12345.678, "mm", "12346")]
    [InlineData(0.315, "mm", "0.315")]
    [InlineData(37.73251, "kgf", "37.73")]
    [InlineData(55.31742, "kgf/mm²", "55.3")]
    [InlineData(206000, "MPa", "206000")]
    [InlineData(-2579.372, "MPa", "-2579")]
    public void a_figure_has_the_digits_of_its_kind(double value, string unit, string shown) =>
        Assert.Equal(shown, TradeFigures.Of(value, unit).En);

    [Theory]
    [InlineData(77.50312, "77.503")]
    [InlineData(77.49961, "77.4996")]
    [InlineData(77.41234, "77.4")]
    public void it_has_more_only_where_it_would_seem_to_touch_its_limit(double value, string shown) =>
        Assert.Equal(shown, TradeFigures.Of(value, "kgf/mm²", Limits.AtMost(77.5)).En);

    [Fact]
    public void limits_are_rounded_inward_but_never_past_a_reading_that_passed()
    {
        Assert.Equal(new(33.96, 41.5), TradeFigures.Inward(new(33.95926, 41.50576), "kgf"));
        Assert.Equal(new(33.96, 41.505), TradeFigures.Inward(new(33.95926, 41.50576), "kgf", 41.503));
        Assert.Equal(new(-41.5, -33.96), TradeFigures.Inward(new(-41.50576, -33.95926), "kgf"));
    }
}
