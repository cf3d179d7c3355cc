using HotChocolate.Execution.Configuration;
using SpringQms.Quality.Overview;

namespace SpringQms.Server.Overview;

internal static class OverviewSchema
{
    public static IRequestExecutorBuilder AddOverview(this IRequestExecutorBuilder schema) =>
        schema
            .AddTypeExtension<OverviewQuery>()
            .AddObjectType<QualityOverview>(type =>
                type.Field(overview => overview.Suppliers)
                    .Deprecated("It counts the plant's own faults against the supplier. Use supplierRatings.")
            );
}
