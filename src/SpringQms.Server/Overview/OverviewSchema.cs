using HotChocolate.Execution.Configuration;
using SpringQms.Quality.Overview;
using SpringQms.Quality.Review;

namespace SpringQms.Server.Overview;

internal static class OverviewSchema
{
    public static IRequestExecutorBuilder AddOverview(this IRequestExecutorBuilder schema) =>
        schema
            .AddTypeExtension<OverviewQuery>()
            .AddTypeExtension<ReviewQuery>()
            .AddObjectType<CountedComplaint>(type => type.Field(complaint => complaint.ResponseIn(default)).Ignore())
            .AddObjectType<QualityOverview>(type =>
                type.Field(overview => overview.Suppliers)
                    .Deprecated("It counts the plant's own faults against the supplier. Use supplierRatings.")
            );
}
