using HotChocolate.Execution.Configuration;
using SpringQms.Quality.WireLots;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Wire;

internal static class WireLotSchema
{
    public static IRequestExecutorBuilder AddWireLots(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<WireLotPayload>()
            .AddTypeExtension<WireLotQuery>()
            .AddTypeExtension<WireLotMutation>()
            .AddTypeExtension<PartWire>()
            .AddVersion<WireLot>(wire => wire.Updated)
            .AddHistory<WireLot>(wire => wire.Updated)
            .AddDataLoader<WireLotLoader>();
}
