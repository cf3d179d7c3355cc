using SpringQms.Calculations.Compression;
using SpringQms.Calculations.Conical;
using SpringQms.Calculations.Design;
using SpringQms.Calculations.Disc;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Extension;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;
using static SpringQms.Calculations.Tests.Calculated;

namespace SpringQms.Calculations.Tests;

/// <summary>The sources' lesser rules, and what a drawing says beyond its sizes.</summary>
public class SourceRuleTests
{
    private static Drawing Hooked => Load("hooked-extension-spring");

    [Theory]
    [InlineData("Б-2-3,0 ГОСТ 9389-75", "-60…+120 °C", Outcome.Pass, null)]
    [InlineData("Б-2-3,0 ГОСТ 9389-75", "-70…+20", Outcome.Fail, -70.0)]
    [InlineData("Б-2-3,0 ГОСТ 9389-75", "не более 150", Outcome.Fail, 150.0)]
    [InlineData("51ХФА", "200", Outcome.Pass, null)]
    [InlineData("12Х18Н10Т", "-40…+200", Outcome.Warn, -40.0)]
    [InlineData("55С2", "20", Outcome.Pass, null)]
    [InlineData("55С2", "80", Outcome.Warn, 80.0)]
    public void the_temperature_is_held_to_the_materials_and_stands_open_where_that_is_unknown(
        string material,
        string range,
        Outcome outcome,
        double? at
    )
    {
        var check = (
            Tractor with
            {
                Material = new() { Designation = material },
                Duty = new() { Temperature = range },
            }
        ).Check("temperature");

        Assert.Equal((outcome, outcome == Outcome.Warn), (check.Outcome, check.Lacks is not null));
        Assert.Equal(at ?? check.Actual, check.Actual);
    }

    [Fact]
    public void the_drawings_own_requirements_go_on_the_card_and_replace_the_advice_on_coating()
    {
        var drawing = Valve.Compression(spring => spring with { Hand = Hand.Left }) with
        {
            Hardness = "44…50 HRC",
            Coating = "Хим.Фос.прм",
            TechnicalRequirements = "Наклеп дробью.\n\n Клеймить. ",
        };

        var instructions = drawing.Assess().CoilingPlan.Instructions;

        Assert.Equal(
            [
                "Направление навивки: левое.",
                "Твёрдость: 44…50 HRC",
                "Покрытие: Хим.Фос.прм",
                "Наклеп дробью.",
                "Клеймить.",
            ],
            instructions
                .Where(instruction => instruction.Source == "drawing")
                .Select(instruction => instruction.Text.Ru)
        );
        Assert.DoesNotContain(instructions, instruction => instruction.Source == "OST table 5");
        Assert.Equal(["UNREADABLE coating"], (drawing with { Coating = "a\u0000" }).Faults());
    }

    [Theory]
    [InlineData("Б-1-П-3,0 ГОСТ 9389-75", Outcome.Pass)]
    [InlineData("12Х18Н10Т", Outcome.Warn)]
    [InlineData("Сплав X", Outcome.Warn)]
    public void a_substitute_is_verified_too(string substitute, Outcome outcome)
    {
        var drawing = Case("long-torsion");

        Assert.Equal(
            outcome,
            (drawing with { Material = drawing.Material with { Substitute = substitute } }).Check("substitute").Outcome
        );
    }

    [Theory]
    [InlineData(HookForm.Bent, HookPosition.SameSide, 4.5, Outcome.Pass)]
    [InlineData(HookForm.Bent, HookPosition.SameSide, 4, Outcome.Warn)]
    [InlineData(HookForm.Bent, HookPosition.OppositeSides, 4, Outcome.Pass)]
    [InlineData(HookForm.Centred, HookPosition.SameSide, 4, Outcome.Pass)]
    [InlineData(HookForm.Centred, HookPosition.OppositeSides, 4.5, Outcome.Pass)]
    [InlineData(HookForm.Centred, HookPosition.RightAngle, 3.75, Outcome.Pass)]
    [InlineData(HookForm.Bent, HookPosition.RightAngle, 4.5, Outcome.Warn)]
    public void the_hooks_stand_as_table_10_says_for_the_coils(
        HookForm form,
        HookPosition position,
        double coils,
        Outcome outcome
    ) =>
        Assert.Equal(
            outcome,
            Hooked
                .Extension(spring =>
                    spring with
                    {
                        ActiveCoils = coils,
                        Hook = spring.Hook with { Form = form, Position = position },
                    }
                )
                .Check("hookPosition")
                .Outcome
        );

    [Fact]
    public void a_hooks_bend_gap_height_and_offset_follow_the_ost()
    {
        var hook = new Hook
        {
            Form = HookForm.Centred,
            MeanDiameter = 19,
            BendRadius = 2,
            Gap = 6,
            Height = 16,
        };
        var drawing = Tractor.Extension(spring => spring with { Hook = hook });
        var gap = drawing.Verify().Characteristics.Single(measured => measured.Key == "hookGap");

        Assert.Equal(
            (Outcome.Warn, 3, 2.5),
            (drawing.Check("hookBend").Outcome, drawing.Check("hookBend").Lower, drawing.Check("hookBend").Upper)
        );
        Assert.Equal(
            (Outcome.Warn, 22.0 / 3, 5.5, 6.5),
            (drawing.Check("hookGap").Outcome, drawing.Check("hookGap").Limit, gap.Lower, gap.Upper)
        );
        Assert.Equal((Outcome.Pass, 128), (drawing.Check("hookedLength").Outcome, drawing.Value("hookedLength")));
        Assert.Equal(0.9, drawing.Assess().CoilingPlan.Quantities.ValueOf("hookOffset"));
    }

    [Fact]
    public void a_spring_on_plugs_has_no_hook_to_leave_unproven() =>
        Assert.Equal(
            (Conclusion.Unproven, Conclusion.Fit),
            (
                Tractor.Assess().Conclusion,
                Tractor.Extension(spring => spring with { Hook = new() { Form = HookForm.Plug } }).Assess().Conclusion
            )
        );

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

    [Fact]
    public void the_load_test_stops_at_the_working_length_if_asked_or_if_the_helix_is_steeper_than_nine_degrees()
    {
        double? TestLength(Func<CompressionSpring, CompressionSpring> change) =>
            Valve.Compression(change).Assess().CoilingPlan.Quantities.ValueOf("loadTestLength");

        // 9° at a mean diameter of 34 is a pitch of 16.92, and so a free length of 110.5.
        Assert.Equal(42.3, TestLength(spring => spring with { LoadTestTo = LoadTestEnd.Working }));
        Assert.Equal(36, TestLength(spring => spring with { FreeLength = 110, Maximum = null }));
        Assert.Equal(42.3, TestLength(spring => spring with { FreeLength = 111, Maximum = null }));
    }

    [Fact]
    public void the_ends_and_the_pitch_get_the_osts_figures()
    {
        var plan = Valve
            .Compression(spring =>
                spring with
                {
                    TotalCoils = null,
                    GroundCoils = null,
                    EndForm = EndForm.ThreeQuartersClosedGround,
                }
            )
            .Assess()
            .CoilingPlan.Quantities;

        // The gap between coils is (64 − 31.5)/6 = 5.42.
        Assert.Equal((0.6, 1.125), (plan.ValueOf("pitchEvenness"), plan.ValueOf("tipThickness")));
        Near(0.25 * 32.5 / 6, plan.ValueOf("tipGap"), 1e-9);
    }

    [Fact]
    public void the_ost_advises_on_the_loads_proportions_and_a_torsion_springs_gap_and_the_rtm_on_the_group()
    {
        var byOst = Valve.Compression(spring => spring with { Preload = new() { Length = 60 } }) with
        {
            Method = Method.Ost,
        };

        Assert.Equal(
            (Outcome.Warn, Outcome.Pass),
            (byOst.Check("preloadRatio").Outcome, byOst.Check("testLoadRatio").Outcome)
        );
        Assert.Equal(Outcome.Pass, Load("instrument-torsion-spring").Check("coilGap").Outcome);
        Assert.Equal(Outcome.Warn, (Torsional with { Method = Method.Ost }).Check("coilGap").Outcome);
        Assert.Equal(
            [Outcome.Warn, Outcome.Pass, Outcome.Warn],
            Enumerable
                .Range(1, 3)
                .Select(group =>
                    (Valve with { SpringClass = SpringClass.III, AccuracyGroup = group }).Check("accuracyGroup").Outcome
                )
        );
    }

    [Theory]
    [InlineData(18, 13, Outcome.Pass, Outcome.Pass)]
    [InlineData(19, 13.1, Outcome.Warn, Outcome.Fail)]
    [InlineData(38, 5, Outcome.Fail, Outcome.Pass)]
    public void a_driving_spring_has_the_region_papers_margins(
        double resisting,
        double stroke,
        Outcome ofForce,
        Outcome ofStroke
    )
    {
        var drawing = Valve.Compression(spring => spring with { ResistingForce = resisting, RequiredStroke = stroke });

        Assert.Equal(
            (ofForce, ofStroke),
            (drawing.Check("forceMargin").Outcome, drawing.Check("strokeMargin").Outcome)
        );
    }

    [Fact]
    public void so_has_its_design_region()
    {
        var input = new DesignRegionInput
        {
            Units = UnitSystem.Newton,
            WorkingForce = 200,
            SolidForce = 300,
            ResistingForce = 100,
            Stroke = 30,
            AllowableStress = 900,
            ShearModulus = 78500,
        };

        Assert.Equal(
            [(Outcome.Warn, 1.5), (Outcome.Pass, 2)],
            DesignRegion.Of(input).OrThrow().Checks.Select(check => (check.Outcome, check.Actual))
        );
    }

    [Fact]
    public void a_discs_rate_is_the_slope_of_its_force_and_its_flat_stress_the_catalogues()
    {
        var stack = Load("disc-stack");
        Drawing At(double deflection) =>
            stack with
            {
                Spring = new()
                {
                    Disc = stack.Spring.Disc with
                    {
                        Working = new() { Deflection = deflection },
                        Maximum = null,
                    },
                },
            };
        var small = new DiscSpring
        {
            OuterDiameter = 8,
            InnerDiameter = 4.2,
            Thickness = 0.4,
            FreeHeight = 0.6,
            Working = new() { Deflection = 0.15 },
        };

        Near((At(0.301).Value("force2") - At(0.299).Value("force2")) / 0.002, At(0.3).Value("rate"), 1e-5);
        Near(At(0.3).Value("rate") / 34, At(0.3).Value("stackRate"), 1e-9);
        Near(-1605, (Load("din-disc") with { Spring = new() { Disc = small } }).Value("flatStress"), 0.005);
    }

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

    [Theory]
    [InlineData(ConeShape.ConstantPitch, true, 40)]
    [InlineData(ConeShape.ConstantPitch, false, 12)]
    [InlineData(ConeShape.ConstantAngle, true, 40)]
    [InlineData(ConeShape.ConstantAngle, true, 12)]
    [InlineData(ConeShape.ConstantAngle, false, 20)]
    public void a_cone_of_either_shape_and_wire_agrees_with_its_coils_taken_slice_by_slice(
        ConeShape shape,
        bool isRound,
        double length
    )
    {
        const int slices = 20_000;
        var cone = new ConicalSpring
        {
            SmallMeanDiameter = 30,
            LargeMeanDiameter = 70,
            ActiveCoils = 4,
            FreeLength = 50,
            ConeShape = shape,
            Working = new() { Length = length },
        };
        var spring = isRound ? cone with { WireDiameter = 3 } : cone with { WireWidth = 3, WireHeight = 3 };
        var drawing = Load("conical-spring") with { Spring = new() { Conical = spring } };
        var force = drawing.Value("force2");

        // Each slice gives way until it has used up its share of the travel: an equal one, or at a constant angle one
        // by its radius.
        var radii = Enumerable
            .Range(0, slices)
            .Select(slice => (slice + 0.5) / slices)
            .Select(along => shape == ConeShape.ConstantPitch ? 15 + 20 * along : 15 * Math.Pow(35.0 / 15, along))
            .ToList();
        var (travel, sum) = (50 - 1.25 * 3, radii.Sum());
        var deflection = radii.Sum(radius =>
            Math.Min(
                force * Math.Pow(2 * radius, 3) * (isRound ? 8 : 5.6) / (8000 * 81) * 4 / slices,
                travel * (shape == ConeShape.ConstantPitch ? 1.0 / slices : radius / sum)
            )
        );

        Near(50 - length, deflection, 1e-6);
    }
}
