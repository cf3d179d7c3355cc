using System.Text.Json;
using System.Text.Json.Nodes;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Remedying;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Tests;

public class RemedyTests
{
    // z = 78500·3⁴/(8·21³·n) = 85.825/n, so at 32 mm it gives 143.0 N, and when solid its stress is 668 MPa.
    private static readonly Drawing Plain = new()
    {
        PartNumber = "R-1",
        Units = UnitSystem.Newton,
        Method = Method.Rtm,
        SpringClass = SpringClass.II,
        Material = new() { Designation = "Проволока Б-2-П-3,0 ГОСТ 9389-75", ShearModulus = 78500 },
        Spring = new()
        {
            Compression = new()
            {
                WireDiameter = 3,
                MeanDiameter = 21,
                ActiveCoils = 6,
                TotalCoils = 8,
                GroundCoils = 1.5,
                FreeLength = 42,
                Working = new() { Length = 32 },
            },
        },
    };

    // 858.25/7 = 122.6 N; 32 + 122.6/14.304 = 40.57 mm; 21·∛(143.04/122.6) = 22.11 mm.
    private static readonly Drawing TooStiff = Plain.Compression(spring =>
        spring with
        {
            Working = new() { Length = 32, Force = "122.6±10%" },
        }
    );

    // 14.304·28 = 400.5 N at work, which is 962 MPa, and 1134 MPa when solid. The norm is half of 1620…1860 MPa.
    private static readonly Drawing Overloaded = Plain.Compression(spring =>
        spring with
        {
            FreeLength = 55.5,
            Working = new() { Length = 27.5 },
        }
    );

    private static readonly string[] Needs = ["units", "method", "springClass", "accuracyGroup", "duty"];

    public static TheoryData<string> Drawings => [.. Names];

    [Fact]
    public void a_reference_diameter_moves_with_the_coil()
    {
        var drawing = TooStiff.Compression(spring => spring with { InnerDiameter = "18*" });

        var remedies = Diagnosis.Of(drawing).OrThrow().Remedies;

        var wider = remedies.First(one =>
            one.Changes.Any(change => change.Field.EndsWith("meanDiameter", StringComparison.Ordinal))
        );
        Assert.Equal(["22.1", "19.1*"], wider.Changes.Select(change => change.After));
    }

    [Fact]
    public void a_fit_drawing_has_no_culprit_and_no_advice()
    {
        var diagnosis = Diagnose(Plain);

        Assert.Equal((Conclusion.Fit, null), (diagnosis.Conclusion, diagnosis.Advice));
        Assert.Empty(diagnosis.Culprits);
        Assert.Empty(diagnosis.Remedies);
    }

    [Fact]
    public void a_wrong_force_is_named_once_with_its_figures_and_each_size_that_gives_it()
    {
        var diagnosis = Diagnose(TooStiff);

        Assert.Matches(@"^Force \(working\)\. .*143 N", Assert.Single(diagnosis.Culprits).Sentence.En);
        Assert.Equal("The working force needs 7 active coils, or a free length of 40.6 mm.", diagnosis.Advice.En);
        Assert.Equal(
            "Чтобы получить заданную рабочую силу, нужно: число рабочих витков 7; "
                + "или длина в свободном состоянии 40,6 мм.",
            diagnosis.Advice.Ru
        );
        Assert.Equal(
            ["activeCoils 7, totalCoils 9", "freeLength 40.6", "meanDiameter 22.1"],
            diagnosis.Remedies.Select(Changed)
        );
    }

    [Theory]
    [InlineData("42 +1,5/-0,5", "40,6 +1,5/-0,5")]
    [InlineData("42±3%", "40.6±3%")]
    [InlineData("41…43", "39.6…41.6")]
    [InlineData("42js16", "40.6js16")]
    [InlineData("42*", "40.6*")]
    public void a_moved_size_keeps_its_notation_and_its_tolerance(string drawn, string moved) =>
        Assert.Contains(
            $"freeLength {moved}",
            Diagnose(TooStiff.Compression(spring => spring with { FreeLength = drawn })).Remedies.Select(Changed)
        );

    [Fact]
    public void a_size_that_the_drawing_only_limits_is_not_moved() =>
        Assert.Equal(
            ["activeCoils 7, totalCoils 9", "freeLength 40.6"],
            Diagnose(TooStiff.Compression(spring => spring with { MeanDiameter = null, OuterDiameter = "24 max" }))
                .Remedies.Select(Changed)
        );

    [Fact]
    public void an_overloaded_spring_gets_a_stock_wire_that_its_designation_names_and_keeps_its_unstated_force()
    {
        var remedy = Diagnose(Overloaded).Remedies.First(one => Changed(one).Contains("wireDiameter"));
        var wire = remedy.Drawing.Value("wireDiameter");

        Assert.Contains(wire, new[] { 3.2, 3.5, 3.6, 4 });
        Assert.Contains($"{wire:0.0}".Replace('.', ','), remedy.Drawing.Material.Designation);
        Assert.InRange(remedy.Drawing.Value("force2"), 0.98 * 400.5, 1.05 * 400.5);
        Assert.False(remedy.ChangesLoads);
    }

    [Fact]
    public void a_low_allowable_stress_of_the_drawing_is_met_and_never_dropped()
    {
        var strict = Plain with { Material = Plain.Material with { AllowableStress = 600 } };

        var remedies = Diagnose(strict).Remedies;

        Assert.NotEmpty(remedies);
        Assert.All(remedies, remedy => Assert.Equal("600", remedy.Drawing.Material.AllowableStress?.Text));
    }

    [Fact]
    public void a_finding_gives_the_figures_unless_its_note_has_them()
    {
        var failed = new Check("stress", Outcome.Fail, 885.2345, null, 800, "MPa", "drawing");

        Assert.Equal(
            "The value is 885 MPa, where at most 800 MPa is allowed. It sets.",
            Comparisons.Finding(failed, Text.Untranslated("It sets.")).En
        );
        Assert.Equal("885 is too high.", Comparisons.Finding(failed, Text.Untranslated("885 is too high.")).En);
    }

    [Fact]
    public void a_spring_that_buckles_gets_a_rod_that_fits_its_bore()
    {
        // OST 5.1.5: the rod is at least 0.95 of the bore of 18 mm.
        var slender = Plain.Compression(spring =>
            spring with
            {
                ActiveCoils = 30,
                TotalCoils = 32,
                FreeLength = 200,
                Working = new() { Length = 115 },
            }
        );

        Assert.StartsWith("To be FIT, the spring needs a guide rod of 17.1 mm", Diagnose(slender).Advice.En);
    }

    [Fact]
    public void an_impossible_modulus_is_dropped_and_the_true_force_is_put_to_the_customer()
    {
        // 143.0 N with G = 78500, so 375 N with 206000.
        var remedy = Diagnose(Plain with { Material = Plain.Material with { ShearModulus = 206000 } }).Remedies[0];

        Assert.Equal([new("material.shearModulus", "206000", null)], remedy.Changes);
        Assert.Contains("The working force goes from 375 to 143 N.", remedy.Consequences.Select(text => text.En));
        Assert.True(remedy.ChangesLoads);
    }

    [Fact]
    public void where_nothing_makes_it_fit_the_nearest_change_says_what_is_left()
    {
        var diagnosis = Diagnose(TooStiff with { Duty = new() { Temperature = 900 } });

        var nearest = Assert.Single(diagnosis.Remedies);
        Assert.Equal(("activeCoils 7, totalCoils 9", Conclusion.Unfit), (Changed(nearest), nearest.Conclusion));
        Assert.EndsWith(
            "nearest with 7 active coils. That does not resolve “Working temperature”.",
            diagnosis.Advice.En
        );
    }

    [Fact]
    public void a_mended_stress_is_five_per_cent_clear_of_its_norm_and_a_stop_is_clear_of_the_stroke()
    {
        // At work 14.304·16 = 229 N or 550 MPa; when solid 1134 MPa, where the least norm is 810.
        var remedies = Diagnose(
            Overloaded.Compression(spring => spring with { Working = new() { Length = 39.5 } })
        ).Remedies;

        Assert.Contains("stopLength 37.9", remedies.Select(Changed));
        Assert.All(remedies, remedy =>
            Assert.True(remedy.Drawing.Check("stress") is var stress && stress.Actual <= 0.95 * stress.Upper)
        );
    }

    [Fact]
    public void a_hook_is_never_mended_into_one_that_cannot_be_formed()
    {
        var sharp = Plain with
        {
            Spring = new()
            {
                Extension = new()
                {
                    WireDiameter = 3,
                    MeanDiameter = 24,
                    ActiveCoils = 20,
                    FreeLength = 105,
                    Hook = new() { MeanDiameter = 24, BendRadius = 0.2 },
                    Working = new() { Length = 175 },
                },
            },
        };

        var remedies = Diagnose(sharp).Remedies;

        Assert.NotEmpty(remedies);
        Assert.All(remedies.Select(remedy => remedy.Drawing), mended =>
        {
            Assert.True(mended.Value("hookBendRadius") >= mended.Value("wireDiameter"));
            Assert.True(mended.Value("hookMeanDiameter") >= 3 * mended.Value("wireDiameter"));
        });
    }

    [Fact]
    public void a_disc_that_runs_too_hot_is_offered_no_grade_of_wire()
    {
        var hot = Load("din-disc") with { Duty = new() { Temperature = 210 } };

        var diagnosis = Diagnose(hot);

        Assert.Contains(diagnosis.Culprits, culprit => culprit.Key == "temperature");
        Assert.DoesNotContain(diagnosis.Remedies, remedy => remedy.Drawing.Material.Designation.Contains("10270"));
    }

    [Fact]
    public void a_false_endurance_limit_is_not_excused_by_a_stronger_wire()
    {
        var remedies = Diagnose(
            Plain with
            {
                Duty = new() { Cycles = 1e7, EnduranceLimit = 1300 },
            }
        ).Remedies;

        Assert.NotEmpty(remedies);
        Assert.All(remedies, remedy =>
            Assert.Equal((1e7, null), (remedy.Drawing.Duty.Cycles, remedy.Drawing.Duty.EnduranceLimit))
        );
    }

    [Fact]
    public void a_force_in_kgf_on_a_drawing_in_newtons_is_recognised() =>
        Assert.Contains(
            "in kgf or in newtons",
            Diagnose(
                Plain.Compression(spring =>
                    spring with
                    {
                        Working = new() { Length = 32, Force = 14.6 },
                    }
                )
            ).Advice.En
        );

    [Fact]
    public void a_torsion_spring_gains_whole_coils_so_that_its_legs_stay_where_they_are()
    {
        // The moment falls as 1/n, so this one would take 6.6 coils, which is nearer to 6.75 than to 6.25.
        var moment = Math.Round(Torsional.Value("moment2") * 5.25 / 6.6);
        var drawing = Torsional.Twisted(spring =>
            spring with
            {
                Working = new() { Angle = 42.6, Moment = $"{moment}±20%" },
            }
        );

        Assert.Contains("activeCoils 6,25", Diagnose(drawing).Remedies.Select(Changed));
    }

    [Theory]
    [MemberData(nameof(Drawings))]
    public void every_remedy_is_what_it_says_and_leaves_the_customers_needs_alone(string name) =>
        Assert.All(BrokenDrawings.From(Load(name), seed: 26, most: 3), drawing =>
        {
            var diagnosis = Diagnose(drawing);

            Assert.NotEmpty(diagnosis.Culprits);
            Assert.NotEmpty(diagnosis.Advice.En);
            Assert.All(diagnosis.Remedies, remedy =>
            {
                var changed = Apply(drawing, remedy.Changes);
                Assert.Equivalent(remedy.Drawing, changed, strict: true);
                Assert.Equal(remedy.Conclusion, changed.Verify().Conclusion);
                Assert.All(remedy.Changes, change => Assert.DoesNotContain(change.Field.Split('.')[0], Needs));
                Assert.DoesNotContain(remedy.Changes, change => IsPlaceOfPoint(change.Field));
                Assert.True(remedy.ChangesLoads || KeepsLoads(drawing, remedy), remedy.Description.En);
            });
        });

    private static Diagnosis Diagnose(Drawing drawing) => Diagnosis.Of(drawing).OrThrow();

    private static string Changed(Remedy remedy) =>
        string.Join(", ", remedy.Changes.Select(change => $"{change.Field.Split('.')[^1]} {change.After}"));

    private static bool IsPlaceOfPoint(string field) =>
        field.Split('.') is [.., "preload" or "working" or "maximum", "length" or "angle" or "deflection"];

    private static bool KeepsLoads(Drawing drawing, Remedy remedy)
    {
        var (before, after) = (drawing.Verify(), remedy.Drawing.Verify());
        var unstated =
            from load in before.Quantities
            where load.Key is "force1" or "force2" or "moment1" or "moment2" or "momentMin" or "momentMax"
            where !before.Checks.Any(check => check.Key == load.Key && check.Outcome != Outcome.NotRun)
            select after.Quantities.ValueOf(load.Key).Value / load.Value is > 0.979 and < 1.051;
        return unstated.All(isKept => isKept)
            && !remedy.Changes.Any(change => change.Field.Split('.')[^1] is "force" or "moment");
    }

    // As a client would, on the drawing's JSON.
    private static Drawing Apply(Drawing drawing, IEnumerable<DrawingChange> changes)
    {
        var json = JsonSerializer.SerializeToNode(drawing, Json.Stored);
        foreach (var change in changes)
        {
            var path = change.Field.Split('.');
            var section = path[..^1].Aggregate(json, (node, name) => node[name] ??= new JsonObject());
            Assert.Equal(change.Before, section[path[^1]]?.ToString());
            section[path[^1]] = change.After == "true" ? JsonValue.Create(true) : JsonValue.Create(change.After);
        }

        return json.Deserialize<Drawing>(Json.Stored);
    }
}
