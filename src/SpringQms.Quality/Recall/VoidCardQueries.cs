using Marten;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Trials;

namespace SpringQms.Quality.Recall;

public static class VoidCardQueries
{
    /// <summary>The signed cards whose trial has an invalid reading of this gauge, in the order of their ids.</summary>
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
            .Select(one => new MeasuredTrial(one.PartId, one.Trial))
            .ToListAsync(cancellation);
        return await session.CardsOnAsync(trials, slice, cancellation);
    }

    /// <summary>The signed cards whose trial this equipment coiled in a period that is in doubt.</summary>
    public static async Task<Page<Card>> CardsOnVoidTrialsAsync(
        this IQuerySession session,
        EquipmentItem item,
        Slice slice,
        CancellationToken cancellation
    )
    {
        var machine = CheckedTool.Of(item);
        List<MeasuredTrial> trials = [];
        foreach (var period in machine.Periods)
        {
            var coiled = await session
                .Query<TrialRecord>()
                .TouchedBy(machine.TraceKey)
                .Within("d.data ->> 'at'", period.From, period.Until)
                .ToListAsync(cancellation);
            trials.AddRange(
                from record in coiled
                where period.Includes(VoidTrialRule.CoiledAt(record.Trial!))
                select new MeasuredTrial(record.PartId, record.Trial!.Number)
            );
        }

        return await session.CardsOnAsync(trials, slice, cancellation);
    }

    private static async Task<Page<Card>> CardsOnAsync(
        this IQuerySession session,
        IReadOnlyList<MeasuredTrial> trials,
        Slice slice,
        CancellationToken cancellation
    )
    {
        string[] partIds = [.. trials.Select(trial => trial.PartId).Distinct()];

        // A revision may have been signed on another trial than the void one, and a later revision on this one.
        var signed = (await session.CardsAsync(partIds, cancellation)).SelectMany(ofPart => ofPart);
        string[] ids =
        [
            .. from card in signed
            where trials.Contains(new(card.PartId, card.Content.ProvingTrial?.Number))
            select card.Id,
        ];
        return await session.Query<Card>().Where(card => card.Id.IsOneOf(ids)).ByIdAsync(slice, cancellation);
    }

    private sealed record MeasuredTrial(string PartId, int? Trial);
}
