using Marten;
using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Permits;
using SpringQms.Quality.Recall;

namespace SpringQms.Quality.Lots;

public static class PermitQueries
{
    /// <param name="partNumber">Null for those of all parts.</param>
    public static IQueryable<Permit> PermitsOf(this IQuerySession session, string? partNumber)
    {
        var key = partNumber is null ? null : Identifier.Fold(partNumber);
        return key is null ? session.Query<Permit>() : session.Query<Permit>().Where(permit => permit.PartKey == key);
    }

    /// <summary>The lots that have had readings within a permit, or have springs from such a lot.</summary>
    public static IQueryable<Lot> LotsUnder(this IQuerySession session, Permit permit) =>
        session.Query<Lot>().TouchedBy(permit.Id);

    public static async Task<IReadOnlyList<PermitStanding>> StandingsAsync(
        this IQuerySession session,
        IReadOnlyList<Permit> permits,
        CancellationToken cancellation
    )
    {
        var namesCustomer = permits.Any(permit => permit.Terms.Customer is not null);
        var customers = namesCustomer ? await session.CustomersAsync(cancellation) : null;
        var lots = await session.LotsTouchedByAnyAsync([.. permits.Select(permit => permit.Id)], cancellation);
        return [.. permits.Select(permit => PermitStanding.Of(permit, lots, customers))];
    }

    /// <summary>
    /// The permits that new readings of a lot may rest on, oldest first: those for its revision and its customer that
    /// have neither expired nor been used up.
    /// </summary>
    public static async Task<IReadOnlyList<PermitStanding>> PermitsInForceAsync(
        this IQuerySession session,
        Lot lot,
        DateOnly today,
        CancellationToken cancellation
    )
    {
        // The rows only say which permits to read. Their terms come from their events.
        var ids = await session.PermitsOf(lot.Opening.PartNumber).Select(permit => permit.Id).ToListAsync(cancellation);
        if (ids is [])
        {
            return [];
        }

        var streams = await session.ReadStreamsAsync(
            [.. ids],
            afterVersion: 0,
            upToVersion: int.MaxValue,
            cancellation
        );
        var current =
            from id in ids
            let permit = streams[id].Fold<Permit>()!
            where permit.IsFor(lot.Opening.PartNumber, lot.Revision) && !(permit.Terms.Until < today)
            orderby permit.Recorded.At
            select permit;
        var standings = await session.StandingsAsync([.. current], cancellation);
        return [.. standings.Where(one => one.Left != 0 && one.HoldsFor(lot.Customer))];
    }
}
