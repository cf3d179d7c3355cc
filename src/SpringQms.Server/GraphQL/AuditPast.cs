using HotChocolate;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using Marten;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;

namespace SpringQms.Server.GraphQL;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class PastQuery
{
    /// <summary>A part, with its card, lots and reports, at a point of its history; null if it did not exist then.</summary>
    /// <param name="number">Its number.</param>
    /// <param name="at">The moment or the version.</param>
    public async Task<Part?> GetPartAtAsync(
        string number,
        PastPoint at,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        (await session.PastAsync<Part>(Part.IdOf(number), at, cancellation)).OrErrors() is ({ } part, var moment)
            ? part with
            {
                AsOf = moment,
            }
            : null;

    /// <summary>A lot, with its reports, at a point of its history; null if it did not exist then.</summary>
    /// <param name="number">Its number.</param>
    /// <param name="at">The moment or the version.</param>
    public async Task<Lot?> GetLotAtAsync(
        string number,
        PastPoint at,
        IResolverContext context,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var past = (await session.PastAsync<Lot>(Lot.IdOf(number), at, cancellation)).OrErrors();
        context.SetScopedState(PastLots.State, past);
        return past.State;
    }

    /// <summary>A report at a point of its history; null if it did not exist then.</summary>
    /// <param name="number">Its number, such as NCR-2026-0001.</param>
    /// <param name="at">The moment or the version.</param>
    public async Task<Nonconformance?> GetNonconformanceAtAsync(
        string number,
        PastPoint at,
        IQuerySession session,
        CancellationToken cancellation
    ) => (await session.PastAsync<Nonconformance>(Nonconformance.IdOf(number), at, cancellation)).OrErrors().State;
}

internal static class PastLots
{
    public const string State = "pastLot";

    /// <summary>The moment that this very lot was read as of; null for the present.</summary>
    public static DateTimeOffset? MomentOf(this IResolverContext context, Lot lot) =>
        context.GetScopedStateOrDefault<Past<Lot>?>(State) is { } past && ReferenceEquals(past.State, lot)
            ? past.Moment
            : null;
}
