using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Loads;

/// <summary>The checks that depend on the conditions of service.</summary>
internal static class DutyChecks
{
    private const string ResonanceSource = "OST appendix 2, 4.1";
    private const string ClassSource = "MU table 1";

    private static readonly Text Clash = new("The coils would strike each other.", "Возможно соударение витков.");
    private static readonly Text NoFormula = new("The sources have no formula for this kind of spring.", "Для этого вида пружин в источниках нет формулы.");

    /// <summary>The cycles that a class is good for; the first has no limit.</summary>
    public static Limits Endurance(SpringClass springClass) => new(null, springClass switch { SpringClass.II => 1e5, SpringClass.III => 2e3, _ => null });

    public static void Fatigue(this Worksheet sheet, Conditions conditions, MaterialProperties material, double highestStress, double preloadOverWorking)
    {
        const string source = "OST appendix 2, 3.4";
        var (duty, symbol) = (conditions.Duty, material.Kind == Modulus.Shear ? "τ" : "σ");

        // The table stands in only for a load that the drawing says is cyclic.
        var (tableYield, tableEndurance) = Averages(duty.SteelGroup ?? (duty.Frequency is null ? null : material.Stock.SteelGroup), material.Kind);
        if ((duty.YieldStress ?? Averaged(tableYield), duty.EnduranceLimit ?? Averaged(tableEndurance)) is not ({ } yield, { } endurance))
        {
            sheet.Needs("fatigue", Unit.Ratio, source, "duty.yieldStress, duty.enduranceLimit (duty.steelGroup)");
            return;
        }

        sheet.Add("yieldStress", $"{symbol}T", yield, Unit.Stress);
        sheet.Add("enduranceLimit", $"{symbol}0", endurance, Unit.Stress);
        var r = sheet.Add("loadRatio", "r", preloadOverWorking, Unit.Ratio, material.Kind == Modulus.Shear ? "F1/F2" : "σ1/σ2", source);
        var (twiceYield, limit) = (2 * yield.Value.Nominal, endurance.Value.Nominal);
        var safety = twiceYield / (highestStress * (1 + r + (twiceYield / limit - 1) * (1 - r)));
        sheet.Add("fatigueSafety", "nT", safety, Unit.Ratio, $"2·{symbol}T/({symbol}3·((1 + r) + (2·{symbol}T/{symbol}0 − 1)·(1 − r)))", source);
        sheet.Require("fatigue", safety, Limits.AtLeast(1.5), Unit.Ratio, "OST appendix 2, 3.3");

        Figure? Averaged(double? kgf) => Figure.Kgf(kgf, conditions.Units, "OST appendix 2, table 2");
    }

    public static void Resonance(this Worksheet sheet, DutyValues duty, double naturalFrequency)
    {
        if (duty.Frequency is not { } forcing)
        {
            sheet.Needs("resonance", Unit.Ratio, ResonanceSource, "duty.frequency");
            return;
        }

        sheet.Given("forcingFrequency", "νf", forcing, Unit.Frequency);
        var ratio = sheet.Add("frequencyRatio", "A", naturalFrequency / forcing, Unit.Ratio, "ν/νf", ResonanceSource);
        sheet.Require("resonance", ratio, Limits.AtLeast(8), Unit.Ratio, ResonanceSource);
    }

    public static void CoilClash(this Worksheet sheet, Conditions conditions, double criticalVelocity)
    {
        if (conditions.Duty.Velocity is not { } velocity)
        {
            sheet.Needs("coilClash", Unit.Velocity, ClassSource, "duty.velocity");
            return;
        }

        var otherwise = conditions.Class == SpringClass.III ? Outcome.Warn : Outcome.Fail;
        sheet.RequireClear("coilClash", velocity, Limits.AtMost(criticalVelocity), Unit.Velocity, ClassSource, otherwise, Clash);
    }

    public static void Cycles(this Worksheet sheet, Conditions conditions)
    {
        if (conditions.Duty.Cycles is { } cycles)
        {
            sheet.Advise("endurance", cycles, Endurance(conditions.Class), Unit.Ratio, ClassSource, new(
                "This class is not good for so many cycles; keep spare springs.", "Этот класс не обеспечивает такого числа циклов; нужны запасные пружины."));
        }
    }

    /// <summary>For kinds without these checks: what the drawing asks for is listed as not run instead of passed over.</summary>
    public static void WithoutDynamics(this Worksheet sheet, DutyValues duty)
    {
        List(duty.Frequency is not null, "resonance", Unit.Ratio, ResonanceSource);
        List(duty.Velocity is not null, "coilClash", Unit.Velocity, ClassSource);
        List(duty is not { YieldStress: null, EnduranceLimit: null, SteelGroup: null }, "fatigue", Unit.Ratio, "OST appendix 2, 3.4");

        void List(bool isAsked, string key, Unit unit, string source)
        {
            if (isAsked && !sheet.Checks.Exists(check => check.Key == key))
            {
                sheet.NotRun(key, unit, source, NoFormula);
            }
        }
    }

    // The low ends of OST appendix 2, table 2, in kgf/mm².
    private static (double? Yield, double? Endurance) Averages(SteelGroup? group, Modulus loading) => (group, loading == Modulus.Shear) switch
    {
        (SteelGroup.MediumCarbon, var shear) => shear ? (60, 50) : (100, 100),
        (SteelGroup.HighCarbon, var shear) => shear ? (65, 50) : (95, 100),
        (SteelGroup.ChromeVanadium, var shear) => shear ? (95, 55) : (150, 110),
        (SteelGroup.SiliconManganese, var shear) => shear ? (95, 50) : (140, 100),
        (SteelGroup.SiliconVanadium, var shear) => shear ? (90, 40) : (95, 80),
        _ => (null, null),
    };
}
