using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Catalogue;

/// <summary>The answer to a command on the catalogue.</summary>
/// <param name="Item">The material or machine after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record CataloguePayload(CatalogueItem? Item, IReadOnlyList<IRefusal>? Errors);

/// <summary>The answer to figures added to the catalogue.</summary>
/// <param name="Items">The materials after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record AddFiguresPayload(IReadOnlyList<CatalogueItem>? Items, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class CatalogueMutation
{
    /// <summary>Adds or replaces a material of the plant's own. For a TECHNOLOGIST or an APPROVER.</summary>
    public Task<CataloguePayload> DefineMaterialAsync(DefineMaterial input, IResolverContext context) =>
        RunAsync(
            WrittenUnits.ConvertAt(input.Material, "material").Map(read => input with { Material = read }),
            context
        );

    /// <summary>
    /// Adds figures to the plant's materials and keeps their others. For a TECHNOLOGIST or an APPROVER.
    /// </summary>
    public Task<AddFiguresPayload> AddFiguresAsync(AddFigures input, IResolverContext context) =>
        context.ExecuteAsync(
            WrittenUnits.ConvertEach(input.Materials, "materials").Map(read => input with { Materials = read }),
            (AddedFigures? added, IReadOnlyList<IRefusal>? errors) => new AddFiguresPayload(added?.Items, errors)
        );

    /// <summary>Adds or replaces a coiling machine of the plant's own. For a TECHNOLOGIST or an APPROVER.</summary>
    public Task<CataloguePayload> DefineMachineAsync(DefineMachine input, IResolverContext context) =>
        RunAsync(WrittenUnits.ConvertAt(input.Machine, "machine").Map(read => input with { Machine = read }), context);

    /// <summary>Takes a material or a machine out of use. For a TECHNOLOGIST or an APPROVER.</summary>
    public Task<CataloguePayload> RetireCatalogueItemAsync(RetireCatalogueItem input, IResolverContext context) =>
        RunAsync(input, context);

    private static Task<CataloguePayload> RunAsync(Command<CatalogueItem> command, IResolverContext context) =>
        context.ExecuteAsync(command, (item, errors) => new CataloguePayload(item, errors));

    private static Task<CataloguePayload> RunAsync<TCommand>(Result<TCommand> read, IResolverContext context)
        where TCommand : Command<CatalogueItem> =>
        context.ExecuteAsync(read, (CatalogueItem? item, IReadOnlyList<IRefusal>? errors) =>
            new CataloguePayload(item, errors)
        );
}
