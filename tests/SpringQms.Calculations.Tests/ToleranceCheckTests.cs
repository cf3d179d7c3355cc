using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Tolerances;
using static SpringQms.Calculations.Tests.Calculated;

namespace SpringQms.Calculations.Tests;

// The valve spring: F2 37.733 in 34.93…40.59; it changes by 33.5405 a mm of wire, 3.32939 a mm of diameter and 1.73885
// a mm of length.
public class ToleranceCheckTests
{
    [Fact]
    public void both_of_the_rtms_examples_end_tightened()
    {
        Assert.Equal(ToleranceOutcome.Tightened, Of(Valve).Outcome);
        Assert.Equal(ToleranceOutcome.Tightened, Of(Tractor).Outcome);
    }

    [Fact]
    public void tolerances_that_keep_the_force_are_consistent()
    {
        var check = Of(
            ValveOfExactCoils.Compression(spring => spring with { FreeLength = "64±0,3" }) with
            {
                ProcessTolerances = null,
            }
        );

        Assert.Equal(ToleranceOutcome.Consistent, check.Outcome);
        Near(33.5405 * 0.02 + 3.32939 * 0.4 + 1.73885 * 0.3, check.Quantities.ValueOf("forceSpreadMinus"));
    }

    [Fact]
    public void with_none_stated_the_widest_that_fit_are_found()
    {
        // Up: (2.857 − 1.0062)/(0.6659 + 3.4777) = 0.4467. Down: (2.803 − 0.6708)/(1.3318 + 3.4777) = 0.4433, which
        // binds.
        var check = Of(ValveOfExactCoils with { ProcessTolerances = null });

        Assert.Equal(ToleranceOutcome.Tightened, check.Outcome);
        Assert.Equal(
            [
                new("wireDiameter", -0.02, 0.03, "mm", ToleranceOrigin.Drawing),
                new("meanDiameter", -0.088, 0.17, "mm", ToleranceOrigin.Widest),
                new("freeLength", -0.88, 0.88, "mm", ToleranceOrigin.Widest),
            ],
            check.Tolerances
        );
        Assert.Empty(check.Checks.Failures());
    }

    [Fact]
    public void stated_tolerances_that_break_the_band_are_infeasible()
    {
        var check = Of(
            Valve with
            {
                ProcessTolerances = new() { MeanDiameter = 0.2, FreeLength = 0.8 },
            }
        );

        Assert.Equal(ToleranceOutcome.Infeasible, check.Outcome);
        var failure = Assert.Single(check.Checks.Failures());
        Assert.Equal(("force2Highest", 40.59), (failure.Key, failure.Limit));
        Near(37.733 + 1.00622 + 0.66588 + 1.39108, failure.Actual);
    }

    [Fact]
    public void wire_alone_can_be_infeasible_and_a_tighter_one_is_the_way_out()
    {
        var coarse = Valve.Compression(spring => spring with { WireDiameter = "4,5±0,1" }) with
        {
            ProcessTolerances = null,
        };
        var measured = Of(coarse with { ProcessTolerances = new() { WireDiameter = "+0,02/-0,01" } });

        Assert.Equal(ToleranceOutcome.Infeasible, Of(coarse).Outcome);
        Assert.Equal(ToleranceOutcome.Tightened, measured.Outcome);
        Assert.Contains(measured.Notes, note => note.En.Contains("measure each wire lot"));
    }

    [Fact]
    public void a_longer_extension_spring_pulls_less()
    {
        var check = Of(
            Tractor with
            {
                ProcessTolerances = new() { MeanDiameter = 0.2, FreeLength = "+2,5/0" },
            }
        );

        Near(0.149838 * 3 + 0.17744 * 2, check.Quantities.ValueOf("forceSpreadPlus"));
        Near(0.149838 * 2 + 0.17744 * 2 + 0.190473 * 5, check.Quantities.ValueOf("forceSpreadMinus"));
    }

    [Fact]
    public void active_coils_count_only_where_they_have_a_tolerance() =>
        Near(
            1.75676 + 2 * 0.0906281,
            Of(
                Tractor.Extension(spring => spring with { ActiveCoils = "31±0,5" }) with
                {
                    ProcessTolerances = Tractor.ProcessTolerances with { ActiveCoils = 0.5 },
                }
            )
                .Quantities.ValueOf("forceSpreadPlus")
        );

    [Theory]
    [InlineData(1, 0.3, 1.0)]
    [InlineData(2, 0.5, 1.5)]
    public void sizes_without_a_tolerance_take_the_osts(int group, double diameter, double length)
    {
        var drawing = Load("cyclic-compression-spring")
            .Compression(spring =>
                spring with
                {
                    WireDiameter = "2±0,02",
                    Working = spring.Working with { Force = "6±3" },
                }
            );

        Assert.Equal(
            [
                new("meanDiameter", -diameter, diameter, "mm", ToleranceOrigin.Standard),
                new("freeLength", -length, length, "mm", ToleranceOrigin.Standard),
            ],
            Of(drawing with { AccuracyGroup = group }).Tolerances.Skip(1)
        );
    }

    [Fact]
    public void a_cell_that_the_table_has_lost_gets_the_widest_tolerance_that_fits()
    {
        // F2 = 0.380946·30 = 11.428 in 9…13.4. Wire ±0.03 moves it by 0.457, and the diameter's ±0.3 by 0.541: 0.974 is
        // left above.
        var drawing = Tractor.Extension(spring =>
            spring with
            {
                WireDiameter = "3±0,03",
                OuterDiameter = "22±0,3",
                FreeLength = 100,
                Preload = null,
                Working = new() { Length = 130, Force = "11,2±2,2" },
            }
        );

        var check = Of(drawing with { AccuracyGroup = 1, ProcessTolerances = null });

        Assert.Equal(ToleranceOutcome.Tightened, check.Outcome);
        Assert.Equal(new("freeLength", -2.5, 2.5, "mm", ToleranceOrigin.Widest), check.Tolerances[^1]);
    }

    [Fact]
    public void the_valves_total_coils_get_what_the_stated_tolerances_leave_of_the_band()
    {
        // (40.59 − 37.733 − 2.5415)/(37.733/6) = 0.0502
        Assert.Contains(
            new HeldTolerance("totalCoils", -0.05, 0.05, "coils", ToleranceOrigin.Widest),
            Of(Valve).Tolerances
        );
    }

    [Fact]
    public void the_plants_machine_or_the_stated_tolerances_may_go_below_the_floor()
    {
        var tight = Case("micron-tolerances");
        var machine = new PlantMachine
        {
            Model = "M",
            Kinds = ["compression"],
            WireDiameter = "0,5…2",
            MaxOuterDiameter = 20,
        };
        var fine = machine with { FinestDiameterTolerance = "±0,001", FinestLengthTolerance = 0.001 };
        ToleranceCheck On(PlantMachine one) =>
            Calculator.Assess(tight, new() { Machines = [one] }).OrThrow().ToleranceCheck;

        Assert.Equal((ToleranceOutcome.Tightened, fine), (On(fine).Outcome, On(fine).Machine));
        Assert.Equal(ToleranceOutcome.Infeasible, On(machine).Outcome);
        Assert.Equal(ToleranceOutcome.Infeasible, On(fine with { WireDiameter = "2…4" }).Outcome);
        Assert.Equal(
            ToleranceOutcome.Tightened,
            Of(
                tight with
                {
                    ProcessTolerances = new() { MeanDiameter = 0.001, FreeLength = 0.001 },
                }
            ).Outcome
        );
    }

    [Theory]
    [InlineData("instrument-compression-spring")]
    [InlineData("instrument-torsion-spring")]
    public void the_osts_own_springs_do_not_fail_on_a_neighbours_tolerance_added_to_our_floors(string name) =>
        Assert.Equal((ToleranceOutcome.NotRun, Lack.WireTolerance), (Of(Load(name)).Outcome, Of(Load(name)).Lacks));

    [Fact]
    public void the_preload_point_warns_but_does_not_decide() =>
        Assert.Equal(
            [Outcome.Warn, Outcome.Warn, Outcome.Pass, Outcome.Pass],
            Of(Valve).Checks.Select(check => check.Outcome)
        );

    [Fact]
    public void a_torsion_springs_moment_goes_with_the_first_power_of_its_diameter()
    {
        var check = Of(Torsional.Twisted(spring => spring with { WireDiameter = "3±0,03" }));

        Assert.Equal(ToleranceOutcome.Consistent, check.Outcome);
        Near(189.333 * (4 * 0.03 / 3 + 1.0 / 18), check.Quantities.ValueOf("momentSpreadPlus"));
    }

    private static ToleranceCheck Of(Drawing drawing) => drawing.Assess().ToleranceCheck;
}
