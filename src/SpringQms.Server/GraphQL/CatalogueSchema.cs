using GreenDonut;
using HotChocolate.Execution.Configuration;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using Marten;
using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Units;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Store;

namespace SpringQms.Server.GraphQL;

internal static class CatalogueSchema
{
    public static IRequestExecutorBuilder AddCatalogue(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<CataloguePayload>()
            .AddObjectType<AddFiguresPayload>()
            .AddTypeExtension<CatalogueQuery>()
            .AddTypeExtension<CatalogueMutation>()
            .AddHistory<CatalogueItem>(item => item.Updated)
            .AddDataLoader<LibraryLoader>();
}

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class CatalogueQuery
{
    /// <summary>What the library has on a material, with the origin of each figure; null if it has nothing.</summary>
    /// <param name="designation">As it would stand on a drawing.</param>
    /// <param name="wireDiameter">The wire's diameter, on which the strength and the tolerance depend, mm.</param>
    /// <param name="units">The units of the answer.</param>
    /// <param name="method">The method, whose own figures come first.</param>
    public async Task<MaterialSheet?> GetMaterialAsync(
        string designation,
        double? wireDiameter,
        UnitSystem units,
        Method method,
        LibraryLoader library
    ) => (await library.GetAsync()).Describe(designation, wireDiameter, units, method);

    /// <summary>The names of the standards' materials that a designation may use.</summary>
    public IReadOnlyList<string> GetStandardMaterials() => Library.StandardMaterials;

    /// <summary>The library as a table: a row for each material and size, the plant's own first.</summary>
    /// <param name="units">The units of the answer.</param>
    /// <param name="method">The method, whose own figures come first.</param>
    /// <param name="search">Text in the material's name.</param>
    public async Task<IReadOnlyList<LibraryRow>> GetLibraryAsync(
        UnitSystem units,
        Method method,
        string? search,
        LibraryLoader library
    ) => LibraryRow.All(await library.GetAsync(), units, method, search);

    /// <summary>The plant's own materials and machines, the retired ones too.</summary>
    public Task<IReadOnlyList<CatalogueItem>> GetCatalogueAsync(
        IQuerySession session,
        CancellationToken cancellation
    ) => session.CatalogueAsync(cancellation);
}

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
        RunAsync(input, context);

    /// <summary>Adds figures to the plant's materials and keeps their others. For a TECHNOLOGIST or an APPROVER.</summary>
    public Task<AddFiguresPayload> AddFiguresAsync(AddFigures input, IResolverContext context) =>
        context.ExecuteAsync(input, (added, errors) => new AddFiguresPayload(added?.Items, errors));

    /// <summary>Adds or replaces a coiling machine of the plant's own. For a TECHNOLOGIST or an APPROVER.</summary>
    public Task<CataloguePayload> DefineMachineAsync(DefineMachine input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Takes a material or a machine out of use. For a TECHNOLOGIST or an APPROVER.</summary>
    public Task<CataloguePayload> RetireCatalogueItemAsync(RetireCatalogueItem input, IResolverContext context) =>
        RunAsync(input, context);

    private static Task<CataloguePayload> RunAsync(Command<CatalogueItem> command, IResolverContext context) =>
        context.ExecuteAsync(command, (item, errors) => new CataloguePayload(item, errors));
}

/// <summary>Reads the plant's library once for a request.</summary>
internal sealed class LibraryLoader(IDocumentStore store, DataLoaderOptions options)
    : CacheDataLoader<int, Library>(options)
{
    public Task<Library> GetAsync() => this.LoadRequiredAsync(0);

    protected override async Task<Library> LoadSingleAsync(int key, CancellationToken cancellationToken)
    {
        await using var session = store.QuerySession();
        return await session.LibraryAsync(cancellationToken);
    }
}
