using SpringQms.Calculations.Results;

namespace SpringQms.Calculations.Tests;

/// <summary>The valve spring is 38.5 +0.4/-0.2 across, of 4.5 mm wire, so its bore is 29.5 and its mean 34.</summary>
public class ReferenceDiameterTests
{
    [Fact]
    public void diameters_for_reference_change_neither_the_calculation_nor_what_is_judged()
    {
        var drawing = Valve.Compression(spring => spring with { InnerDiameter = "29,5*", MeanDiameter = "34*" });

        Assert.Equal(Valve.Verify().Quantities, drawing.Verify().Quantities);
        Assert.Equal(Valve.Verify().Characteristics, drawing.Verify().Characteristics);
        Assert.Equal(Outcome.Pass, drawing.Check("innerDiameter").Outcome);
    }

    [Fact]
    public void the_bore_may_be_the_size_that_is_held_and_the_outside_the_reference()
    {
        var drawing = Valve.Compression(spring => spring with { OuterDiameter = "38,5*", InnerDiameter = "29,5±0,3" });

        var bore = drawing.Verify().Characteristics.Single(one => one.Key == "innerDiameter");

        Assert.Equal((29.2, 29.8), (bore.Lower, bore.Upper));
        Assert.Equal(34, drawing.Value("meanDiameter"));
    }

    [Fact]
    public void a_reference_that_disagrees_warns_and_fails_nothing()
    {
        var drawing = Valve.Compression(spring => spring with { InnerDiameter = "27,5*" });

        Assert.Equal((Outcome.Warn, 29.5), (drawing.Check("innerDiameter").Outcome, drawing.Value("innerDiameter")));
        Assert.Equal(Conclusion.Fit, drawing.Assess().Conclusion);
    }

    [Theory]
    [InlineData("38,5", "29,5")]
    [InlineData("38,5*", "29,5*")]
    public void two_diameters_of_equal_standing_are_refused(string outer, string inner)
    {
        var drawing = Valve.Compression(spring => spring with { OuterDiameter = outer, InnerDiameter = inner });

        var fault = Assert.Single(Calculator.Verify(drawing).Faults);

        Assert.Equal(("CONTRADICTION", "spring.compression.innerDiameter"), (fault.Code, fault.Field));
        Assert.Contains("19*", fault.Cause.En);
    }
}
