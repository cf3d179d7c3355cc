using Marten;
using Marten.Linq.MatchesSql;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Trials;

public static class TrialQueries
{
    private const int MostLessons = 50;
    private const string IsNear = $"({LeanTable.Stored} ->> 'index')::float8 between ? and ?";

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
                .Where(record => record.Likeness == likeness && record.MatchesSql(IsNear, from!.Value, to!.Value))
                .OrderBySql($"({LeanTable.Stored} ->> 'at')::timestamptz desc")
                .Take(MostLessons)
                .ToListAsync(cancellation);
        return Proposal.From(
            verification,
            plan,
            [
                .. alike.Select(record =>
                    Lesson.From(
                        record.Trial!.Coiling.PartNumber,
                        record.Trial.Number,
                        record.Index,
                        record.Trial.Correction!,
                        record.Trial.LoadResult
                    )
                ),
            ]
        );
    }
}
