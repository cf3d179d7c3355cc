namespace SpringQms.Quality.Nonconformances;

/// <summary>Letting springs through although a requirement is not met takes a second person with authority.</summary>
internal static class ConcessionRule
{
    public static IEnumerable<Fault> Obstacles(Nonconformance report, IReadOnlyList<Decision> decisions, Actor actor)
    {
        if (!decisions.Any(LetsSpringsThrough))
        {
            yield break;
        }

        var needsSecondPerson = report.Lot is not null || decisions.Contains(Decision.UseAsIs);
        if (actor.Lacks([Role.Approver]) is { } forbidden)
        {
            yield return forbidden;
        }
        else if (needsSecondPerson && report.RaisedBy == actor.Name)
        {
            var cause = Translate("This decision takes an APPROVER other than whoever raised the report.");
            yield return new(RuleCodes.OwnWork, null, cause);
        }
    }

    public static bool IsConcession(this Decision decision) => decision is Decision.UseAsIs or Decision.ChangeDrawing;

    private static bool LetsSpringsThrough(Decision decision) =>
        decision.IsConcession() || decision == Decision.RecordingError;
}
