using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Compression;

/// <summary>How a spring that is pressed together is ground and load-tested.</summary>
internal static class CompressionPlan
{
    /// <summary>Grinding is not advised for this wire and thinner (OST 4.5).</summary>
    public const double ThickestUngroundWire = 0.5;

    private const double SteepestWhenSolid = 9; // OST 5.3.2
    private const string StopSuffix = "stop";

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
            var squareness = TradeFigures.ToleranceOfForm(freeLength * percent / 100);
            plan.Add("squareness", "e", squareness, Unit.Length, $"H0·{percent}/100", "OST 4.6");
        }
    }

    /// <summary>
    /// A compression spring goes solid, unless its drawing, its stress or its helix angle stops it short.
    /// </summary>
    public static void Press(
        this PlanSheet plan,
        Pressing pressing,
        Func<double, double> forceAt,
        bool stopsAtMaximum = false,
        string setSource = "OST 5.5.1.8"
    )
    {
        var (length, suffix) = pressing switch
        {
            { Use.IsPreset: true } => Presetting(plan, pressing),
            { HasStop: true } => ToStop(plan, pressing),
            _ => AsFarAsSafe(plan, pressing, stopsAtMaximum, setSource),
        };
        plan.LoadTest(length, $"H{suffix}", forceAt(length), suffix == StopSuffix ? "F(Hstop)" : $"F{suffix}");
    }

    /// <summary>Remarks on a load test that is asked to go solid and may not. It follows the stress checks.</summary>
    public static void RemarkOnLoadTest(this Worksheet sheet, Pressing pressing)
    {
        var isAsked = pressing is { Use: { LoadTestTo: LoadTestEnd.Solid, IsPreset: false }, HasStop: false };
        if (isAsked && (IsTooSteep(sheet.Quantities) || WouldSet(sheet.Checks)))
        {
            sheet.NotUsed(
                "loadTestTo",
                Translate("This spring must not be pressed solid, so the load test stops before the coils touch.")
            );
        }
    }

    private static bool IsTooSteep(IEnumerable<Quantity> quantities) =>
        quantities.ValueOf("helixAngle") > SteepestWhenSolid;

    private static bool WouldSet(IEnumerable<Check> checks) =>
        checks.Any(check => check is { Key: "solidStress", Outcome: not Outcome.Pass });

    // The trial's load test is the presetting, so that the set which it measures goes into the length to coil.
    private static (double Length, string Suffix) Presetting(PlanSheet plan, Pressing pressing)
    {
        var length = plan.Amount(pressing.Shortest, Unit.Length);
        plan.Instruct(
            PlanSheet.LoadTestSource,
            Translate(
                $"Preset every spring: coil it long, and press it to {length} until its free length stops changing. "
                    + $"The drawing's sizes and loads hold after presetting."
            )
        );
        var isSetLimited = plan.Verification.Characteristics.Any(measured =>
            measured is { ChangeOf: not null, Upper: not null }
        );
        plan.Instruct(
            PlanSheet.LoadTestSource,
            isSetLimited
                ? Translate("The drawing limits the set, so preset a trial's samples before their load test.")
                : Translate(
                    "In a trial, the load test serves as the presetting. The set that it leaves is added "
                        + "to the length to coil."
                )
        );
        return (pressing.Shortest, pressing.HasStop ? StopSuffix : "s");
    }

    private static (double Length, string Suffix) ToStop(PlanSheet plan, Pressing pressing)
    {
        var stop = plan.Amount(pressing.Shortest, Unit.Length);
        plan.Instruct(
            PlanSheet.LoadTestSource,
            Translate($"The spring works against a travel stop. Never press it shorter than {stop}.")
        );
        return pressing.Use.LoadTestTo == LoadTestEnd.Working
            ? (pressing.Diagram.Working.Position, "2")
            : (pressing.Shortest, StopSuffix);
    }

    private static (double Length, string Suffix) AsFarAsSafe(
        PlanSheet plan,
        Pressing pressing,
        bool stopsAtMaximum,
        string setSource
    )
    {
        var isTooSteep = IsTooSteep(plan.Verification.Quantities);
        var wouldSet = WouldSet(plan.Verification.Checks);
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

        var (diagram, end, solid) = (pressing.Diagram, pressing.Use.LoadTestTo, pressing.SolidLength);
        var stopsShort = isTooSteep || wouldSet || (stopsAtMaximum && end is null && diagram.Maximum is not null);
        var point = end == LoadTestEnd.Working ? diagram.Working : diagram.Highest;
        if ((stopsShort || end == LoadTestEnd.Working) && point.Position > solid)
        {
            return (point.Position, point.Digit);
        }

        return isTooSteep && diagram.Working.Position > solid ? (diagram.Working.Position, "2") : (solid, "s");
    }
}
