using HotChocolate.Execution.Configuration;
using SpringQms.Quality.Gauges;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Gauges;

internal static class GaugeSchema
{
    public static IRequestExecutorBuilder AddGauges(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<GaugePayload>()
            .AddTypeExtension<GaugeQuery>()
            .AddTypeExtension<GaugeMutation>()
            .AddVersion<Gauge>(gauge => gauge.Updated)
            .AddHistory<Gauge>(gauge => gauge.Updated);
}
