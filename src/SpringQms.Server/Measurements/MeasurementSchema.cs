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

    public static Task<Connection<Measurement>> PageAsync(this IQueryable<Measurement> all, IResolverContext context) =>
        context.PageAsync(slice => all.InOrderAsync(slice, context.RequestAborted), one => one.Place);
}
