using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Documents.Adopting;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Adopting;
using SpringQms.Quality.Users;
using SpringQms.Server.Import;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Adopting;

/// <summary>The answer to a command on many parts.</summary>
/// <param name="Result">How many parts it changed; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal, each with its part's number; null if it was accepted.</param>
internal sealed record PartsPayload(PartsChanged? Result, IReadOnlyList<IRefusal>? Errors)
{
    internal static Task<PartsPayload> OfAsync(ManyPartsCommand command, IResolverContext context) =>
        context.ExecuteAsync(command, (result, errors) => new PartsPayload(result, errors));
}

/// <summary>The answer to the import of a sheet of known settings.</summary>
/// <param name="Result">What was stored; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record ImportSettingsPayload(ImportedSettings? Result, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class AdoptionMutation
{
    /// <summary>
    /// Gives cards to parts that the plant already makes, on their earlier approval. A fault in any part refuses all.
    /// If the request is interrupted, sending it again does the rest. For an APPROVER who did not submit the parts.
    /// </summary>
    public Task<PartsPayload> AdoptPartsAsync(AdoptParts input, IResolverContext context) =>
        PartsPayload.OfAsync(input, context);

    /// <summary>Corrects the name of adopted parts' earlier approval. For an APPROVER.</summary>
    public Task<PartsPayload> CorrectAdoptionAsync(CorrectAdoption input, IResolverContext context) =>
        PartsPayload.OfAsync(input, context);

    /// <summary>Withdraws a mistaken adoption, and stops the lots that rest on it. For an APPROVER.</summary>
    public Task<PartPayload> WithdrawAdoptionAsync(WithdrawAdoption input, IResolverContext context) =>
        PartPayload.OfAsync(input, context);

    /// <summary>Records the settings with which the plant makes parts that it will adopt. For a TECHNOLOGIST.</summary>
    public Task<PartsPayload> RecordKnownSettingsAsync(RecordKnownSettings input, IResolverContext context) =>
        context.ExecuteAsync(
            WrittenUnits.ConvertEach(input.Parts, "parts").Map(read => input with { Parts = read }),
            (PartsChanged? result, IReadOnlyList<IRefusal>? errors) => new PartsPayload(result, errors)
        );

    /// <summary>Records such settings from a spreadsheet. For a TECHNOLOGIST.</summary>
    /// <param name="file">The sheet, with one part a row.</param>
    public async Task<ImportSettingsPayload> ImportKnownSettingsAsync(
        SheetUpload file,
        [Current] Actor actor,
        IResolverContext context
    )
    {
        var result = await ImportMutation.ImportAsync(file, context, (commands, sheet) =>
            commands.ImportKnownSettingsAsync(sheet, actor, context.RequestAborted)
        );
        return new(result.Value, result.Refusals());
    }
}
