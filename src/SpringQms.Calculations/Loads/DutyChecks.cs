using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Loads;

/// <summary>The checks that depend on the conditions of service.</summary>
internal static class DutyChecks
{
    public const string FatigueSource = "OST appendix 2, 3.4";
    public const string ResonanceSource = "OST appendix 2, 4.1";
    public const string ClassSource = "MU table 1";

    private static readonly Text NoCycles = Translate(
        "The drawing states no number of cycles, so it is assumed to need no more than its class guarantees."
    );

    private static readonly Text ProvenByFatigue = Translate(
        "The class does not guarantee so many cycles, but the fatigue check proves that the spring lasts them."
    );

    private static readonly Text BeyondClass = Translate(
        "The class does not guarantee so many cycles. Choose a class with a longer life, or keep spare springs."
    );

    private static readonly Text NoFormula = Translate(
        "No formula covers this duty for this kind of spring. Test sample springs under that duty."
    );

    /// <summary>The cycles that a class is good for; the first has no limit.</summary>
    public static Limits Endurance(SpringClass springClass) =>
        new(
            null,
            springClass switch
            {
                SpringClass.II => DutyValues.SecondClassLife,
                SpringClass.III => DutyValues.ThirdClassLife,
                _ => null,
            }
        );

    /// <summary>The stated cycles against those of the class. It follows the check of fatigue.</summary>
    public static void Cycles(this Worksheet sheet, Conditions conditions)
    {
        const string key = "endurance";
        if (conditions.IsEuropean)
        {
            if (conditions.Duty is { Cycles: not null, CallsForFatigue: false })
            {
                sheet.NotUsed("duty.cycles", Translate("So few cycles count as a static load."));
            }
            else if (conditions.Duty.Cycles is { } required)
            {
                sheet.Given("requiredCycles", "N", required, Unit.Ratio);
            }

            return;
        }

        if (conditions.Duty is { IsStatedDynamic: true, CallsForFatigue: false })
        {
            sheet.NotUsed("duty.loading", Translate("The required cycles are too few to cause fatigue."));
        }

        if (conditions.Duty.Cycles is not { } cycles)
        {
            sheet.NotRun(key, Unit.Ratio, ClassSource, NoCycles);
            return;
        }

        var promised = Endurance(conditions.Class);
        if (!promised.Contains(cycles) && sheet.Checks.TrueForAll(FatigueCheck.LeavesLifeProven))
        {
            sheet.Met(key, cycles, Unit.Ratio, ClassSource, ProvenByFatigue);
            return;
        }

        sheet.Advise(key, cycles, promised, Unit.Ratio, ClassSource, BeyondClass);
    }

    /// <summary>Accounts for each part of the duty that the kind has not checked.</summary>
    public static void WithoutDynamics(this Worksheet sheet, DutyValues duty, bool canClash = false)
    {
        List(duty.Frequency, "resonance", Unit.Frequency, ResonanceSource);
        List(canClash ? duty.Velocity : null, "coilClash", Unit.Velocity, ClassSource);
        if (duty.CallsForFatigue && !IsListed("fatigue"))
        {
            sheet.NotRun("fatigue", Unit.Ratio, FatigueSource, NoFormula, Lack.Test);
        }

        if (duty.Velocity is not null && !IsListed("coilClash"))
        {
            sheet.NotUsed("duty.velocity", Translate("Only the coils of a compression spring can clash."));
        }

        void List(double? asked, string key, Unit unit, string source)
        {
            if (asked is { } figure && !IsListed(key))
            {
                var note = Translate(
                    $"This kind of spring has no formula for this check. Test sample springs at "
                        + $"{sheet.Amount(figure, unit)}."
                );
                sheet.NotRun(key, unit, source, note, Lack.Test);
            }
        }

        bool IsListed(string key) => sheet.Checks.Exists(check => check.Key == key);
    }
}
