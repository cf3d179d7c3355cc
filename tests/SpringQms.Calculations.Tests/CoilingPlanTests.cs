using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;
using static SpringQms.Calculations.Tests.Calculated;

namespace SpringQms.Calculations.Tests;

public class CoilingPlanTests
{
    [Fact]
    public void the_mandrel_fits_the_bore()
    {
        var plan = Valve.Assess().CoilingPlan;

        Near(34 / 1.10, plan.CoilingMeanDiameter, 1e-9);
        Near(34 / 1.10 - 4.5, plan.MandrelDiameter, 1e-9);
    }

    [Theory]
    [InlineData(100, 1.05)]
    [InlineData(150, 1.05)]
    [InlineData(150.1, 1.10)]
    [InlineData(175, 1.10)]
    [InlineData(200, 1.12)]
    [InlineData(225, 1.14)]
    [InlineData(250, 1.16)]
    [InlineData(275, 1.18)]
    [InlineData(300, 1.20)]
    [InlineData(301, 1.22)]
    [InlineData(99, null)]
    public void each_band_of_spring_back_includes_its_upper_end_in_both_unit_systems(double kgf, double? factor)
    {
        var inKgf = Torsional with { Material = Torsional.Material with { TensileStrength = kgf } };
        var inNewtons = Torsional with
        {
            Units = UnitSystem.Newton,
            Material = Torsional.Material with { TensileStrength = kgf * 9.80665, ElasticModulus = null },
        };

        Assert.All([inKgf, inNewtons], drawing =>
            Assert.Equal(factor, drawing.Assess().CoilingPlan.Quantities.ValueOf("springBack"))
        );
    }

    [Fact]
    public void without_the_wires_strength_the_mandrel_is_asked_for_not_guessed()
    {
        var plan = (
            Valve with
            {
                Material = new() { Designation = "Сплав X", ShearModulus = 8000 },
            }
        ).Assess().CoilingPlan;

        Assert.Null(plan.MandrelDiameter);
        Assert.Contains(plan.Instructions, instruction => instruction.Text.En.Contains("material.tensileStrength"));
    }

    [Fact]
    public void machines_match_on_kind_wire_diameter_and_length()
    {
        Assert.Equal(["ПНА-4", "С136-00", "А5218"], Domestic(Valve));
        Assert.Equal(
            ["ПНА-4", "А5218"],
            Domestic(Valve.Compression(spring => spring with { TotalCoils = 15, FreeLength = 90 }))
        );
        Assert.Equal(["А5014", "ВНА-5", "А5816"], Domestic(Tractor));
        Assert.Empty(Torsional.Assess().CoilingPlan.Machines);

        static IEnumerable<string> Domestic(Drawings.Drawing drawing) =>
            drawing
                .Assess()
                .CoilingPlan.Machines.Where(machine => machine.Source.EndsWith("10.6.1", StringComparison.Ordinal))
                .Select(machine => machine.Model);
    }

    [Fact]
    public void the_load_test_and_its_tester_follow_the_kind()
    {
        var (valve, tractor, torsion) = (
            Valve.Assess().CoilingPlan,
            Tractor.Assess().CoilingPlan,
            Torsional.Assess().CoilingPlan
        );

        Near(36, valve.Quantities.ValueOf("loadTestLength"));
        Near(157.5 * 1.05, tractor.Quantities.ValueOf("loadTestLength"));
        Near(189.333 * 1.05, torsion.Quantities.ValueOf("loadTestMoment"));
        Assert.Equal(
            ["SF202", "SF202", "ТО14ЭЛ"],
            new[] { valve, tractor, torsion }.Select(plan => plan.Testers[0].Model)
        );
        Assert.Equal("SF201", Load("cyclic-compression-spring").Assess().CoilingPlan.Testers[0].Model);
    }
}
