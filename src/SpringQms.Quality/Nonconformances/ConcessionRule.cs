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

        if (actor.Lacks(Roles.Deciding) is { } forbidden)
        {
            yield return forbidden;
        }
        else if (NeedsSecondPerson(report, decisions) && report.RaisedBy == actor.Name)
        {
            var cause = Translate(
                "You raised this report, so another approver or quality manager must make this decision."
            );
            yield return new(RuleCodes.OwnWork, null, cause);
        }
    }

    public static bool IsConcession(this Decision decision) => decision is Decision.UseAsIs or Decision.ChangeDrawing;

    // Whoever rejected wire may still concede the springs that were made of it, since the wire stays rejected and the
    // concession is on the papers. To call the rejection a mistake removes a failure, and that takes another approver.
    private static bool NeedsSecondPerson(Nonconformance report, IReadOnlyList<Decision> decisions) =>
        report.FollowsRejection == true
            ? decisions.Contains(Decision.RecordingError)
            : report.Lot is not null || decisions.Contains(Decision.UseAsIs);

    private static bool LetsSpringsThrough(Decision decision) =>
        decision.IsConcession() || decision == Decision.RecordingError;
}
