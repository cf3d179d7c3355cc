using static SpringQms.Calculations.Tests.Calculated;

namespace SpringQms.Calculations.Tests.Kinds;

public class StrandedTests
{
    [Fact]
    public void a_three_strand_spring_has_its_own_solid_length_norm_and_critical_velocity()
    {
        var stranded = Load("stranded-spring");
        var solid = 36.5 * 3.1 * (1.023 - 0.002 * (13.9 / 3.1 - 4) / 0.5);
        var force = 0.15278 * (313 - solid);

        Near(solid, stranded.Value("solidLength"), 1e-9);
        Near(0.6 * 230, stranded.Check("stress").Limit);
        Near(1.82 * force * 4.48387 / 1.96 * (1 - 25.5143 / force) / 3.3, stranded.Value("criticalVelocity"), 0.005);
    }
}
