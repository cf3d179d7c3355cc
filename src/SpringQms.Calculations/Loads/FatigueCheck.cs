using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Loads;

/// <summary>The stresses of one cycle. The ratio is the preload over the working load.</summary>
internal readonly record struct Cycle(double HighestStress, double WorkingStress, double Ratio)
{
    /// <summary>The diameter of a compression spring's single round wire: Goodman lines hold for no other.</summary>
    public double? CompressedWire { get; init; }

    public bool IsCompression { get; init; }
}

/// <summary>The check of OST appendix 2, 3.</summary>
internal static class FatigueCheck
{
    public static readonly Text ShortLife = Translate(
        "The limit is for an endless life, and the duty is at most 100,000 cycles."
    );

    public const double Margin = 1.5;

    private const string Key = "fatigue";
    private const string Source = DutyChecks.FatigueSource;

    private static readonly Text OnStandIns = Translate(
        "Below the margin on the table's average figures. Give the wire's own to settle it."
    );

    private static readonly Text WithinFirstClass = Translate(
        "The material has no fatigue figures, but the stress is within its norm for class I."
    );

    private static readonly Text NoFigures = Translate("Give duty.yieldStress, duty.enduranceLimit (duty.steelGroup).");

    /// <summary>If the material has no fatigue figures, a stress within its norm for class I passes.</summary>
    public static void Fatigue(this Worksheet sheet, Conditions conditions, MaterialProperties material, Cycle cycle)
    {
        var duty = conditions.Duty;
        if (conditions.IsEuropean && !duty.IsDynamic)
        {
            sheet.NotRun(Key, Unit.Ratio, "EN 13906", Translate("The load is static."));
            return;
        }

        var line = GoodmanCheck.LineFor(cycle, material, conditions);
        if (line is { IsPlants: true } && duty.IsCyclic && (duty.YieldStress is null || duty.EnduranceLimit is null))
        {
            sheet.AgainstLine(line, cycle);
            return;
        }

        var symbol = material.Kind == Modulus.Shear ? "τ" : "σ";

        // The table's average figures are used only for a load that the drawing says is cyclic.
        var (tableYield, tableEndurance) = Averages(
            duty.SteelGroup ?? (duty.IsCyclic ? material.Stock.SteelGroup : null),
            material.Kind
        );
        var yield = duty.YieldStress ?? Averaged(tableYield);
        var endurance = duty.EnduranceLimit ?? Averaged(tableEndurance);
        if (yield is null || endurance is null)
        {
            WithoutFigures(sheet, conditions, material, cycle, line);
            return;
        }

        sheet.Add("yieldStress", $"{symbol}T", yield, Unit.Stress);
        sheet.Add("enduranceLimit", $"{symbol}0", endurance, Unit.Stress);
        var ratioFormula = material.Kind == Modulus.Shear ? "F1/F2" : "σ1/σ2";
        var r = sheet.Add("loadRatio", "r", cycle.Ratio, Unit.Ratio, ratioFormula, Source);
        var twiceYield = 2 * yield.Value.Nominal;
        var limit = endurance.Value.Nominal;
        var safety = twiceYield / (cycle.HighestStress * (1 + r + (twiceYield / limit - 1) * (1 - r)));
        var formula = $"2·{symbol}T/({symbol}3·((1 + r) + (2·{symbol}T/{symbol}0 − 1)·(1 − r)))";
        sheet.Add("fatigueSafety", "nT", safety, Unit.Ratio, formula, Source);

        var excuse = Excuse(duty, safety);
        var otherwise = excuse is null ? Outcome.Fail : Outcome.Warn;
        sheet.Compare(Key, safety, Limits.AtLeast(Margin), Unit.Ratio, "OST appendix 2, 3.3", otherwise, excuse);

        Figure? Averaged(double? kgf) => Figure.Kgf(kgf, conditions.Units, "OST appendix 2, table 2");
    }

    // The reason why a safety factor below the margin only warns; null if it fails the spring.
    private static Text? Excuse(DutyValues duty, double safety)
    {
        if (duty.IsShort)
        {
            return ShortLife;
        }

        var restsOnTable = duty.YieldStress is null || duty.EnduranceLimit is null;
        return restsOnTable && Limits.Compare(safety, 1) >= 0 ? OnStandIns : null;
    }

    private static void WithoutFigures(
        Worksheet sheet,
        Conditions conditions,
        MaterialProperties material,
        Cycle cycle,
        GoodmanLine? chart
    )
    {
        if (!conditions.IsEuropean && !conditions.Duty.CallsForFatigue)
        {
            sheet.NotRun(Key, Unit.Ratio, Source, NoFigures);
            return;
        }

        // EN 13906 has no classes, and so no stress that is safe for any life.
        var (highest, working) = conditions.IsEuropean
            ? new(Norm.Missing)
            : StressNorms.Enduring(material, conditions, cycle.IsCompression);
        if (working?.Allows(cycle.WorkingStress) ?? highest.Allows(cycle.HighestStress))
        {
            sheet.Met(Key, null, Unit.Ratio, working is null ? "MU table 1" : "OST 1.2", WithinFirstClass);
        }
        else if (chart is not null)
        {
            sheet.AgainstLine(chart, cycle);
        }
        else
        {
            sheet.NotRun(Key, Unit.Ratio, Source, NoFigures, Lack.FatigueFigures);
        }
    }

    // The low ends of OST appendix 2, table 2, in kgf/mm².
    private static (double? Yield, double? Endurance) Averages(SteelGroup? group, Modulus loading) =>
        (group, loading == Modulus.Shear) switch
        {
            (SteelGroup.MediumCarbon, var shear) => shear ? (60, 50) : (100, 100),
            (SteelGroup.HighCarbon, var shear) => shear ? (65, 50) : (95, 100),
            (SteelGroup.ChromeVanadium, var shear) => shear ? (95, 55) : (150, 110),
            (SteelGroup.SiliconManganese, var shear) => shear ? (95, 50) : (140, 100),
            (SteelGroup.SiliconVanadium, var shear) => shear ? (90, 40) : (95, 80),
            _ => (null, null),
        };
}
