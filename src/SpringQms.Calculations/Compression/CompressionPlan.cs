using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Compression;

/// <summary>How a spring that is pressed together is ground and load-tested.</summary>
internal static class CompressionPlan
{
    /// <summary>Grinding is not advised for this wire and thinner (OST 4.5).</summary>
    public const double ThickestUngroundWire = 0.5;

    public static void EndCoils(this PlanSheet plan, EndForm? form, double wire, double pitch)
    {
        if (form is not null)
        {
            plan.Add("tipThickness", "Sk", 0.25 * wire, Unit.Length, "0.25·d", "OST table 9");
        }

        if (form == EndForm.ThreeQuartersClosedGround)
        {
            plan.Add("tipGap", "λ", 0.25 * (pitch - wire), Unit.Length, "0.25·(t − d)", "OST table 9");
        }
    }

    public static void Grinding(this PlanSheet plan, double wire)
    {
        plan.Instruct("OST 4.5", Translate("Grind the ends before tempering, over 270° ± 25°."));
        if (wire <= ThickestUngroundWire)
        {
            plan.Instruct("OST 4.5", Translate("Grinding is not advised for wire of 0.5 mm and less."));
        }
    }

    public static void GroundEnds(this PlanSheet plan, double freeLength, double wire, int accuracyGroup)
    {
        plan.Grinding(wire);
        if (accuracyGroup <= 2)
        {
            var percent = 2 * accuracyGroup;
            plan.Add("squareness", "e", freeLength * percent / 100, Unit.Length, $"H0·{percent}/100", "OST 4.6");
        }
    }

    /// <summary>
    /// A compression spring goes solid, unless its drawing, its stress or its helix angle stops it short.
    /// </summary>
    public static void Press(
        this PlanSheet plan,
        LoadDiagram diagram,
        LoadTestEnd? end,
        double solidLength,
        Func<double, double> forceAt,
        bool stopsAtMaximum = false,
        string setSource = "OST 5.5.1.8"
    )
    {
        const double steepestWhenSolid = 9; // OST 5.3.2
        var isTooSteep = plan.Verification.Quantities.ValueOf("helixAngle") > steepestWhenSolid;
        var wouldSet = plan.Verification.Checks.Any(check =>
            check is { Key: "solidStress", Outcome: not Outcome.Pass }
        );
        if (isTooSteep)
        {
            plan.Instruct("OST 5.3.2", Translate("Do not press it solid: its helix angle is above 9°."));
        }
        else if (wouldSet)
        {
            plan.Instruct(
                setSource,
                Translate("Do not press it solid: its stress is proven only up to the maximum point.")
            );
        }

        var stopsShort = isTooSteep || wouldSet || (stopsAtMaximum && end is null && diagram.Maximum is not null);
        var stop = end == LoadTestEnd.Working ? diagram.Working : diagram.Highest;
        if ((stopsShort || end == LoadTestEnd.Working) && stop.Position > solidLength)
        {
            plan.LoadTest(stop.Position, $"H{stop.Digit}", forceAt(stop.Position), $"F{stop.Digit}");
        }
        else if (isTooSteep && diagram.Working.Position > solidLength)
        {
            plan.LoadTest(diagram.Working.Position, "H2", forceAt(diagram.Working.Position), "F2");
        }
        else
        {
            plan.LoadTest(solidLength, "Hs", forceAt(solidLength), "Fs");
        }
    }
}
