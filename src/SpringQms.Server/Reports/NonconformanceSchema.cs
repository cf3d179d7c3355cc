using HotChocolate;
using HotChocolate.Execution.Configuration;
using HotChocolate.Types;
using SpringQms.Quality.Nonconformances;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Reports;

internal static class NonconformanceSchema
{
    public static IRequestExecutorBuilder AddNonconformances(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<Nonconformance>(type =>
                type.Ignore(report => report.Ordinal).Ignore(report => report.PartId)
            )
            .AddObjectType<NonconformancePayload>()
            .AddTypeExtension<NonconformanceQuery>()
            .AddTypeExtension<NonconformanceMutation>()
            .AddTypeExtension<NonconformanceFields>()
            .AddTypeExtension<PartNonconformances>()
            .AddVersion<Nonconformance>(report => report.Updated)
            .AddHistory<Nonconformance>(report => report.Updated)
            .AddDataLoader<NonconformanceLoader>();
}
