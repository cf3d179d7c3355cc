using Marten;
using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Tracing;

/// <summary>
/// The lots that a lot's springs came from or went to, nearest first. Springs move only forward in time: what left a
/// lot before they came into it is not downstream of them.
/// </summary>
internal sealed class LotKin(IQuerySession session, Lot start, CancellationToken cancellation)
{
    private readonly OrderedDictionary<string, Lot> shown = new() { [start.Id] = start };
    private readonly HashSet<string> leftOut = [];
    private readonly Dictionary<string, DateTimeOffset> arrivals = [];
    private readonly Dictionary<string, DateTimeOffset> departures = [];

    public TracedLots Found =>
        new(
            [.. shown.Values],
            leftOut.Count == 0
                ? null
                : Translate($"Lots of further splits and merges that are not shown: at least {leftOut.Count}.")
        );

    /// <summary>Whether the springs of a lot's own wire, charges and gauges may be in the first lot.</summary>
    public bool IsUpstream(Lot lot) => departures.ContainsKey(lot.Id);

    /// <summary>Whether springs of the first lot had come into a lot by this moment.</summary>
    public bool HadReached(Lot lot, DateTimeOffset moment) =>
        arrivals.TryGetValue(lot.Id, out var since) && since <= moment;

    /// <param name="until">When the springs left the first lot.</param>
    public Task FollowUpstreamAsync(DateTimeOffset until) =>
        FollowAsync(departures, until, isInward: true, (moment, limit) => moment <= limit);

    public Task FollowDownstreamAsync() =>
        FollowAsync(arrivals, DateTimeOffset.MinValue, isInward: false, (moment, limit) => moment >= limit);

    private async Task FollowAsync(
        Dictionary<string, DateTimeOffset> limits,
        DateTimeOffset firstLimit,
        bool isInward,
        Func<DateTimeOffset, DateTimeOffset, bool> isWithin
    )
    {
        limits[start.Id] = firstLimit;
        var due = new Queue<Lot>([start]);
        while (due.TryDequeue(out var lot))
        {
            var transfers = (lot.Transfers ?? []).Where(one => one.IsInward == isInward);
            foreach (var transfer in transfers.Where(one => isWithin(one.Stamp.At, limits[lot.Id])))
            {
                var (id, moment) = (Lot.IdOf(transfer.Lot), transfer.Stamp.At);
                var isFollowed = limits.TryGetValue(id, out var known) && isWithin(moment, known);
                if (!isFollowed && await ShowAsync(id) is { } other)
                {
                    limits[id] = moment;
                    due.Enqueue(other);
                }
            }
        }
    }

    /// <summary>Null if there is no room for another lot.</summary>
    private async Task<Lot?> ShowAsync(string id)
    {
        if (shown.TryGetValue(id, out var known))
        {
            return known;
        }

        if (shown.Count == TracedLots.Most)
        {
            leftOut.Add(id);
            return null;
        }

        return shown[id] = (await session.LoadAsync<Lot>(id, cancellation))!;
    }
}
