using SpringQms.Quality.ControlPlans;

namespace SpringQms.Quality.Ledger;

/// <summary>A characteristic at a stage.</summary>
internal readonly record struct Requirement(string Key, InspectionStage Stage);

/// <summary>What the readings, or the count, of one inspection found of one requirement.</summary>
internal sealed class Observation(Stamp entry, Moment at, Requirement of, int @checked)
{
    public Stamp Entry => entry;

    public Moment At => at;

    public Requirement Of => of;

    public int Checked => @checked;

    /// <summary>Whether its springs were counted as good or bad, and not measured.</summary>
    public bool IsCount { get; init; }

    /// <summary>A failure counts until an approver confirms a recording error, even if it is corrected.</summary>
    public int Failed { get; init; }

    /// <summary>The sources of the failures among its readings.</summary>
    public IReadOnlyList<string> Failures { get; init; } = [];

    public bool IsWithdrawn { get; init; }

    /// <summary>Whether its gauge was not to be trusted at the time.</summary>
    public bool IsVoid { get; init; }

    /// <summary>Whether its readings are dated before the lot's springs can have been made.</summary>
    public bool IsMisdated { get; init; }

    public bool Counts => !IsWithdrawn && !IsVoid && !IsMisdated;
}

internal static class ObservedSprings
{
    public static int SpringsMeasured(this IEnumerable<Observation> found) =>
        found.Where(one => !one.IsCount).Sum(one => one.Checked);

    public static int SpringsCounted(this IEnumerable<Observation> found) =>
        found.Where(one => one.IsCount).Sum(one => one.Checked);

    /// <summary>
    /// The measured springs are taken to be among the counted ones, whichever was entered first. So no spring is
    /// counted twice for having been both gauged and measured.
    /// </summary>
    public static int SpringsChecked(this IEnumerable<Observation> found)
    {
        var all = found.ToList();
        return Math.Max(all.SpringsMeasured(), all.SpringsCounted());
    }
}
