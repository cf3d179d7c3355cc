using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Tolerances;
using SpringQms.Calculations.Units;
using static SpringQms.Calculations.Tests.Calculated;

namespace SpringQms.Calculations.Tests;

public class ConclusionTests
{
    // τ = k·8·F·D/(π·d³) at solid, with d 3.6, D 25.2 and 8 coils closed over 54.76 − 34.2 mm.
    private static readonly double SolidStress =
        (27.0 / 24 + 0.615 / 7) * 8000 * 3.6 * (54.76 - 34.2) / (Math.PI * 25.2 * 25.2 * 8);

    [Fact]
    public void the_required_strength_is_the_least_with_which_the_drawing_holds()
    {
        Outcome With(double strength) =>
            Of(DesignationOnly, material => material with { TensileStrength = strength }).Check("stress").Outcome;
        var required = DesignationOnly.Value("requiredTensileStrength");

        Near(SolidStress / 0.5, required, 1e-9);
        Assert.Equal((Outcome.Pass, Outcome.Fail), (With(required), With(required * 0.999)));
    }

    [Fact]
    public void the_required_tolerance_is_the_widest_with_which_the_drawing_holds()
    {
        ToleranceOutcome With(double deviation) =>
            DesignationOnly
                .Compression(spring => spring with { WireDiameter = FormattableString.Invariant($"3.6±{deviation}") })
                .Assess()
                .ToleranceCheck.Outcome;
        var required = DesignationOnly.Value("requiredWireTolerance");

        Assert.Equal(
            (ToleranceOutcome.Tightened, ToleranceOutcome.Infeasible),
            (With(required), With(required * 1.01))
        );
    }

    // Class 2 wire has 140 at 5 mm and up to 1770 MPa, 180.5, at 3.6 mm. The spring's stress is 45 at a free length of
    // 68.45.
    [Theory]
    [InlineData(69, Outcome.Pass, Conclusion.Fit)]
    [InlineData(71, Outcome.NotRun, Conclusion.Unproven)]
    [InlineData(90, Outcome.NotRun, Conclusion.Unproven)]
    [InlineData(91, Outcome.Fail, Conclusion.Unfit)]
    public void a_size_between_two_known_ones_is_judged_by_both(double stress, Outcome outcome, Conclusion conclusion)
    {
        var drawing = ReadCase<Drawing[]>("drawings/designations-only")
            .Single(one => one.PartNumber == "DESIGNATION-22")
            .Compression(spring =>
                spring with
                {
                    FreeLength = 42.75 + 25.7 * stress / 45,
                    Working = new() { Length = 46.6 },
                }
            );

        Assert.Equal((outcome, conclusion), (drawing.Check("stress").Outcome, drawing.Assess().Conclusion));
    }

    [Theory]
    [InlineData(3.62, 91, Conclusion.Fit, "")]
    [InlineData(3.62, 89, Conclusion.Unfit, "requiredTensileStrength")]
    [InlineData(3.7, 150, Conclusion.Unfit, "requiredWireTolerance")]
    [InlineData(3.5, 150, Conclusion.Unfit, "requiredWireTolerance")]
    public void a_certificate_settles_what_the_card_required(
        double diameter,
        double strength,
        Conclusion conclusion,
        string failed
    )
    {
        var fit = Fit(DesignationOnly, diameter, strength);

        Assert.Equal(
            (conclusion, failed),
            (fit.Proof.Conclusion, string.Concat(fit.Checks.Failures().Select(check => check.Key)))
        );
    }

    [Fact]
    public void it_gives_the_tolerances_to_hold_with_that_wire_and_settles_nothing_else()
    {
        var hot = DesignationOnly with { Duty = new() { Temperature = 150 } };

        Assert.Equal(
            ["meanDiameter", "freeLength"],
            Fit(DesignationOnly, 3.62, 150).Tolerances.Select(held => held.Key)
        );
        Assert.Equal("temperature", Assert.Single(Fit(hot, 3.62, 150).Proof.Gaps).Key);
        Assert.Equal(Conclusion.Unproven, Fit(hot, 3.62, 150).Proof.Conclusion);
    }

    [Fact]
    public void soft_steel_that_is_hardened_after_coiling_is_neither_proven_nor_failed_by_its_certificate()
    {
        var fit = Fit(Of(DesignationOnly, _ => new() { Designation = "55С2 ГОСТ 14959" }), 3.6, 70);

        Assert.Equal((Verdict.Pass, Conclusion.Unproven), (fit.Verdict, fit.Proof.Conclusion));
    }

    [Fact]
    public void wire_outside_the_neighbours_tolerance_that_the_card_rests_on_fails()
    {
        var between = ReadCase<Drawing[]>("drawings/designations-only")
            .Single(one => one.PartNumber == "DESIGNATION-21");

        Assert.Equal((Verdict.Pass, Verdict.Fail), (Fit(between, 3.54, 160).Verdict, Fit(between, 3.55, 160).Verdict));
    }

    [Fact]
    public void a_plants_table_settles_it_for_good_and_bounds_the_sizes_between_its_rows()
    {
        PlantWire[] wires =
        [
            new() { Diameter = "3±0,02", TensileStrength = "1700…1850" },
            new() { Diameter = "4±0,03", TensileStrength = "≥ 1600" },
        ];
        var library = Library.With(
            new()
            {
                Name = "70ХГФА-Ш + 14-4-1380",
                Source = "S",
                Units = UnitSystem.Newton,
                Wires = wires,
            }
        );
        var verification = Calculator.Verify(DesignationOnly, library).OrThrow();

        Assert.Equal(Conclusion.Fit, verification.Conclusion);
        Near(0.5 * 1600 / 9.80665, verification.Checks.Single(check => check.Key == "stress").Limit, 1e-9);
        Assert.Null(library.PlantMaterialFor("70ХГФА-Ш ТУ 1"));
        Assert.Equal(
            [3, 4],
            LibraryRow
                .All(library, UnitSystem.Newton, Method.Rtm, "70хгфа")
                .Where(row => row.IsPlants)
                .Select(row => row.Size)
        );
    }

    [Fact]
    public void the_library_as_a_table_has_the_standards_rows()
    {
        var row = LibraryRow.All(Library.Standard, UnitSystem.Newton, Method.Rtm, "Б-2-П").Single(row => row.Size == 3);

        Assert.Equal(
            (1620, 1860, -0.02, 0.02),
            (row.TensileStrengthMin, row.TensileStrengthMax, row.LowerDeviation, row.UpperDeviation)
        );
    }

    [Theory]
    [InlineData(UnitSystem.Kgf, "shearModulus", 78500)]
    [InlineData(UnitSystem.Kgf, "elasticModulus", 206000)]
    [InlineData(UnitSystem.Kgf, "allowableStress", 560)]
    [InlineData(UnitSystem.Kgf, "allowableHookStress", 900)]
    [InlineData(UnitSystem.Kgf, "density", 7.85)]
    [InlineData(UnitSystem.Newton, "shearModulus", 8000)]
    [InlineData(UnitSystem.Newton, "tensileStrength", 165)]
    [InlineData(UnitSystem.Newton, "allowableStress", 96)]
    public void a_figure_in_the_other_unit_is_refused(UnitSystem units, string field, double value)
    {
        var json = FormattableString.Invariant(
            $$"""{ "designation": "Б-2-3,0 ГОСТ 9389-75", "{{field}}": {{value}} }"""
        );
        var drawing = Tractor with
        {
            Units = units,
            Material = System.Text.Json.JsonSerializer.Deserialize<Material>(json, Json.Stored),
        };

        Assert.Equal([$"OUT_OF_RANGE material.{field}"], drawing.Faults());
    }

    [Fact]
    public void so_is_one_that_the_catalogue_holds_from_before()
    {
        var material = new PlantMaterial
        {
            Name = "70ХГФА-Ш",
            Source = "S",
            Units = UnitSystem.Kgf,
            AllowableShearStress = 850,
        };

        Assert.Equal(
            "material.designation",
            Assert.Single(Calculator.Validate(DesignationOnly, Library.With(material))).Field
        );
    }

    [Fact]
    public void a_spring_that_would_be_above_its_strength_when_solid_is_not_fit_even_by_the_ost()
    {
        var drawing = Case("ost-maximum-point")
            .Compression(spring =>
                spring with
                {
                    FreeLength = 71.5,
                    Preload = null,
                    Working = new() { Length = 49.5, Force = 16 },
                    Maximum = new() { Length = 44.5 },
                }
            );

        Assert.Equal(
            (Outcome.Pass, Lack.Correction),
            (drawing.Check("stress").Outcome, drawing.Check("solidStress").Lacks)
        );
    }

    [Fact]
    public void so_are_those_of_a_duty_a_plants_material_and_a_certificate()
    {
        var faults = new FaultList();
        new Certificate("H", 3, 1700, UnitSystem.Kgf).Validate(faults, "c");
        new PlantMaterial
        {
            Name = "M",
            Source = "S",
            Units = UnitSystem.Kgf,
            Wires = [new() { Diameter = 3, TensileStrength = 1700 }],
        }.Validate(faults, "m");

        Assert.Equal(["c.tensileStrength", "m.wires[0].tensileStrength"], faults.Select(fault => fault.Field));
        Assert.Equal(
            ["OUT_OF_RANGE duty.enduranceLimit"],
            (Valve with { Duty = new() { EnduranceLimit = 540 } }).Faults()
        );
    }

    [Theory]
    [InlineData("Проволока 3,0 У8ГА ТУ 14-4-122-73")]
    [InlineData("Проволока 3,0 60С2ХА-Ш ТУ 14-4-1400-86")]
    [InlineData("Проволока 65ГА-I-К-1-3,0 ГОСТ 1071-81")]
    [InlineData("Сталь 50ХГФА ГОСТ 14959-2016")]
    [InlineData("Проволока 65С2ВА-Н-ХН-3,0 ГОСТ 14963-78")]
    [InlineData("Круг 3 ГОСТ2590-2006")]
    [InlineData("Проволока Б-2-3,0 ГОСТ9389-75")]
    [InlineData("Ст.70")]
    public void no_ordinary_spring_steel_is_refused(string designation) =>
        Assert.Equal(8000, (Tractor with { Material = new() { Designation = designation } }).Value("shearModulus"));

    [Fact]
    public void stainless_wire_of_another_standard_borrows_no_strength() =>
        Assert.Null(
            Library
                .Standard.Describe("12Х18Н10Т ГОСТ 18143-72", 3, UnitSystem.Kgf, Method.Ost)
                .Quantities.ValueOf("tensileStrengthMin")
        );

    // The sizes of MU table 2 for class II end at 12 mm with 96, and go on from 14 mm with 80.
    [Theory]
    [InlineData(79, Outcome.Pass)]
    [InlineData(90, Outcome.NotRun)]
    [InlineData(106, Outcome.Fail)]
    public void hardened_steel_between_two_rows_of_the_table_is_judged_by_both(double stress, Outcome outcome) =>
        Assert.Equal(
            outcome,
            ReadCase<Drawing[]>("drawings/designations-only")
                .Single(one => one.PartNumber == "DESIGNATION-04")
                .Compression(spring => spring with { FreeLength = 123.5 + 74.25 * stress / 45 })
                .Check("stress")
                .Outcome
        );

    [Fact]
    public void a_compression_spring_keeps_the_third_classs_figure() =>
        Assert.Equal(
            135,
            (Case("hardened-with-strength") with { SpringClass = SpringClass.III }).Check("stress").Limit
        );

    [Fact]
    public void a_check_that_the_duty_calls_for_and_no_formula_covers_leaves_the_spring_unproven()
    {
        var twisted = Case("long-torsion");

        Assert.Equal(Conclusion.Fit, twisted.Assess().Conclusion);
        Assert.Equal(
            "resonance",
            Assert
                .Single((
                        twisted with
                        {
                            Duty = new() { Frequency = 5, Cycles = 100 },
                        }
                    ).Verify().Proof.Gaps)
                .Key
        );
        Assert.Equal(
            "fatigue",
            Assert.Single((Load("lock-ring") with { Duty = new() { Cycles = 1e6 } }).Verify().Proof.Gaps).Key
        );
    }

    [Fact]
    public void a_ring_of_unknown_strength_says_what_it_needs_instead_of_being_refused()
    {
        var ring = Load("lock-ring") with { Material = new() { Designation = "70ХГФА-Ш" } };
        var least = ring.Value("requiredTensileStrength");
        Outcome With(double strength) =>
            Of(ring, material => material with { TensileStrength = strength }).Check("largestMandrel").Outcome;

        Assert.Equal(
            (Conclusion.Unproven, Outcome.Pass, Outcome.Fail),
            (ring.Assess().Conclusion, With(least * 1.001), With(least * 0.999))
        );
    }

    private static Drawing Of(Drawing drawing, Func<Material, Material> change) =>
        drawing with
        {
            Material = change(drawing.Material),
        };

    private static WireFit Fit(Drawing drawing, double diameter, double strength) =>
        WireFit.Of(drawing, drawing.Verify(), new("H", diameter, strength, UnitSystem.Kgf), Library.Standard);
}
