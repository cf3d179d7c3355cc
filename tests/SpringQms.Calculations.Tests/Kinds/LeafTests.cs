using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Leaf;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Tolerances;
using static SpringQms.Calculations.Tests.Calculated;

namespace SpringQms.Calculations.Tests.Kinds;

public class LeafTests
{
    [Theory]
    [InlineData(LeafShape.TaperedWidth, 6)]
    [InlineData(LeafShape.TaperedThickness, 8)]
    public void a_tapered_leaf_deflects_as_the_osts_formulas_94_and_96_say(LeafShape shape, double factor) =>
        Near(
            16 * Math.Pow(0.8, 3) * 10000 / (factor * Math.Pow(80, 3)),
            Leaf(leaf => leaf with { Shape = shape }).Value("rate"),
            1e-9
        );

    [Fact]
    public void a_leaf_of_round_wire_follows_formula_101()
    {
        var wire = Leaf(leaf => leaf with { Thickness = null, Width = null, WireDiameter = 2 });
        var force = 7.5 * 10000 * 16 / (6.79 * Math.Pow(80, 3));

        Near(force, wire.Value("force2"));
        Near(10.186 * force * 80 / 8, wire.Value("stress2"));
    }

    [Fact]
    public void other_kinds_get_their_tolerance_check_from_their_own_derivatives()
    {
        var check = Leaf(leaf => leaf with { Thickness = "0,8±0,02", Width = "16±0,1" }).Assess().ToleranceCheck;

        Assert.Equal(ToleranceOutcome.Consistent, check.Outcome);
        Near(0.3 * (3 * 0.02 / 0.8 + 0.1 / 16), check.Quantities.ValueOf("forceSpreadPlus"), 1e-6);
        Assert.Equal(
            ToleranceOutcome.Infeasible,
            Leaf(leaf => leaf with { Thickness = "0,8±0,06" }).Assess().ToleranceCheck.Outcome
        );
    }

    private static Drawing Leaf(Func<LeafSpring, LeafSpring> change) =>
        Load("contact-leaf") with
        {
            Spring = new() { Leaf = change(Load("contact-leaf").Spring.Leaf) },
        };

    // Mattiasson's table of 1981: F·L²/(E·J), the deflection and the shortening, both over the length.
    [Theory]
    [InlineData(1, 0.30172, 0.05643)]
    [InlineData(2, 0.49346, 0.16064)]
    [InlineData(10, 0.81061, 0.55500)]
    public void a_leaf_that_is_bent_far_follows_the_elastica(double load, double deflection, double shortening)
    {
        var leaf = Case("leaf-bent-far");
        var drawing = leaf with
        {
            Spring = new() { Leaf = leaf.Spring.Leaf with { Working = new() { Deflection = 100 * deflection } } },
        };
        var force = load * 20000 * (10 * 0.008 / 12) / 10000;

        Near(force, drawing.Value("force2"));
        Near(force * 100 * (1 - shortening) / (10 * 0.04 / 6), drawing.Value("stress2"));
    }
}
