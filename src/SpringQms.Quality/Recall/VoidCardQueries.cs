using Marten;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Measurements;

namespace SpringQms.Quality.Recall;

public static class VoidCardQueries
{
    /// <summary>The signed cards whose trial has a void reading of this gauge, in the order of their ids.</summary>
    public static async Task<Page<Card>> CardsOnVoidTrialsAsync(
        this IQuerySession session,
        Gauge gauge,
        Slice slice,
        CancellationToken cancellation
    )
    {
        var trials = await session
            .SuspectMeasurementsOf(gauge)
            .Where(one => one.Trial != null && !one.IsWithdrawn)
            .Select(one => new MeasuredTrial(one.PartId, one.Revision, one.Trial))
            .ToListAsync(cancellation);
        string[] ofRevisions = [.. trials.Select(trial => Card.IdOf(trial.PartId, trial.Revision)).Distinct()];

        // A revision may have been signed on another trial than the void one.
        var signed = await session.LoadManyAsync<Card>(cancellation, ofRevisions);
        string[] ids =
        [
            .. from card in signed
            where trials.Contains(new(card.PartId, card.Revision, card.Content.Trial.Number))
            select card.Id,
        ];
        return await session.Query<Card>().Where(card => card.Id.IsOneOf(ids)).ByIdAsync(slice, cancellation);
    }

    private sealed record MeasuredTrial(string PartId, int Revision, int? Trial);
}
