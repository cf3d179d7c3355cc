using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Spiral;
using static SpringQms.Calculations.Tests.Calculated;

namespace SpringQms.Calculations.Tests.Kinds;

public class SpiralTests
{
    [Fact]
    public void a_spiral_takes_its_efficiency_from_the_lubricant_and_fails_on_too_many_turns()
    {
        var barrel = Load("barrel-spring");
        Drawing With(SpiralSpring spiral) => barrel with { Spring = new() { Spiral = spiral } };

        Near(
            43.5212 * 0.60 / 0.71,
            With(barrel.Spring.Spiral with { Efficiency = null, Lubricant = Lubricant.None }).Value("momentMin")
        );
        Assert.Equal(Outcome.Fail, With(barrel.Spring.Spiral with { WorkingTurns = 8.7 }).Check("barrelTurns").Outcome);
        Assert.Equal(
            ["CONTRADICTION spring.spiral.freeCoils"],
            With(barrel.Spring.Spiral with { FreeCoils = 15 }).Faults()
        );
    }
}
