using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Loads;

/// <summary>The checks that depend on the conditions of service.</summary>
internal static class DutyChecks
{
    private static readonly Text Clash = new("The coils would strike each other.", "Возможно соударение витков.");

    public static void Fatigue(this Worksheet sheet, DutyValues duty, string symbol, double highestStress, double preloadOverWorking)
    {
        const string source = "OST appendix 2, 3.4";
        if (duty is not { YieldStress: { } yield, EnduranceLimit: { } endurance })
        {
            sheet.Needs("fatigue", Unit.Ratio, source, "duty.yieldStress, duty.enduranceLimit");
            return;
        }

        var safety = 2 * yield / (highestStress * (1 + preloadOverWorking + (2 * yield / endurance - 1) * (1 - preloadOverWorking)));
        sheet.Add("fatigueSafety", "nT", safety, Unit.Ratio, $"2·{symbol}T/({symbol}3·((1 + r) + (2·{symbol}T/{symbol}0 − 1)·(1 − r)))", source);
        sheet.Require("fatigue", safety, Limits.AtLeast(1.5), Unit.Ratio, "OST appendix 2, 3.3");
    }

    public static void Resonance(this Worksheet sheet, DutyValues duty, double naturalFrequency)
    {
        const string source = "OST appendix 2, 4.1";
        if (duty.Frequency is not { } forcing)
        {
            sheet.Needs("resonance", Unit.Ratio, source, "duty.frequency");
            return;
        }

        var ratio = sheet.Add("frequencyRatio", "A", naturalFrequency / forcing, Unit.Ratio, "ν/νf", source);
        sheet.Require("resonance", ratio, Limits.AtLeast(8), Unit.Ratio, source);
    }

    public static void CoilClash(this Worksheet sheet, Conditions conditions, double criticalVelocity)
    {
        const string source = "MU table 1";
        if (conditions.Duty.Velocity is not { } velocity)
        {
            sheet.Needs("coilClash", Unit.Velocity, source, "duty.velocity");
            return;
        }

        var otherwise = conditions.Class == SpringClass.III ? Outcome.Warn : Outcome.Fail;
        sheet.RequireClear("coilClash", velocity, Limits.AtMost(criticalVelocity), Unit.Velocity, source, otherwise, Clash);
    }
}
