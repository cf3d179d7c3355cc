using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Compression;

/// <summary>Whether an end moves so fast that the coils strike each other (MU table 3).</summary>
internal static class ClashCheck
{
    public const string Source = "MU table 3";

    private const string Key = "coilClash";

    private static readonly Text NoVelocity = Translate(
        "The drawing states no velocity, so the spring is taken to move slowly."
    );

    /// <summary>Returns the critical velocity, if the density is known.</summary>
    /// <param name="sheet">The sheet.</param>
    /// <param name="conditions">The drawing's conditions.</param>
    /// <param name="material">The material.</param>
    /// <param name="stressLeft">By how much the stress rises from the working point to solid.</param>
    /// <param name="isStranded">Whether it is coiled from a cable.</param>
    public static double? CoilClash(
        this Worksheet sheet,
        Conditions conditions,
        MaterialProperties material,
        double stressLeft,
        bool isStranded = false
    )
    {
        var velocity = conditions.Duty.Velocity;
        if (material.Density?.Value.Nominal is not { } density)
        {
            sheet.Needs(Key, Unit.Velocity, Source, "material.density", velocity is null ? null : Lack.Density);
            return null;
        }

        var factor = isStranded ? 1.7 : 2;
        var pascals = Unit.Stress.Convert(1e6, conditions.Units, UnitSystem.Newton);
        var impedance = Math.Sqrt(factor * material.Modulus.Value.Nominal * pascals * density);
        var critical = stressLeft * pascals / impedance;
        var formula = Invariant($"τs·(1 − F2/Fs)/√({factor}·G·ρ)");
        sheet.Add("criticalVelocity", "vcr", critical, Unit.Velocity, formula, Source);
        if (velocity is { } speed)
        {
            Judge(sheet, conditions, speed, critical);
        }
        else
        {
            sheet.NotRun(Key, Unit.Velocity, DutyChecks.ClassSource, NoVelocity);
        }

        return critical;
    }

    private static void Judge(Worksheet sheet, Conditions conditions, double velocity, double critical)
    {
        // Class III allows a clash for its own short life. EN 13906 has no rule, so there a test may still prove it.
        var isThirdClass = conditions is { Class: SpringClass.III, IsEuropean: false };
        var isAllowed = isThirdClass && !conditions.Duty.CallsForFatigue;
        var broken = isThirdClass || conditions.IsEuropean ? Outcome.Warn : Outcome.Fail;
        var from = sheet.Amount(critical, Unit.Velocity, Limits.AtMost(velocity));
        var note = isAllowed
            ? Translate(
                $"The coils strike each other at velocities from {from}. Class III allows that for 2,000 cycles."
            )
            : Translate(
                $"The coils strike each other at velocities from {from}. Lower the velocity, or leave more "
                    + $"travel between the working length and the solid length."
            );
        sheet.RequireClear(Key, velocity, Limits.AtMost(critical), Unit.Velocity, DutyChecks.ClassSource, broken, note);
        if (!isAllowed && sheet.Checks[^1].Outcome == Outcome.Warn)
        {
            sheet.Checks[^1] = sheet.Checks[^1] with { Lacks = Lack.Test };
        }
    }
}
