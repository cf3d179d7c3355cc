using HotChocolate.Execution.Configuration;
using HotChocolate.Types;
using SpringQms.Quality.WireLots;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Wire;

internal static class WireLotSchema
{
    public static IRequestExecutorBuilder AddWireLots(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<WireLotPayload>()
            .AddObjectType<WireLot>(type => type.Ignore(wire => wire.HasWithdrawn(default!)))
            .AddTypeExtension<WireLotQuery>()
            .AddTypeExtension<WireLotMutation>()
            .AddTypeExtension<PartWire>()
            .AddVersion<WireLot>(wire => wire.Updated)
            .AddHistory<WireLot>(wire => wire.Updated, (wire, entry) => wire.HasWithdrawn(entry))
            .AddDataLoader<WireLotLoader>();
}
