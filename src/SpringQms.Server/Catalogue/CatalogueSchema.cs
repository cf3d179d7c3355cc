using HotChocolate.Execution.Configuration;
using SpringQms.Quality.Catalogue;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Catalogue;

internal static class CatalogueSchema
{
    public static IRequestExecutorBuilder AddCatalogue(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<CataloguePayload>()
            .AddObjectType<AddFiguresPayload>()
            .AddTypeExtension<CatalogueQuery>()
            .AddTypeExtension<CatalogueMutation>()
            .AddVersion<CatalogueItem>(item => item.Updated)
            .AddHistory<CatalogueItem>(item => item.Updated)
            .AddDataLoader<LibraryLoader>();
}
