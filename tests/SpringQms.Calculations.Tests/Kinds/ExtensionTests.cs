using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Extension;
using SpringQms.Calculations.Results;

namespace SpringQms.Calculations.Tests.Kinds;

public class ExtensionTests
{
    private static Drawing Hooked => Load("hooked-extension-spring");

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
}
