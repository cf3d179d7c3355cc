using Marten;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;

namespace SpringQms.Quality.Trials;

public static class TrialQueries
{
    /// <summary>The time of coiling as text. It is in UTC, so it sorts as the time does, and can be indexed.</summary>
    internal const string CoiledAt = "(d.data ->> 'at') collate \"C\"";

    private const int MostLessons = 50;

    /// <summary>Settings for a spring's trial, from the latest trials that are like it.</summary>
    public static async Task<Proposal> ProposeAsync(
        this IQuerySession session,
        string kind,
        Verification verification,
        CoilingPlan plan,
        CancellationToken cancellation
    )
    {
        var profile = TrialProfile.Of(kind, verification);
        var likeness = TrialRecord.LikenessOf(profile);
        var (from, to) = Proposal.NearIndexes(profile.Index ?? 0);
        var alike = profile.Index is null
            ? []
            : await session
                .Query<TrialRecord>()
                .Where(record => record.Likeness == likeness && record.Index >= from && record.Index <= to)
                .OrderBySql($"{CoiledAt} desc")
                .Take(MostLessons)
                .ToListAsync(cancellation);
        var lessons =
            from record in alike
            let trial = record.Trial!
            let part = trial.Coiling.PartNumber
            select Lesson.From(part, trial.Number, record.Index, trial.Correction!, trial.LoadResult);
        return Proposal.From(verification, plan, [.. lessons]);
    }
}
