namespace SpringQms.Quality.Lots;

/// <summary>
/// An entry on a lot is corrected by its author, an inspector or an approver. The second person for a correction that
/// removes a failure is the approver who then closes its report as a recording error.
/// </summary>
internal static class CorrectionRule
{
    public static IEnumerable<Fault> AnothersEntry(Stamp entry, Actor actor)
    {
        if (entry.By != actor.Name && actor.Lacks([Role.Inspector, Role.Approver]) is not null)
        {
            var cause = Translate($"Only {entry.By}, who made the entry, an INSPECTOR or an APPROVER may correct it.");
            yield return new(RuleCodes.Forbidden, null, cause);
        }
    }
}
