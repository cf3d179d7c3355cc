using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Tolerances;
using static SpringQms.Calculations.Tests.Calculated;

namespace SpringQms.Calculations.Tests;

public class OneSidedTests
{
    private static Drawing Free => Valve with { ProcessTolerances = null };

    [Theory]
    [InlineData("65 max", null, 65.0)]
    [InlineData("max 65", null, 65.0)]
    [InlineData("Не более 65", null, 65.0)]
    [InlineData("65 не более", null, 65.0)]
    [InlineData("≥ 30", 30.0, null)]
    [InlineData("30 min.", 30.0, null)]
    [InlineData("64 (≤ 65)", null, 65.0)]
    [InlineData("38,5h14", 37.88, 38.5)]
    [InlineData("Ø29,5H12", 29.5, 29.71)]
    [InlineData("30js14", 29.74, 30.26)]
    [InlineData("38,5h14(-0,62)", 37.88, 38.5)]
    [InlineData("8,5±0,25 витка", 8.25, 8.75)]
    [InlineData("1.5±.012", 1.488, 1.512)]
    public void sizes_are_read_as_drawings_write_them_and_written_back(string text, double? lower, double? upper)
    {
        var size = SizeParser.Parse(text).Value;

        Assert.Equal(new(lower, upper), size.Limits);
        Assert.Equal(size.Limits, SizeParser.Parse(size.ToSize().Text).Value.Limits);
    }

    [Theory]
    [InlineData("38,5h19")]
    [InlineData("38,5g6")]
    [InlineData("0,8h14")]
    [InlineData("600h12")]
    [InlineData("38,5h14(-0,5)")]
    [InlineData("66 (≤ 65)")]
    [InlineData("≥ 30 max")]
    [InlineData("max")]
    public void what_only_looks_like_them_is_refused(string text) => Assert.Null(SizeParser.Parse(text));

    [Fact]
    public void a_limit_on_the_side_that_proves_nothing_is_refused()
    {
        Assert.Equal(
            ["UNREADABLE material.tensileStrength"],
            (Valve with { Material = Valve.Material with { TensileStrength = "170 max" } }).Faults()
        );
        Assert.Equal(
            ["UNREADABLE spring.compression.wireDiameter"],
            Valve.Compression(spring => spring with { WireDiameter = "≥ 4,5" }).Faults()
        );
        Assert.Equal(
            ["UNREADABLE spring.compression.freeLength"],
            Valve.Compression(spring => spring with { FreeLength = "64 витка" }).Faults()
        );
    }

    [Theory]
    [InlineData("65 max", null, 65.0)]
    [InlineData("≥ 30", 30.0, null)]
    public void a_limited_free_length_is_taken_where_the_working_force_puts_it(
        string text,
        double? lower,
        double? upper
    )
    {
        var drawing = Free.Compression(spring => spring with { FreeLength = text });
        var free = drawing.Verify().Characteristics.Single(measured => measured.Key == "freeLength");

        Near(42.3 + 37.76 / 1.73885, drawing.Value("freeLength"), 1e-4);
        Assert.Equal((lower, upper, Conclusion.Fit), (free.Lower, free.Upper, drawing.Assess().Conclusion));
    }

    [Fact]
    public void a_limit_that_the_force_cannot_meet_fails_the_force() =>
        Assert.Equal(
            Outcome.Fail,
            Free.Compression(spring => spring with { FreeLength = "60 max" }).Check("force2").Outcome
        );

    [Fact]
    public void the_open_side_of_a_size_is_closed_by_the_card_and_the_shop_aims_inside()
    {
        var (verification, tolerances, _) = Free.Compression(spring => spring with { OuterDiameter = "не более 38,5" })
            .Assess();
        var held = tolerances.Tolerances.Single(one => one.Key == "meanDiameter");

        Assert.Equal((ToleranceOutcome.Tightened, 0), (tolerances.Outcome, held.Upper));
        Assert.InRange(held.Lower, -0.8, -0.2);
        Near(
            38.5 + held.Lower / 2,
            verification.Characteristics.Single(measured => measured.Key == "outerDiameter").Aim,
            1e-9
        );
    }

    [Theory]
    [InlineData(99, Verdict.Pass)]
    [InlineData(30, Verdict.Pass)]
    [InlineData(29.9, Verdict.Fail)]
    public void a_least_force_is_held_on_its_one_side_in_the_tolerance_check_and_the_trial(
        double measured,
        Verdict verdict
    )
    {
        var (verification, tolerances, _) = Free.Compression(spring =>
                spring with
                {
                    Working = spring.Working with { Force = "≥ 30" },
                }
            )
            .Assess();
        var result = LoadResult.Evaluate(
            verification,
            new(26.4, ValveCoiled, ValveTreated),
            ValveTreated,
            ValveLoaded.With(Read("force2", measured, 38))
        );

        Assert.Equal(
            ["force2Lowest"],
            tolerances
                .Checks.Select(check => check.Key)
                .Where(key => key.StartsWith("force2", StringComparison.Ordinal))
        );
        Assert.Equal((ToleranceOutcome.Consistent, verdict), (tolerances.Outcome, result.Verdict));
        Assert.Contains("force2", Inspection.Toleranced(verification));
    }
}
