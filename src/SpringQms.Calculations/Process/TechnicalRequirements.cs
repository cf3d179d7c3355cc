using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Process;

/// <summary>The requirements of OST 4 that a drawing does not repeat.</summary>
internal static class TechnicalRequirements
{
    public static void GroundEnds(this PlanSheet plan, double freeLength, double wire, int accuracyGroup)
    {
        plan.Instruct("OST 4.5", "Grind the ends before tempering, over 270° ± 25°.", "Торцы шлифовать до отпуска на угол 270° ± 25°.");
        if (wire <= 0.5)
        {
            plan.Instruct("OST 4.5", "Grinding is not advised for wire of 0.5 mm and less.", "Шлифовать торцы при проволоке 0,5 мм и тоньше не рекомендуется.");
        }

        if (accuracyGroup <= 2)
        {
            var percent = 2 * accuracyGroup;
            plan.Add("squareness", "e", freeLength * percent / 100, Unit.Length, $"H0·{percent}/100", "OST 4.6");
        }
    }

    public static void Hooks(this PlanSheet plan, double outerDiameter)
    {
        var (twist, gap) = (outerDiameter <= 10 ? 25 : 15, Figures.Rounded(outerDiameter / 3, 3));
        plan.Instruct(
            "OST 4.7",
            $"Bend the hooks after the first tempering and temper again. Their planes may be out by {twist}° at most.",
            $"Зацепы отгибать после первого отпуска, затем отпустить повторно. Разворот плоскостей зацепов не более {twist}°.");
        plan.Instruct(
            "OST 4.8",
            $"Leave at least a third of the outer diameter, {gap.En} mm, between the hook's end and the body.",
            $"Зазор между концом зацепа и пружиной не менее трети наружного диаметра: {gap.Ru} мм.");
    }

    public static void Tempering(this PlanSheet plan, double freeLength, double outerDiameter)
    {
        if (Limits.Compare(freeLength / outerDiameter, 5) > 0)
        {
            plan.Instruct("OST 4.12", "Temper on guide rods.", "Отпуск проводить на направляющих стержнях.");
        }
    }

    /// <summary>Advice only: the drawing decides. The size is the wire's diameter or the strip's thickness.</summary>
    public static void Coating(this PlanSheet plan, MaterialProperties material, double size)
    {
        var (kind, zinc) = (material.Stock.Name, size switch { <= 0.5 => 3, <= 1 => 6, _ => 9 });
        if (kind is "12Х18Н10Т" or "Бр. КМц3-1")
        {
            plan.Instruct("OST table 4", "This material needs no metal coating.", "Этот материал применяют без металлического покрытия.");
        }
        else if (kind.StartsWith("Бр.", StringComparison.Ordinal))
        {
            var coatings = $"{size switch { <= 0.5 => "Н3, ", <= 1 => "Н6, ", _ => "" }}{(size <= 1.5 ? "Ср3" : "Ср6")}";
            plan.Instruct("OST table 5", $"If it is to be coated, nickel (Н) or silver (Ср): {coatings}.", $"Если нужно покрытие: {coatings}.");
        }
        else if (material.Stock.Family is Family.CarbonWire or Family.HardenedSteel)
        {
            var coatings = $"Ц{zinc}.хр, Кд{Math.Max(zinc, 6)}.хр, Хим.Окс.прм";
            plan.Instruct("OST table 5", $"If it is to be coated, zinc, cadmium or oxide: {coatings}.", $"Если нужно покрытие: {coatings}.");
        }
    }

    // OST 4.16: a drawing without a maximum point is not stabilised.
    public static void Stabilisation(this PlanSheet plan, LoadDiagram diagram, Conditions conditions)
    {
        if (conditions.Method == Method.Ost && diagram.Maximum is not null)
        {
            plan.Instruct(
                "OST 4.14",
                "Unless the drawing forbids it, stabilise at the maximum point for 24 h at 18 to 35 °C.",
                "Если чертёж не запрещает, стабилизировать при наибольшей деформации 24 ч при 18…35 °C.");
        }
    }
}
