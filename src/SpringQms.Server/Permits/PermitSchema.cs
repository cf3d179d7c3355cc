using HotChocolate.Execution.Configuration;
using HotChocolate.Types;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Permits;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Permits;

internal static class PermitSchema
{
    public static IRequestExecutorBuilder AddPermits(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<Permit>(permit => permit.Ignore(one => one.PartKey))
            .AddObjectType<PermitStanding>(standing => standing.Ignore(one => one.StatusOn(default)))
            .AddObjectType<PermitPayload>()
            .AddTypeExtension<PermitQuery>()
            .AddTypeExtension<PermitMutation>()
            .AddTypeExtension<PermitFields>()
            .AddDataLoader<StandingLoader>()
            .AddVersion<Permit>(permit => permit.Updated)
            .AddHistory<Permit>(
                permit => permit.Updated,
                (permit, entry) =>
                    entry is PermitRecorded && (permit.Withdrawal is not null || entry.Stamp != permit.Recorded)
            );
}
