using HotChocolate;
using HotChocolate.Execution.Configuration;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using SpringQms.Quality.Measurements;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Measurements;

internal static class MeasurementSchema
{
    public static IRequestExecutorBuilder AddMeasurements(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<Measurement>(type =>
                type.Ignore(one => one.PartId).Ignore(one => one.Place).Ignore(one => one.Touched)
            )
            .AddTypeExtension<MeasurementFields>()
            .AddTypeExtension<PartMeasurementFields>()
            .AddTypeExtension<LotMeasurements>()
            .AddTypeExtension<GaugeMeasurements>();

    public static async Task<Connection<Measurement>> PageAsync(
        this IQueryable<Measurement> all,
        IResolverContext context
    ) =>
        (await all.InOrderAsync(context.Slice(), context.RequestAborted)).ToConnection(context.Slice(), one =>
            one.Place
        );
}
