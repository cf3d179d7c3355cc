using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Tolerances;

namespace SpringQms.Calculations.Tests.Kinds;

public class RingTests
{
    [Fact]
    public void a_ring_fails_on_too_large_a_mandrel_and_its_bore_is_narrowed_before_that()
    {
        var ring = Load("lock-ring");
        Drawing Over(double mandrel) =>
            ring with
            {
                Spring = new() { Ring = ring.Spring.Ring with { MandrelDiameter = mandrel } },
            };

        Assert.Equal(Verdict.Fail, Over(47).Verify().Verdict);
        Assert.Equal(
            (Verdict.Pass, ToleranceOutcome.Tightened),
            (Over(46).Verify().Verdict, Over(46).Assess().ToleranceCheck.Outcome)
        );
    }
}
