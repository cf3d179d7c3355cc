using GreenDonut;
using HotChocolate;
using HotChocolate.Execution.Configuration;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;

namespace SpringQms.Server.GraphQL;

internal static class NonconformanceSchema
{
    public static IRequestExecutorBuilder AddNonconformances(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<Nonconformance>(type =>
                type.Ignore(report => report.Ordinal).Ignore(report => report.PartId)
            )
            .AddObjectType<NonconformancePayload>()
            .AddTypeExtension<NonconformanceQuery>()
            .AddTypeExtension<NonconformanceMutation>()
            .AddTypeExtension<NonconformanceFields>()
            .AddTypeExtension<PartNonconformances>()
            .AddHistory<Nonconformance>(report => report.Updated)
            .AddDataLoader<NonconformanceLoader>();
}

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
    public async Task<Connection<Nonconformance>> GetNonconformancesAsync(
        NonconformanceFilter? filter,
        IResolverContext context,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var slice = context.Slice();
        return (await session.NonconformancesAsync(filter ?? new(), slice, cancellation)).ToConnection(slice, report =>
            report.Number
        );
    }

    /// <summary>The Pareto chart of the reports' causes, the commonest first.</summary>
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

/// <summary>The answer to a command on a report.</summary>
/// <param name="Nonconformance">The report after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record NonconformancePayload(Nonconformance? Nonconformance, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class NonconformanceMutation
{
    /// <summary>Raises a report against a lot or a part. For an INSPECTOR or an APPROVER.</summary>
    public Task<NonconformancePayload> RaiseNonconformanceAsync(RaiseNonconformance input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Says what is done with a report's springs. For a TECHNOLOGIST, an INSPECTOR or an APPROVER.</summary>
    public Task<NonconformancePayload> DisposeSpringsAsync(DisposeSprings input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Records a report's cause. For a TECHNOLOGIST, an INSPECTOR or an APPROVER.</summary>
    public Task<NonconformancePayload> RecordCauseAsync(RecordCause input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Assigns a corrective action. For a TECHNOLOGIST, an INSPECTOR or an APPROVER.</summary>
    public Task<NonconformancePayload> AssignActionAsync(AssignAction input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Completes a corrective action. For its owner or an APPROVER.</summary>
    public Task<NonconformancePayload> CompleteActionAsync(CompleteAction input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Closes a report. For an APPROVER.</summary>
    public Task<NonconformancePayload> CloseNonconformanceAsync(CloseNonconformance input, IResolverContext context) =>
        RunAsync(input, context);

    private static Task<NonconformancePayload> RunAsync(Command<Nonconformance> command, IResolverContext context) =>
        context.ExecuteAsync(command, (report, errors) => new NonconformancePayload(report, errors));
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
    /// <summary>The reports of all its revisions and lots, oldest first.</summary>
    [UsePaging]
    public Task<Connection<Nonconformance>> GetNonconformancesAsync(
        [Parent] Part part,
        IResolverContext context,
        NonconformanceLoader reports,
        CancellationToken cancellation
    ) =>
        context.PageAsync(
            part.Reports,
            numbers => reports.LoadAsOfAsync(numbers.Select(Nonconformance.IdOf), part.AsOf, cancellation),
            report => report.Number
        );
}

internal sealed class NonconformanceLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : DocumentLoader<Nonconformance>(store, report => report.Id, scheduler, options);
