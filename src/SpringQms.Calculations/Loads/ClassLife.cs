using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Loads;

/// <summary>
/// Class II is for static loads and for 100,000 cycles alike. With no duty, a spring is concluded as static.
/// </summary>
internal static class ClassLife
{
    private static readonly Remark NotProven = new(
        RemarkKind.Life,
        "duty.cycles",
        Translate(
            "The drawing states no duty, so the spring is checked for a static load. It would not be "
                + "proven for the 100,000 cycles of class II."
        )
    );

    /// <summary>Tries a check of fatigue for the class's life on a sheet of its own, and remarks once.</summary>
    public static void RemarkOnClassLife(
        this Worksheet sheet,
        Conditions conditions,
        Action<Worksheet, Conditions> check
    )
    {
        var isLifeOpen = conditions.Duty is { Cycles: null, IsStatedStatic: false };
        if (!isLifeOpen || conditions is not { Class: SpringClass.II, IsEuropean: false })
        {
            return;
        }

        var trial = new Worksheet(sheet.Units);
        check(trial, conditions with { Duty = conditions.Duty with { Life = DutyValues.SecondClassLife } });
        if (!trial.Checks.TrueForAll(FatigueCheck.LeavesLifeProven) && !sheet.Remarks.Contains(NotProven))
        {
            sheet.Remarks.Add(NotProven);
        }
    }
}
