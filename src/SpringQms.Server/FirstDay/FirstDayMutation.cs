using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Documents.FirstDay;
using SpringQms.Quality.FirstDay;
using SpringQms.Quality.Users;
using SpringQms.Server.Import;
using SpringQms.Server.Lots;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.FirstDay;

/// <summary>The answer to the import of the first day's lists.</summary>
/// <param name="Result">What was stored; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record ImportFirstDayPayload(ImportedFirstDay? Result, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class FirstDayMutation
{
    /// <summary>
    /// Stores the new rows of lists of users, equipment, gauges, wire and lots, all or nothing. Each row needs the role
    /// of its usual command, and is otherwise left out. The same file again changes nothing.
    /// </summary>
    /// <param name="file">A file with one list on each sheet.</param>
    /// <param name="options">Which list it holds, and what to do with faulty rows.</param>
    public async Task<ImportFirstDayPayload> ImportFirstDayAsync(
        SheetUpload file,
        FirstDayOptions? options,
        [Current] Actor actor,
        IResolverContext context
    )
    {
        var result = await ImportMutation.ImportAsync(file, context, (commands, sheet) =>
            commands.ImportFirstDayAsync(sheet, options ?? new(), actor, context.RequestAborted)
        );
        return new(result.Value, result.Refusals());
    }

    /// <summary>Opens a lot that was begun before its records were kept here. For an INSPECTOR.</summary>
    public Task<LotPayload> CarryOverLotAsync(CarryOverLot input, IResolverContext context) =>
        context.ExecuteAsync(input, (lot, errors) => new LotPayload(lot, errors));

    /// <summary>
    /// Corrects how far a lot had got when it was carried over. For an INSPECTOR, an APPROVER or a QUALITY_MANAGER.
    /// </summary>
    public Task<LotPayload> CorrectEarlierWorkAsync(CorrectEarlierWork input, IResolverContext context) =>
        context.ExecuteAsync(input, (lot, errors) => new LotPayload(lot, errors));
}
