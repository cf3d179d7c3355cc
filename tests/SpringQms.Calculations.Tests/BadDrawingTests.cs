using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Tests;

public class BadDrawingTests
{
    [Theory]
    [InlineData("0", "OUT_OF_RANGE", "greater than zero")]
    [InlineData("-4,5", "OUT_OF_RANGE", "greater than zero")]
    [InlineData("Infinity", "OUT_OF_RANGE", "finite")]
    [InlineData("NaN", "OUT_OF_RANGE", "finite")]
    [InlineData("1e300", "OUT_OF_RANGE", "between")]
    [InlineData("4,5±5", "OUT_OF_RANGE", "tolerance")]
    [InlineData("4-5", "OUT_OF_RANGE", "if you meant a range")]
    [InlineData("4°", "UNREADABLE", "cannot read")]
    [InlineData("четыре", "UNREADABLE", "cannot read")]
    public void a_bad_size_is_named_with_its_cause(string wire, string code, string cause)
    {
        var fault = Assert.Single(
            Calculator.Validate(Valve.Compression(spring => spring with { WireDiameter = wire }))
        );

        Assert.Equal(code, fault.Code);
        Assert.StartsWith("spring.compression.wireDiameter: ", fault.Message.En);
        Assert.Contains(cause, fault.Message.En);
    }

    [Fact]
    public void all_faults_come_at_once()
    {
        var drawing = Valve.Compression(spring =>
            spring with
            {
                OuterDiameter = 9,
                ActiveCoils = -1,
                Working = new() { Length = 70 },
                Preload = null,
            }
        ) with
        {
            PartNumber = " ",
            Units = null,
            Material = Valve.Material with { ShearModulus = 0 },
            ProcessTolerances = new() { FreeLength = -0.5 },
        };

        Assert.Equal(
            [
                "REQUIRED partNumber",
                "REQUIRED units",
                "OUT_OF_RANGE material.shearModulus",
                "CONTRADICTION spring.compression.outerDiameter",
                "OUT_OF_RANGE spring.compression.activeCoils",
                "CONTRADICTION spring.compression.working.length",
                "OUT_OF_RANGE processTolerances.freeLength",
            ],
            drawing.Faults()
        );
    }

    [Fact]
    public void sizes_that_contradict_each_other_are_refused()
    {
        Refused("compression.meanDiameter", Valve.Compression(spring => spring with { MeanDiameter = 34 }));
        Refused("compression.totalCoils", Valve.Compression(spring => spring with { TotalCoils = 5 }));
        Refused("compression.groundCoils", Valve.Compression(spring => spring with { GroundCoils = 9 }));
        Refused("compression.freeLength", Valve.Compression(spring => spring with { TotalCoils = 15 }));
        Refused(
            "compression.preload.length",
            Valve.Compression(spring => spring with { Preload = new() { Length = 40 } })
        );
        Refused(
            "compression.maximum.length",
            Valve.Compression(spring => spring with { Maximum = new() { Length = 50 } })
        );
        Refused(
            "extension.working.length",
            Tractor.Extension(spring => spring with { Working = new() { Length = 128 } })
        );
        Refused("extension.freeLength", Tractor.Extension(spring => spring with { FreeLength = 90 }));
        Refused(
            "extension.hook.meanDiameter",
            Tractor.Extension(spring =>
                spring with
                {
                    Hook = new() { MeanDiameter = 3, BendRadius = 3 },
                }
            )
        );
        Refused("torsion.pitch", Torsional.Twisted(spring => spring with { Pitch = 2 }));
        Refused("torsion.preload.angle", Torsional.Twisted(spring => spring with { Preload = new() { Angle = 50 } }));

        static void Refused(string field, Drawing drawing) =>
            Assert.Equal([$"CONTRADICTION spring.{field}"], drawing.Faults());
    }

    [Fact]
    public void a_missing_figure_is_asked_for_and_never_taken_as_zero()
    {
        Assert.Equal(
            ["REQUIRED spring.compression.groundCoils"],
            Valve.Compression(spring => spring with { GroundCoils = null }).Faults()
        );
        Assert.Empty(Valve.Compression(spring => spring with { GroundCoils = 0 }).Faults());
        Assert.Equal(
            ["REQUIRED material.shearModulus"],
            (Valve with { Material = new() { Designation = "Сплав X" } }).Faults()
        );
    }

    [Fact]
    public void a_drawing_is_of_exactly_one_kind()
    {
        Assert.Equal(["REQUIRED spring"], (Valve with { Spring = new() }).Faults());
        Assert.Equal(
            ["REQUIRED spring"],
            (Valve with { Spring = Valve.Spring with { Torsion = Torsional.Spring.Torsion } }).Faults()
        );
    }

    [Fact]
    public void text_that_a_database_or_a_terminal_would_choke_on_is_refused()
    {
        Assert.All(["a\0b", "a\u001b[2J", "a\ud800"], name =>
            Assert.Equal(["UNREADABLE name"], (Valve with { Name = name }).Faults())
        );
        Assert.Equal(["OUT_OF_RANGE partNumber"], (Valve with { PartNumber = new('7', 101) }).Faults());
    }

    [Fact]
    public void a_process_tolerance_on_a_size_that_the_kind_lacks_is_not_dropped_silently() =>
        Assert.Equal(
            ["UNKNOWN_FIELD processTolerances.freeLength"],
            (Torsional with { ProcessTolerances = new() { FreeLength = 1 } }).Faults()
        );

    [Fact]
    public void the_ost_has_no_third_accuracy_group() =>
        Assert.Equal(["OUT_OF_RANGE accuracyGroup"], (Valve with { Method = Method.Ost, AccuracyGroup = 3 }).Faults());
}
