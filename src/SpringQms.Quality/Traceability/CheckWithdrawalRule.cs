namespace SpringQms.Quality.Traceability;

/// <summary>
/// A failed calibration or check is withdrawn only by an approver who did not record it. A passed one is withdrawn by
/// whoever recorded it, or by an approver.
/// </summary>
internal static class CheckWithdrawalRule
{
    public static IEnumerable<Fault> Obstacles(IPeriodicCheck wrong, Actor actor)
    {
        if (wrong.Passed)
        {
            return Refusals.AnothersEntry(wrong.Stamp, actor);
        }

        var cause = Translate(
            $"A failed result can be withdrawn only by an approver or a quality manager other than "
                + $"{wrong.Stamp.By}, who recorded it."
        );
        if (!actor.HasAny(Roles.Deciding))
        {
            return [new(RuleCodes.Forbidden, null, cause)];
        }

        return wrong.Stamp.By == actor.Name ? [new(RuleCodes.OwnWork, null, cause)] : [];
    }
}
