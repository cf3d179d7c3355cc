using SpringQms.Calculations.Compression;
using SpringQms.Calculations.Design;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;
using static SpringQms.Calculations.Tests.Calculated;

namespace SpringQms.Calculations.Tests;

/// <summary>Figures that name no publication were worked out separately, from the standards' formulas.</summary>
public class EuropeanTests
{
    private static Drawing Static => EnSpring with { Duty = null };

    private static Drawing Torsion =>
        Static with
        {
            Spring = new()
            {
                Torsion = new()
                {
                    WireDiameter = 3,
                    MeanDiameter = 24,
                    ActiveCoils = 6,
                    FreeAngle = 90,
                    Working = new() { Angle = 60 },
                },
            },
        };

    // Gutekunst's catalogue of 2020.
    [Theory]
    [InlineData("DH", 0, 0.2, 1.6, 18.5, 13.3, 1.758, 5.13, 5.49, 10.92, 0.08, 0.15, 0.55)]
    [InlineData("DH", 1.5, 2, 25, 22.5, 290, 104.762, 64.05, 71.58, 264.9, 0.45, 5.64, 8.77)]
    [InlineData("DH", 1.5, 5, 25, 5.5, 60, 1386.889, 41.28, 43.17, 0, 0.35, 104, 1.12)]
    [InlineData("1.4310", 1.5, 0.5, 5, 12.5, 30, 7.416, 8.81, 9.59, 17.29, 0.25, 0.57, 1.31)]
    [InlineData("1.4310", 1.5, 1.25, 8, 18.5, 47.5, 40.915, 29.36, 31.23, 26.7, 0.25, 4.51, 1.73)]
    public void a_makers_lengths_and_tolerances_come_out(
        string wire,
        double ground,
        double d,
        double mean,
        double coils,
        double free,
        double force,
        double least,
        double leastIfDynamic,
        double buckling,
        double onDiameter,
        double onForce,
        double onLength
    )
    {
        var drawing = Catalogued(wire, ground, d, mean, coils, free, least, force);

        Close(least, drawing.Value("minimumLength"));
        Close(leastIfDynamic, (drawing with { Duty = new() { Loading = Loading.Dynamic } }).Value("minimumLength"));
        Close(buckling, drawing.Verify().Quantities.ValueOf("bucklingLength") ?? 0);
        Close(onDiameter, drawing.Value("diameterTolerance"));
        Close(onForce, drawing.Value("forceTolerance2"));
        Close(onLength, drawing.Value("freeLengthTolerance"));

        static void Close(double printed, double found) =>
            Assert.Equal(printed, found, Math.Max(0.01, 0.005 * printed));
    }

    // The published output of the HeliSpring program.
    [Fact]
    public void the_published_examples_come_out()
    {
        var designed = EnSpring.Compression(spring => spring with { WireDiameter = "5±0.025", MeanDiameter = 35 });
        var extension = Static with
        {
            Material = new() { Designation = "1.4310 HS", TensileStrength = 1910 },
            Spring = new()
            {
                Extension = new()
                {
                    WireDiameter = "1.6±0.02",
                    MeanDiameter = 11.1,
                    ActiveCoils = 21,
                    FreeLength = 55,
                    InitialTension = 26.1,
                    AttainableStress = 175,
                    Working = new() { Length = 88 },
                },
            },
        };
        var door = Torsion.Twisted(spring =>
            spring with
            {
                WireDiameter = 7,
                MeanDiameter = 53,
                ActiveCoils = 168,
            }
        ) with
        {
            Material = new() { Designation = "FDSiCr" },
        };

        Near(16.181, EnSpring.Value("rate"));
        Near(15.632, designed.Value("rate"));
        Near(12.3, designed.Value("sumOfGaps"), 0.006);
        Near(57.8, designed.Value("solidLengthMax"));
        Near(70.1, designed.Value("minimumLength"), 0.001);
        Near(1.997, extension.Value("rate"));
        Near(25.4, extension.Value("attainableTension"), 0.002);
        Near(35.6, extension.Value("bodyLength"), 0.002);
        Near(92, extension.Value("force2"));
        Assert.Equal(Outcome.Warn, extension.Check("initialTension").Outcome);
        Near(5450, door.Value("rate") * 360, 0.001);
    }

    [Fact]
    public void only_a_dynamic_load_takes_the_curvature()
    {
        Near(385.49, Static.Value("stress2"));
        Near(463.59, EnSpring.Value("stress2"));
        Near(550.87, EnSpring.Value("solidStress"));
        Near(715.28, Torsion.Value("stress2"));
        Near(796.18, Torsion.Twisted(spring => spring with { Unwinds = true }).Value("stress2"));
        Near(463.59, (EnSpring with { Duty = new() { Cycles = 1e5 } }).Value("stress2"));
        Assert.Equal(
            ["CONTRADICTION duty.loading"],
            (
                EnSpring with
                {
                    Duty = new() { Cycles = 1e5, Loading = Loading.Static },
                }
            ).Faults()
        );
    }

    [Fact]
    public void growth_frequency_and_the_modulus_when_hot_are_given()
    {
        Near(0.16287, EnSpring.Value("diameterGrowth"));
        Near(159.42, EnSpring.Value("naturalFrequency"));
        Near(80277.5, (EnSpring with { Duty = new() { Temperature = "-20…80" } }).Value("modulusAtTemperature"));
    }

    [Theory]
    [InlineData(null, null, Outcome.Pass)]
    [InlineData(Seating.Pivoted, 65.221, Outcome.Pass)]
    [InlineData(Seating.FixedAndFree, 97.625, Outcome.Fail)]
    public void buckling_follows_the_seating(Seating? seating, double? length, Outcome outcome)
    {
        var drawing = Static.Compression(spring => spring with { Seating = seating });

        Assert.Equal(length ?? 0, drawing.Verify().Quantities.ValueOf("bucklingLength") ?? 0, 0.001);
        Assert.Equal(outcome, drawing.Check("buckling").Outcome);
    }

    // 0.56·Rm is 929.6 MPa, which this spring reaches 81.5 mm below its free length; 0.5·Rm takes 72.77 mm.
    [Theory]
    [InlineData(70, Outcome.Pass, Verdict.Pass)]
    [InlineData(73.2, Outcome.Warn, Verdict.Pass)]
    [InlineData(74, Outcome.Fail, Verdict.Fail)]
    public void a_spring_that_cannot_be_pressed_solid_is_judged_at_its_own_points(
        double deflection,
        Outcome working,
        Verdict verdict
    )
    {
        var drawing = Static.Compression(spring =>
            spring with
            {
                FreeLength = 150,
                Preload = null,
                Working = new() { Length = 150 - deflection },
            }
        );

        Assert.Equal((working, verdict), (drawing.Check("workingStress").Outcome, drawing.Verify().Verdict));
        Assert.Equal(Outcome.Warn, drawing.Check("solidStress").Outcome);
        Assert.Contains(drawing.Assess().CoilingPlan.Instructions, rule => rule.Text.En.Contains("not press"));
        Assert.Equal(
            Outcome.Fail,
            drawing.Compression(spring => spring with { Maximum = new() { Length = 67 } }).Check("stress").Outcome
        );
    }

    [Theory]
    [InlineData(1, 0.63, 0.25, 0.03)]
    [InlineData(null, 1, 0.5, 0.05)]
    [InlineData(3, 1.6, 1, 0.08)]
    public void the_grade_gives_the_limits_that_a_lot_is_held_to(
        int? grade,
        double factor,
        double onDiameter,
        double squareness
    )
    {
        var (verification, _, plan) = (Static with { AccuracyGroup = grade }).Assess();

        Near(34.6 + onDiameter, Held("meanDiameter").Upper, 1e-9);
        Near(46.935 * factor, verification.Quantities.ValueOf("forceTolerance2"));
        Near(2.3937 * factor, verification.Quantities.ValueOf("freeLengthTolerance"));

        // The limits are those tolerances rounded inward, by at most a hundredth of their width.
        Assert.InRange((Held("force2").Upper - Held("force2").Lower).Value / (2 * 46.935 * factor), 0.99, 1);
        Assert.InRange((Held("freeLength").Upper - Held("freeLength").Lower).Value / (2 * 2.3937 * factor), 0.99, 1);
        Near(Math.Floor(Math.Round(105.8 * squareness * 100, 6)) / 100, plan.Quantities.ValueOf("squareness"));
        var secondHand = verification.Remarks.Single(remark => remark.Kind == RemarkKind.SecondHand).Text.En;
        Assert.Equal(grade is not null, secondHand.Contains("EN 15800", StringComparison.Ordinal));

        Characteristic Held(string key) => verification.Characteristics.Single(one => one.Key == key);
    }

    [Fact]
    public void a_torsion_spring_takes_the_tolerances_of_din_2194()
    {
        Near(0.49778, Torsion.Value("diameterTolerance"));
        Near(839.54, Torsion.Value("momentTolerance2"));
        Near(26.494, Torsion.Value("freeAngleTolerance"));
        Near(1.1221, Torsion.Value("bodyLengthTolerance"));
    }

    [Fact]
    public void a_hot_coiled_spring_has_its_own_ends_gaps_and_limit()
    {
        var drawing = Catalogued("51CrV4 EN 10089", 1.5, 20, 120, 6, 250, 180, null);

        Near(151.43, drawing.Value("rate"));
        Near(144, drawing.Value("solidLength"));
        Near(16.8, drawing.Value("sumOfGaps"));
        Near(840, drawing.Check("stress").Upper);
        Assert.Equal(Outcome.Warn, drawing.Check("toleranceScope").Outcome);
    }

    [Fact]
    public void kilograms_give_the_same_spring()
    {
        var inKgf = Static with { Units = UnitSystem.Kgf };

        Assert.All(["force2", "stress2", "forceTolerance2"], key =>
            Near(Static.Value(key), inKgf.Value(key) * 9.80665, 1e-6)
        );
        Near(Static.Value("freeLengthTolerance"), inKgf.Value("freeLengthTolerance"), 1e-6);
        Near(839.54, (Torsion with { Units = UnitSystem.Kgf }).Value("momentTolerance2") * 9.80665);
    }

    [Theory]
    [InlineData("EN 10270-1 SH", 1840.0)]
    [InlineData("Draht DIN EN 10270-1-DM-3,00", 1630.0)]
    [InlineData("dh", 1840.0)]
    [InlineData("FDSiCr", 1930.0)]
    [InlineData("EN10270-2 FD SiCr", 1930.0)]
    [InlineData("EN 10270-3 1.4310", 1600.0)]
    [InlineData("X10CrNi18-8", 1600.0)]
    [InlineData("1.4310 HS", null)]
    [InlineData("EN 10270-1", null)]
    public void european_wire_is_known_under_any_method(string designation, double? weakest)
    {
        Assert.All([Method.Rtm, Method.Ost, Method.En13906], method =>
            Assert.Equal(
                weakest,
                Library
                    .Standard.Describe(designation, 3, UnitSystem.Newton, method)
                    .Quantities.ValueOf("tensileStrengthMin")
            )
        );
    }

    [Fact]
    public void the_method_refuses_what_it_has_no_formulas_for()
    {
        Assert.Contains("CONTRADICTION method", (Load("stranded-spring") with { Method = Method.En13906 }).Faults());
        Assert.Equal(
            ["REQUIRED springClass"],
            (Static with { Method = Method.Rtm }).Faults().Where(fault => fault.Contains("Class"))
        );
    }

    [Theory]
    [InlineData("compression")]
    [InlineData("extension")]
    [InlineData("torsion")]
    public void a_need_gets_drawings_without_a_class_that_pass(string kind)
    {
        var need = LoadNeed(kind) with { Method = Method.En13906, SpringClass = null, Material = null, Duty = null };

        var candidates = Designer.Design(need).OrThrow().Candidates;

        Assert.NotEmpty(candidates);
        Assert.All(candidates, one =>
        {
            Assert.True(one.Drawing.Assess().Passes);
            Assert.Null(one.Drawing.SpringClass);
            Assert.StartsWith("EN 10270", one.Drawing.Material.Designation);
        });
    }

    private static Drawing Catalogued(
        string wire,
        double ground,
        double d,
        double mean,
        double coils,
        double free,
        double length,
        double? force
    ) =>
        Static with
        {
            Material = new() { Designation = wire },
            Spring = new()
            {
                Compression = new()
                {
                    WireDiameter = d,
                    MeanDiameter = mean,
                    ActiveCoils = coils,
                    GroundCoils = ground,
                    FreeLength = free,
                    Working = new() { Length = length, Force = force is { } drawn ? (Size)drawn : null },
                },
            },
        };
}
