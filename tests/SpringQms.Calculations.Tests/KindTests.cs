using SpringQms.Calculations.Compression;
using SpringQms.Calculations.Conical;
using SpringQms.Calculations.Disc;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Leaf;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Spiral;
using SpringQms.Calculations.Tolerances;
using SpringQms.Calculations.Units;
using static SpringQms.Calculations.Tests.Calculated;

namespace SpringQms.Calculations.Tests;

public class KindTests
{
    // Three rows of Gutekunst's catalogue of March 2020.
    [Theory]
    [InlineData(2, 12.5, 22.5, 105, 81500, 3.709)]
    [InlineData(0.63, 8, 2.75, 13.5, 70000, 0.979)]
    [InlineData(4, 66, 3.5, 133, 70000, 2.226)]
    public void a_makers_springs_have_their_catalogue_rates(
        double wire,
        double mean,
        double coils,
        double free,
        double modulus,
        double rate
    )
    {
        var spring = new CompressionSpring
        {
            WireDiameter = wire,
            MeanDiameter = mean,
            ActiveCoils = coils,
            EndForm = EndForm.ClosedGround,
            FreeLength = free,
            Working = new() { Length = 0.8 * free },
        };
        var drawing = Valve with
        {
            Units = UnitSystem.Newton,
            Material = new() { Designation = "EN 10270", ShearModulus = modulus },
            Spring = new() { Compression = spring },
        };

        Near(rate, drawing.Value("rate"), 0.01);
    }

    // Discs of EN 16983, series A and B, at three quarters of their cone.
    [Theory]
    [InlineData(18, 9.2, 1, 1.4, 1254)]
    [InlineData(90, 46, 5, 7, 31354)]
    [InlineData(35.5, 18.3, 1.25, 2.25, 1699)]
    [InlineData(180, 92, 6, 11.1, 37502)]
    public void standard_discs_have_their_catalogue_forces(
        double outer,
        double inner,
        double thickness,
        double height,
        double force
    ) =>
        Near(
            force,
            Disc("din-disc", _ => new()
                    {
                        OuterDiameter = outer,
                        InnerDiameter = inner,
                        Thickness = thickness,
                        FreeHeight = height,
                        Working = new() { Deflection = 0.75 * (height - thickness) },
                    })
                .Value("force2"),
            0.01
        );

    [Theory]
    [InlineData(2, 1.06)]
    [InlineData(3, 1.09)]
    [InlineData(4, 1.12)]
    public void nested_discs_add_their_forces_and_their_friction(int nested, double friction)
    {
        var stack = Disc("gost-disc", disc => disc with { InSeries = 5, Nested = nested });

        Near(friction * nested * 2550.06, stack.Value("stackForce2"));
        Near(5 * (2.25 + (nested - 1) * 1.5 - 0.45), stack.Value("stackLength2"));
    }

    [Fact]
    public void mixed_discs_share_one_force_and_the_weak_ones_stop_at_flat()
    {
        var same = Disc("gost-disc", disc => disc with { InSeries = 2, OtherDiscs =
                [
                    new()
                    {
                        Thickness = 1.5,
                        FreeHeight = 2.25,
                        InSeries = 3,
                    },
                ] });
        var weak = Disc("gost-disc", disc => disc with { InSeries = 2, OtherDiscs =
                [
                    new()
                    {
                        Thickness = 1,
                        FreeHeight = 1.6,
                        InSeries = 3,
                    },
                ] });

        Near(5 * 1.8, same.Value("stackLength2"), 1e-9);
        Near(2 * 1.8 + 3 * 1.0, weak.Value("stackLength2"), 1e-9);
        Assert.Equal(
            (Outcome.Pass, Outcome.Warn),
            (same.Check("otherDiscs").Outcome, weak.Check("otherDiscs").Outcome)
        );
        Near(2 * 0.75 + 3 * 0.6, weak.Verify().Curve.Points[^1].Deflection, 1e-9);
    }

    [Theory]
    [InlineData(SpringClass.II, 2071.04)]
    [InlineData(SpringClass.I, 1112.34)]
    public void a_discs_stress_is_judged_at_the_edge_that_its_load_calls_for_against_a_given_limit(
        SpringClass springClass,
        double stress
    )
    {
        var disc = Load("gost-disc") with { SpringClass = springClass };

        Assert.Equal(springClass == SpringClass.I ? Outcome.NotRun : Outcome.Pass, disc.Check("stress").Outcome);
        Near(stress, (disc with { Material = disc.Material with { AllowableStress = 2000 } }).Check("stress").Actual);
    }

    [Fact]
    public void what_the_disc_formulas_do_not_cover_is_refused()
    {
        Assert.Equal(
            ["CONTRADICTION spring.disc.contactFlats"],
            Disc("din-disc", disc => disc with { ContactFlats = true }).Faults()
        );
        Assert.Equal(
            ["CONTRADICTION spring.disc.working.deflection"],
            Disc("din-disc", disc => disc with { Working = new() { Deflection = 0.66 } }).Faults()
        );
        Assert.Equal(["OUT_OF_RANGE spring.disc.nested"], Disc("din-disc", disc => disc with { Nested = 5 }).Faults());
        Assert.Equal(["CONTRADICTION method"], (Load("din-disc") with { Method = Method.Rtm }).Faults());
        Assert.Equal(["CONTRADICTION method"], (Valve with { Method = Method.Din2093 }).Faults());
    }

    [Fact]
    public void a_conical_curve_is_continuous_and_matches_a_coil_by_coil_integration()
    {
        var random = new CsCheck.PCG(1, 5);
        double Between(double from, double to) => double.Lerp(from, to, random.Next() / (double)uint.MaxValue);

        for (var spring = 0; spring < 60; spring++)
        {
            var (wire, large, coils) = (Between(1, 3), Between(15, 30), Between(3, 8));
            var (small, free) = (large * Between(0.3, 0.9), coils * wire * Between(2, 4));
            Verification At(double deflection) =>
                Conical(
                        new()
                        {
                            WireDiameter = wire,
                            SmallMeanDiameter = 2 * small,
                            LargeMeanDiameter = 2 * large,
                            ActiveCoils = coils,
                            FreeLength = free,
                            Working = new() { Length = free - deflection },
                        }
                    )
                    .Verify();

            // Each slice of wire deflects as a cylindrical coil of its radius, until it has used up its share of the
            // travel.
            var figures = At(1).Quantities;
            var (travel, seating) = (figures.ValueOf("totalTravel").Value, figures.ValueOf("seatingDeflection").Value);
            double Integrated(double force) =>
                Enumerable
                    .Range(0, 4000)
                    .Average(slice =>
                        Math.Min(
                            travel,
                            64
                                * force
                                * Math.Pow(double.Lerp(small, large, (slice + 0.5) / 4000), 3)
                                * coils
                                / (8000 * Math.Pow(wire, 4))
                        )
                    );

            var deflection = travel * Between(0.05, 0.999);
            Near(deflection, Integrated(At(deflection).Quantities.ValueOf("force2").Value), 1e-5);
            Near(
                At(seating - 1e-7).Quantities.ValueOf("force2").Value,
                At(seating + 1e-7).Quantities.ValueOf("force2"),
                1e-6
            );
            Assert.All(At(1).Curve.Points.Skip(1), point => Near(point.Deflection, Integrated(point.Load), 1e-5));
        }
    }

    [Fact]
    public void a_conical_spring_is_judged_at_its_maximum_point_and_without_one_when_solid()
    {
        var drawn = Load("conical-spring");

        Assert.Equal((Outcome.Pass, Outcome.Warn), (drawn.Check("stress").Outcome, drawn.Check("solidStress").Outcome));
        Assert.Equal(Outcome.Fail, Conical(drawn.Spring.Conical with { Maximum = null }).Check("stress").Outcome);
        Near(8000 * 81 / (8 * Math.Pow(34, 3) * 5) * 27, drawn.Value("estimatedForce2"), 1e-9);
    }

    [Theory]
    [InlineData(4, 4, 5.6, 0.208)]
    [InlineData(4, 8, 1.71, 0.493)]
    [InlineData(6, 4, 2.67, 0.346)]
    public void rectangular_wire_follows_the_osts_table(double width, double height, double beta, double alpha)
    {
        var drawing = Rectangular(width, height);
        var (rate, index) = (8000 * 256 / (beta * Math.Pow(34, 3) * 6), 34 / width);

        Near(rate, drawing.Value("rate"), 1e-9);
        Near(
            ((4 * index - 1) / (4 * index - 4) + 0.615 / index) * rate * 10 * 34 / (2 * alpha * 64),
            drawing.Value("stress2"),
            1e-9
        );
        Near(8 * height, drawing.Value("solidLength"), 1e-9);
    }

    [Fact]
    public void between_the_tables_rows_rectangular_wire_agrees_with_saint_venants_torsion()
    {
        // For sides of 1.2 to 1 the torsion constant is 0.166·a·b³, and a coil's rate is 4·G·J/(π·D³).
        Near(4 * 8000 * 0.166 * 4.8 * 64 / (Math.PI * Math.Pow(34, 3) * 6), Rectangular(4, 4.8).Value("rate"), 0.02);
        Assert.Equal(["CONTRADICTION spring.compression.wireHeight"], Rectangular(1, 4.1).Faults());
    }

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

    [Theory]
    [InlineData(EndForm.Open, 6, 7, (64 - 4.5) / 6)]
    [InlineData(EndForm.ThreeQuartersClosed, 7.5, 8.5, (64 - 13.5) / 5.5)]
    [InlineData(EndForm.ClosedHalfCoil, 8, 8.5, (64 - 13.5) / 6)]
    [InlineData(EndForm.Closed, 8, 9, (64 - 13.5) / 6)]
    [InlineData(EndForm.ClosedGround, 8, 7.5, (64 - 6.75) / 6)]
    [InlineData(EndForm.ThreeQuartersClosedGround, 7.5, 7, (64 - 4.5) / 6)]
    public void an_end_form_gives_the_coils_solid_length_and_pitch_of_the_osts_table(
        EndForm form,
        double total,
        double solidInWires,
        double pitch
    )
    {
        var drawing = Valve.Compression(spring =>
            spring with
            {
                EndForm = form,
                TotalCoils = null,
                GroundCoils = null,
            }
        );

        Assert.Equal((total, solidInWires * 4.5), (drawing.Value("totalCoils"), drawing.Value("solidLength")));
        Near(pitch, drawing.Value("pitch"), 1e-9);
        Assert.Contains(
            "CONTRADICTION spring.compression.totalCoils",
            Valve.Compression(spring => spring with { EndForm = form }).Faults()
        );
    }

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

    [Fact]
    public void a_conical_mandrel_is_corrected_at_its_large_end()
    {
        var trial = new TrialMeasurements(37, [], [Read("largeMeanDiameter", 44.5)]);

        Near(
            40 * 44 / 44.5 - 3,
            Correction.Calculate(Load("conical-spring").Verify(), trial, null).MandrelDiameter,
            1e-9
        );
    }

    private static Drawing Disc(string name, Func<DiscSpring, DiscSpring> change) =>
        Load(name) with
        {
            Spring = new() { Disc = change(Load(name).Spring.Disc) },
        };

    private static Drawing Leaf(Func<LeafSpring, LeafSpring> change) =>
        Load("contact-leaf") with
        {
            Spring = new() { Leaf = change(Load("contact-leaf").Spring.Leaf) },
        };

    private static Drawing Conical(ConicalSpring spring) =>
        Load("conical-spring") with
        {
            Spring = new() { Conical = spring },
        };

    private static Drawing Rectangular(double width, double height) =>
        Valve.Compression(spring =>
            spring with
            {
                WireDiameter = null,
                WireWidth = width,
                WireHeight = height,
                OuterDiameter = null,
                MeanDiameter = 34,
                FreeLength = 100,
                Preload = null,
                Working = new() { Length = 90 },
                Maximum = null,
            }
        );
}
