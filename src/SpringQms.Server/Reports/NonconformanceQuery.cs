using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Quality.Nonconformances;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Reports;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class NonconformanceQuery
{
    /// <summary>A report, or null if there is none of that number.</summary>
    /// <param name="number">Its number, such as NCR-2026-0001.</param>
    public Task<Nonconformance?> GetNonconformanceAsync(
        string number,
        NonconformanceLoader reports,
        CancellationToken cancellation
    ) => reports.LoadAsync(Nonconformance.IdOf(number), cancellation);

    /// <summary>Nonconformance reports, newest first.</summary>
    /// <param name="filter">Which of them.</param>
    [UsePaging]
    public Task<Connection<Nonconformance>> GetNonconformancesAsync(
        NonconformanceFilter? filter,
        IResolverContext context,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        context.PageAsync(
            slice => session.NonconformancesAsync(filter ?? new(), slice, cancellation),
            one => one.Number
        );

    /// <summary>The reports on wire lots, newest first.</summary>
    /// <param name="filter">Which of them. None has a part, and their origin is WIRE_REJECTION.</param>
    [UsePaging]
    public Task<Connection<WireReport>> GetWireReportsAsync(
        NonconformanceFilter? filter,
        IResolverContext context,
        IQuerySession session,
        CancellationToken cancellation
    ) => context.PageAsync(slice => session.WireReportsAsync(filter ?? new(), slice, cancellation), one => one.Number);

    /// <summary>The Pareto chart of the causes of all reports, those on wire too, the commonest first.</summary>
    /// <param name="from">Only reports raised from this moment on.</param>
    /// <param name="to">Only reports raised up to this moment.</param>
    /// <param name="partNumber">Only this part's; all parts' unless given.</param>
    public Task<IReadOnlyList<CauseCount>> GetCausesAsync(
        DateTimeOffset? from,
        DateTimeOffset? to,
        string? partNumber,
        IQuerySession session,
        CancellationToken cancellation
    ) => session.CausesAsync(from, to, partNumber, cancellation);
}
