using GreenDonut;
using HotChocolate;
using HotChocolate.Execution.Configuration;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;

namespace SpringQms.Server.GraphQL;

internal static class NonconformanceSchema
{
    public static IRequestExecutorBuilder AddNonconformances(this IRequestExecutorBuilder schema) => schema
        .AddObjectType<Nonconformance>(
            type => type.Ignore(report => report.Ordinal).Ignore(report => report.PartId).Ignore(report => report.SeenFrom(default!)))
        .AddObjectType<NonconformancePayload>()
        .AddTypeExtension<NonconformanceQuery>()
        .AddTypeExtension<NonconformanceMutation>()
        .AddTypeExtension<NonconformanceFields>()
        .AddTypeExtension<PartNonconformances>()
        .AddDataLoader<NonconformanceLoader>();
}

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class NonconformanceQuery
{
    /// <summary>A report, or null if there is none of that number.</summary>
    /// <param name="number">Its number, such as NCR-2026-0001.</param>
    public Task<Nonconformance?> GetNonconformanceAsync(string number, NonconformanceLoader reports, CancellationToken cancellation) =>
        reports.LoadAsync(Nonconformance.IdOf(number), cancellation);

    /// <summary>Nonconformance reports, newest first.</summary>
    /// <param name="filter">Which of them.</param>
    [UsePaging]
    public async Task<Connection<Nonconformance>> GetNonconformancesAsync(
        NonconformanceFilter? filter, IResolverContext context, IQuerySession session, CancellationToken cancellation)
    {
        var slice = context.Slice();
        return (await session.NonconformancesAsync(filter ?? new(), slice, cancellation)).ToConnection(slice, report => report.Number);
    }
}

/// <summary>The answer to a command on a report.</summary>
/// <param name="Nonconformance">The report after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record NonconformancePayload(Nonconformance? Nonconformance, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class NonconformanceMutation
{
    /// <summary>Closes a report with a decision and a reason. For an APPROVER.</summary>
    public Task<NonconformancePayload> CloseNonconformanceAsync(CloseNonconformance input, IResolverContext context) =>
        context.ExecuteAsync(input, (report, errors) => new NonconformancePayload(report, errors));
}

[ExtendObjectType<Nonconformance>]
internal sealed class NonconformanceFields
{
    /// <summary>The part that it concerns, as that stands now.</summary>
    public Task<Part> GetPartAsync([Parent] Nonconformance report, PartLoader parts, CancellationToken cancellation) =>
        parts.LoadRequiredAsync(report.PartId, cancellation);
}

[ExtendObjectType<Part>]
internal sealed class PartNonconformances
{
    /// <summary>The reports of all its revisions, oldest first.</summary>
    [UsePaging]
    public Task<Connection<Nonconformance>> GetNonconformancesAsync(
        [Parent] Part part, IResolverContext context, NonconformanceLoader reports, CancellationToken cancellation) =>
        context.PageAsync(
            part.Reports,
            async numbers =>
                (await reports.LoadRequiredAsync(Array.ConvertAll(numbers, Nonconformance.IdOf), cancellation)).Select(report => report.SeenFrom(part)),
            report => report.Number);
}

internal sealed class NonconformanceLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : DocumentLoader<Nonconformance>(store, report => report.Id, scheduler, options);
