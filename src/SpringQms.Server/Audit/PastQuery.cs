using HotChocolate;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using Marten;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Audit;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class PastQuery
{
    /// <summary>
    /// A part, with its card, lots and reports, at a point of its history; null if it did not exist then.
    /// </summary>
    /// <param name="number">Its number.</param>
    /// <param name="at">The moment or the version.</param>
    public async Task<Part?> GetPartAtAsync(
        string number,
        PastPoint at,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var past = await session.PastAsync<Part>(Part.IdOf(number), at, cancellation);
        var (part, moment) = past.OrErrors();
        return part is null ? null : part with { AsOf = moment };
    }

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
