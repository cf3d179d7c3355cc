using HotChocolate.Execution.Configuration;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Gauges;

internal static class GaugeSchema
{
    public static IRequestExecutorBuilder AddGauges(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<GaugePayload>()
            .AddTypeExtension<GaugeQuery>()
            .AddTypeExtension<GaugeMutation>()
            .AddTypeExtension<GaugeFields>()
            .AddVersion<Gauge>(gauge => gauge.Updated)
            .AddHistory<Gauge>(gauge => gauge.Updated, IsWithdrawn);

    private static bool IsWithdrawn(Gauge gauge, Entry entry)
    {
        IEnumerable<Entry> standing = [.. gauge.Calibrations, .. gauge.Studies ?? []];
        return entry is GaugeCalibrated or GaugeStudied
            && standing.All(one => one.Stamp.Version != entry.Stamp.Version);
    }
}
