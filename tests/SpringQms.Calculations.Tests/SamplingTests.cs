using SpringQms.Calculations.Sampling;
using static SpringQms.Calculations.Sampling.InspectionSeverity;

namespace SpringQms.Calculations.Tests;

public class SamplingTests
{
    [Theory]
    [InlineData(1000, 1.0, InspectionLevel.II, Normal, "J", 80, 2, 3)]
    [InlineData(1000, 1.0, InspectionLevel.II, Tightened, "J", 80, 1, 2)]
    [InlineData(1000, 1.0, InspectionLevel.II, Reduced, "J", 32, 1, 3)]
    [InlineData(1201, 2.5, InspectionLevel.II, Normal, "K", 125, 7, 8)]
    [InlineData(1200, 0.40, InspectionLevel.II, Normal, "J", 125, 1, 2)]
    [InlineData(600_000, 0.65, InspectionLevel.III, Normal, "R", 2000, 21, 22)]
    [InlineData(500, 4.0, InspectionLevel.S2, Normal, "C", 3, 0, 1)]
    [InlineData(10, 0.10, InspectionLevel.II, Normal, "B", 10, 0, 1)]
    [InlineData(1, 1.0, InspectionLevel.I, Normal, "A", 1, 0, 1)]
    public void a_plan_is_the_standards_and_takes_no_more_than_the_lot(
        int lot,
        double aql,
        InspectionLevel level,
        InspectionSeverity severity,
        string letter,
        int size,
        int accept,
        int reject
    )
    {
        Assert.Equal(new(letter, size, accept, reject, aql), SamplingPlan.For(lot, aql, level, severity).OrThrow());
    }

    [Fact]
    public void an_aql_between_the_standards_is_refused()
    {
        Assert.Equal(
            ["lotSize", "aql"],
            SamplingPlan.For(0, 1.2, InspectionLevel.II, Normal).Faults.Select(fault => fault.Field)
        );
    }

    [Fact]
    public void the_operating_curve_is_the_chance_of_at_most_the_accepted_defectives()
    {
        var curve = SamplingPlan.For(1000, 1.0, InspectionLevel.II, Normal).OrThrow().OperatingCurve;

        Assert.All(curve, point =>
        {
            var (p, q) = (point.PercentDefective / 100, 1 - point.PercentDefective / 100);
            Assert.Equal(
                Math.Pow(q, 80) + 80 * p * Math.Pow(q, 79) + 80 * 79 / 2 * p * p * Math.Pow(q, 78),
                point.Acceptance,
                1e-9
            );
        });
        Assert.InRange(curve[^1].Acceptance, 0, 0.01);
    }

    [Fact]
    public void every_plan_has_a_curve_that_never_rises()
    {
        int[] lots = [1, 5, 100, 5000, 1_000_000];
        var plans =
            from lot in lots
            from aql in SamplingPlan.Aqls
            from severity in Enum.GetValues<InspectionSeverity>()
            select SamplingPlan.For(lot, aql, InspectionLevel.II, severity).OrThrow();

        Assert.All(plans.Select(plan => plan.OperatingCurve), curve =>
            Assert.All(curve.Zip(curve.Skip(1)), step =>
                Assert.InRange(step.Second.Acceptance, -1e-12, step.First.Acceptance + 1e-12)
            )
        );
    }

    // A lot is accepted (a) or rejected (r); a capital letter is one that was inspected under the tightened plan.
    [Theory]
    [InlineData("", Normal, false)]
    [InlineData("raaar", Tightened, false)]
    [InlineData("raaaar", Normal, false)]
    [InlineData("rrAAAA", Tightened, false)]
    [InlineData("AAAA", Tightened, false)]
    [InlineData("rrAAAAA", Normal, false)]
    [InlineData("rraAAAA", Tightened, false)]
    [InlineData("rrAAAARAAAA", Tightened, false)]
    [InlineData("rrAAAAAr", Normal, false)]
    [InlineData("rrRARARARAR", Tightened, true)]
    public void severity_follows_the_lots_before(string lots, InspectionSeverity severity, bool isDiscontinued)
    {
        var history = lots.Select(lot => new SampledLot(lot is 'a' or 'A', char.IsUpper(lot) ? Tightened : Normal));

        Assert.Equal(new(severity, isDiscontinued), Switching.After([.. history]));
    }
}
