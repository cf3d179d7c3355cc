using SpringQms.Calculations.Drawings;

namespace SpringQms.Quality.Equipment;

/// <summary>How a check of equipment stands, from the best to the worst.</summary>
public enum CheckStanding
{
    /// <summary>It passed, and is not due within 30 days.</summary>
    InDate,

    /// <summary>It passed, and is due within 30 days.</summary>
    DueSoon,

    /// <summary>It has never been recorded.</summary>
    NeverChecked,

    /// <summary>Its due date is over.</summary>
    Overdue,

    /// <summary>It failed, and has not passed since.</summary>
    CheckFailed,
}

/// <summary>One of the checks that fall due on a piece of equipment, as it stands on a day.</summary>
/// <param name="Name">The check's name.</param>
/// <param name="Last">Its record with the latest day; null if it has none.</param>
/// <param name="Standing">How it stands.</param>
public sealed record DueCheck(string Name, EquipmentChecked? Last, CheckStanding Standing)
{
    private const int DaysOfNotice = 30;

    /// <summary>
    /// None for equipment that is out of use. A failed check is listed even if it is no longer among the named ones,
    /// because work stays in doubt until it passes.
    /// </summary>
    public static IReadOnlyList<DueCheck> AllOf(EquipmentItem item, DateOnly today)
    {
        var names = item.Details.Checks.Concat(item.StandingChecks.Select(check => check.Check));
        var checks =
            from name in names.DistinctBy(Identifier.Fold)
            let last = item.LastCheck(name)
            where item.Details.FindCheck(name) is not null || last is { Passed: false }
            select new DueCheck(name, last, StandingOf(last, today));
        return item.IsRetired ? [] : [.. checks];
    }

    private static CheckStanding StandingOf(EquipmentChecked? last, DateOnly today) =>
        last switch
        {
            null => CheckStanding.NeverChecked,
            { Passed: false } => CheckStanding.CheckFailed,
            _ when last.DueOn < today => CheckStanding.Overdue,
            _ when last.DueOn <= today.AddDays(DaysOfNotice) => CheckStanding.DueSoon,
            _ => CheckStanding.InDate,
        };
}
