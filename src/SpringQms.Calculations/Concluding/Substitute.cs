using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Concluding;

/// <summary>Verifies the same spring of the substitute material that its drawing allows.</summary>
internal static class Substitute
{
    public static void Check(Worksheet sheet, Drawing drawing, Func<Drawing, Conclusion?> conclude)
    {
        if (drawing.Material?.Substitute is not { } designation || string.IsNullOrWhiteSpace(designation))
        {
            return;
        }

        // The figures on the drawing describe its main material, so the substitute must not use them.
        var other = drawing with
        {
            Material = new() { Designation = designation },
            Duty = drawing.Duty is { } duty
                ? duty with
                {
                    YieldStress = null,
                    EnduranceLimit = null,
                    SteelGroup = null,
                }
                : null,
        };
        var (outcome, note) = Judge(conclude(other));
        sheet.State("substitute", outcome, Figure.FromDrawing, note);
    }

    private static (Outcome Outcome, Text Note) Judge(Conclusion? conclusion) =>
        conclusion switch
        {
            Conclusion.Fit => (Outcome.Pass, Translate("The spring is also fit when made of the substitute material.")),
            Conclusion.Unfit => (
                Outcome.Warn,
                Translate("The spring is unfit when made of the substitute material. Do not use that material.")
            ),
            _ => (
                Outcome.Warn,
                Translate(
                    "The library has too few figures of the substitute material to prove the spring. "
                        + "Before you use that material, verify a separate drawing that names it."
                )
            ),
        };
}
