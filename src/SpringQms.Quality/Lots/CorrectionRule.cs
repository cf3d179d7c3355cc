using SpringQms.Quality.Ledger;

namespace SpringQms.Quality.Lots;

/// <summary>
/// An entry on a lot is corrected by its author, an inspector or an approver. The second person for a correction that
/// removes a failure is the approver who then closes its report as a recording error.
/// </summary>
internal static class CorrectionRule
{
    public static IEnumerable<Fault> AnothersEntry(Stamp entry, Actor actor)
    {
        if (entry.By != actor.Name && !actor.HasAny(Roles.QualityControl))
        {
            var cause = Translate(
                $"Only {entry.By}, who made the entry, an inspector, an approver or a quality manager may correct it."
            );
            yield return new(RuleCodes.Forbidden, null, cause);
        }
    }

    public static IEnumerable<Hold> RaisedSince(Stamp movement, IEnumerable<Hold> holds) =>
        holds.Where(hold => hold.Held.Stamp.At >= movement.At && !hold.IsRecordingError);

    /// <summary>
    /// A corrected split or shipment may show that springs had left a lot before a report on it was raised. That takes
    /// them out of the report, so only a second person may say so.
    /// </summary>
    /// <param name="movement">The entry by which the springs left.</param>
    /// <param name="holds">The reports on the stock that is left with fewer springs.</param>
    public static IEnumerable<Fault> OutOfReport(Stamp movement, IEnumerable<Hold> holds, Actor actor)
    {
        var isSecondPerson = actor.HasAny(Roles.Deciding) && actor.Name != movement.By;
        if (RaisedSince(movement, holds).FirstOrDefault() is { } report && !isSecondPerson)
        {
            var cause = Translate(
                $"This correction takes springs out of report {report.Number} on lot {report.AtHold.Number}. Ask an "
                    + $"approver or a quality manager other than {movement.By} to make it."
            );
            yield return new(RuleCodes.OwnWork, null, cause);
        }
    }
}
