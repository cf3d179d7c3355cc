using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Results;

namespace SpringQms.Calculations.Tests;

public class NotationTests
{
    [Theory]
    [InlineData("38,5 +0,4/-0,2", 38.5, 38.3, 38.9)]
    [InlineData("38.5+0.4-0.2", 38.5, 38.3, 38.9)]
    [InlineData(" Ø38,5\u00a0−0,2 / +0,4 ", 38.5, 38.3, 38.9)]
    [InlineData("ф22 +- 0,75", 22, 21.25, 22.75)]
    [InlineData("37,76±2,83", 37.76, 34.93, 40.59)]
    [InlineData("572 +25%/-7,5%", 572, 529.1, 715)]
    [InlineData("0,55±25%", 0.55, 0.4125, 0.6875)]
    [InlineData("20+0,5", 20, 20, 20.5)]
    [InlineData("2,0 (+0,05/–0,01)", 2, 1.99, 2.05)]
    [InlineData("20–0,5", 20, 19.5, 20)]
    [InlineData("20 0/-0,5", 20, 19.5, 20)]
    [InlineData("20 +0,5/0", 20, 20, 20.5)]
    [InlineData("20 +0,4/+0,2", 20, 20.2, 20.4)]
    [InlineData("155…170", 162.5, 155, 170)]
    [InlineData("155...170", 162.5, 155, 170)]
    [InlineData("77.5..85", 81.25, 77.5, 85)]
    [InlineData("42°36′", 42.6, 42.6, 42.6)]
    [InlineData("10°30'36\"", 10.51, 10.51, 10.51)]
    [InlineData("90°±1°30′", 90, 88.5, 91.5)]
    [InlineData("1,15", 1.15, 1.15, 1.15)]
    [InlineData("206 000", 206000, 206000, 206000)]
    public void notation_gives_its_nominal_and_exact_limits(string text, double nominal, double lower, double upper)
    {
        var size = Assert.NotNull(SizeParser.Parse(text));

        Assert.Equal(nominal, size.Nominal, 1e-12);
        Assert.Equal((lower, upper), (size.Lower, size.Upper));
    }

    [Theory]
    [InlineData("")]
    [InlineData("abc")]
    [InlineData("38,5,1")]
    [InlineData("38,5±")]
    [InlineData("38 5")]
    [InlineData("38,5 mm")]
    [InlineData("170…155")]
    [InlineData("42°61′")]
    [InlineData("20/-0,5")]
    [InlineData("5±1±2")]
    [InlineData("5 (±1")]
    [InlineData("5 ()")]
    [InlineData("5 (6)")]
    [InlineData("٣")]
    public void what_is_not_notation_is_not_guessed_at(string text) => Assert.Null(SizeParser.Parse(text));

    [Fact]
    public void a_star_marks_a_reference_value() =>
        Assert.Equal(new SizeValue(48.74, IsReference: true), SizeParser.Parse("48,74*"));

    [Fact]
    public void a_value_on_a_limit_conforms_whatever_binary_arithmetic_makes_of_it()
    {
        Assert.True(Limits.AtMost(0.3).Contains(0.1 + 0.2));
        Assert.True(Limits.AtLeast(0.1 + 0.2).Contains(0.3));
        Assert.False(Limits.AtMost(0.3).Contains(0.3000001));
    }

    [Theory]
    [InlineData(40.590004, "40.590004", "34.93…40.59")]
    [InlineData(40.589996, "40.589996", "34.93…40.59")]
    [InlineData(40.59, "40.59", "34.93…40.59")]
    [InlineData(37.733333, "37.733", "34.93…40.59")]
    public void a_value_is_shown_with_the_digits_that_its_outcome_needs(double actual, string shown, string requirement)
    {
        var check = new Check("force2", Outcome.Pass, actual, 34.93, 40.59, "kgf", "drawing");

        Assert.Equal((shown, requirement), (check.ActualText.En, check.Requirement.En));
        Assert.Equal(shown.Replace('.', ','), check.ActualText.Ru);
    }

    [Fact]
    public void a_limit_is_not_rounded_past_the_value_either()
    {
        var check = new Check("stress", Outcome.Fail, 95, null, 94.999996, "kgf/mm²", "drawing");

        Assert.Equal(("95", "≤ 94.999996"), (check.ActualText.En, check.Requirement.En));
    }

    [Theory]
    [InlineData("240-1007045-A1")]
    [InlineData(" 240 - 1007045–а1\u200b")]
    [InlineData("240-1007045-a1\t")]
    public void spellings_of_one_part_number_are_equal(string typed) =>
        Assert.Equal(Identifier.Fold("240-1007045-А1"), Identifier.Fold(typed));

    [Fact]
    public void different_part_numbers_stay_different() =>
        Assert.Distinct("77.40 77-40 7740 77/40 Б1 61 З1 31 О1 01".Split(' ').Select(Identifier.Fold));
}
