using HotChocolate.Execution.Configuration;

namespace SpringQms.Server.Station;

internal static class StationSchema
{
    public static IRequestExecutorBuilder AddStation(this IRequestExecutorBuilder schema) =>
        schema.AddTypeExtension<StationQuery>();
}
