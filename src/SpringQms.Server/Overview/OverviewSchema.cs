using HotChocolate.Execution.Configuration;

namespace SpringQms.Server.Overview;

internal static class OverviewSchema
{
    public static IRequestExecutorBuilder AddOverview(this IRequestExecutorBuilder schema) =>
        schema.AddTypeExtension<OverviewQuery>();
}
