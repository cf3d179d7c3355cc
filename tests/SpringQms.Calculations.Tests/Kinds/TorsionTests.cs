using SpringQms.Calculations.Process;
using static SpringQms.Calculations.Tests.Calculated;

namespace SpringQms.Calculations.Tests.Kinds;

public class TorsionTests
{
    [Fact]
    public void a_force_on_an_arm_is_the_moment_over_it_and_is_what_the_trial_measures()
    {
        var drawing = Case("long-torsion")
            .Twisted(spring =>
                spring with
                {
                    Arm = 50,
                    Working = new() { Angle = 360, Force = "2,3±0,3" },
                }
            );

        Near(21000.0 * 81 * 2 / (22.5 * 33 * 40) / 50, drawing.Check("force2").Actual, 1e-9);
        Assert.Contains("force2", Inspection.Toleranced(drawing.Verify()));
        Assert.Equal(
            ["force2Highest", "force2Lowest"],
            drawing.Assess().ToleranceCheck.Checks.Select(check => check.Key)
        );
        Assert.Equal(["REQUIRED spring.torsion.arm"], drawing.Twisted(spring => spring with { Arm = null }).Faults());
        Assert.Equal(
            ["CONTRADICTION spring.torsion.preload.moment"],
            drawing
                .Twisted(spring =>
                    spring with
                    {
                        Preload = new() { Angle = 9, Moment = 3 },
                    }
                )
                .Faults()
        );
    }
}
