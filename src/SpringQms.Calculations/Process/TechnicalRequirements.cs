using SpringQms.Calculations.Compression;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Tolerances;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Process;

/// <summary>The requirements of OST 4 that a drawing does not repeat.</summary>
internal static class TechnicalRequirements
{
    /// <summary>Grinding is not advised for this wire and thinner (OST 4.5).</summary>
    public const double ThickestUngroundWire = 0.5;

    // OST appendix 1: up to and including each diameter, how far the hook's plane may be off the axis in groups 1 and 2.
    private static readonly (double UpTo, double First, double Second)[] HookOffsets =
    [
        (5, 0.3, 0.6),
        (12, 0.4, 0.7),
        (25, 0.5, 0.9),
        (40, 0.7, 1.1),
        (55, 0.8, 1.3),
        (80, 1.0, 1.7),
        (110, 1.4, 2.2),
        (150, 1.8, 2.8),
        (200, 2.3, 3.5),
    ];

    /// <summary>OST 4.3 and appendix 1: 0.2 mm for a gap between coils of up to 2 mm, and 0.1 mm more for each further one up to 10.</summary>
    public static void PitchEvenness(this PlanSheet plan, double gap)
    {
        if (gap <= 10)
        {
            plan.Add(
                "pitchEvenness",
                "Δt",
                Math.Max(2, Math.Ceiling(Math.Round(gap, 9))) / 10,
                Unit.Length,
                Figure.Given,
                UsualTolerances.SizeSource
            );
        }
    }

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

    public static void GroundEnds(this PlanSheet plan, double freeLength, double wire, int accuracyGroup)
    {
        plan.Instruct("OST 4.5", Translate("Grind the ends before tempering, over 270° ± 25°."));
        if (wire <= ThickestUngroundWire)
        {
            plan.Instruct("OST 4.5", Translate("Grinding is not advised for wire of 0.5 mm and less."));
        }

        if (accuracyGroup <= 2)
        {
            var percent = 2 * accuracyGroup;
            plan.Add("squareness", "e", freeLength * percent / 100, Unit.Length, $"H0·{percent}/100", "OST 4.6");
        }
    }

    public static void Hooks(this PlanSheet plan, double outerDiameter, double wire, int accuracyGroup)
    {
        if (accuracyGroup <= 2 && Array.Find(HookOffsets, row => outerDiameter <= row.UpTo) is { UpTo: > 0 } offsets)
        {
            plan.Add(
                "hookOffset",
                "Δh",
                accuracyGroup == 1 ? offsets.First : offsets.Second,
                Unit.Length,
                Figure.Given,
                UsualTolerances.SizeSource
            );
        }

        plan.Add("hookOverhang", "Δo", wire, Unit.Length, "d", "OST 4.7");
        var twist = outerDiameter <= 10 ? 25 : 15;
        var gap = Figures.Rounded(outerDiameter / 3, 3);
        plan.Instruct(
            "OST 4.7",
            Translate(
                $"Bend the hooks after the first tempering and temper again. Their planes may be out by {twist}° at most."
            )
        );
        plan.Instruct(
            "OST 4.8",
            Translate($"Leave at least a third of the outer diameter, {gap} mm, between the hook's end and the body.")
        );
    }

    public static void Tempering(this PlanSheet plan, double freeLength, double outerDiameter)
    {
        if (Limits.Compare(freeLength / outerDiameter, 5) > 0)
        {
            plan.Instruct("OST 4.12", Translate("Temper on guide rods."));
        }
    }

    /// <summary>Advice only: the drawing decides. The size is the wire's diameter or the strip's thickness.</summary>
    public static void Coating(this PlanSheet plan, MaterialProperties material, double size)
    {
        if (plan.HasCoating)
        {
            return;
        }

        var kind = material.Stock.Name;
        var zinc = size switch
        {
            <= 0.5 => 3,
            <= 1 => 6,
            _ => 9,
        };
        if (kind is "12Х18Н10Т" or "Бр. КМц3-1")
        {
            plan.Instruct("OST table 4", Translate("This material needs no metal coating."));
        }
        else if (kind.StartsWith("Бр.", StringComparison.Ordinal))
        {
            var coatings =
                $"{size switch { <= 0.5 => "Н3, ", <= 1 => "Н6, ", _ => "" }}{(size <= 1.5 ? "Ср3" : "Ср6")}";
            plan.Instruct("OST table 5", Translate($"If it is to be coated, nickel (Н) or silver (Ср): {coatings}."));
        }
        else if (material.IsSpringSteel)
        {
            var coatings = $"Ц{zinc}.хр, Кд{Math.Max(zinc, 6)}.хр, Хим.Окс.прм";
            plan.Instruct("OST table 5", Translate($"If it is to be coated, zinc, cadmium or oxide: {coatings}."));
        }
    }

    // OST 4.16: a drawing without a maximum point is not stabilised.
    public static void Stabilisation(this PlanSheet plan, LoadDiagram diagram, Conditions conditions)
    {
        if (conditions.Method == Method.Ost && diagram.Maximum is not null)
        {
            plan.Instruct(
                "OST 4.14",
                Translate("Unless the drawing forbids it, stabilise at the maximum point for 24 h at 18 to 35 °C.")
            );
        }
    }
}
