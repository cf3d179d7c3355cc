using HotChocolate.Execution.Configuration;
using HotChocolate.Types;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Audit;

internal static class AuditSchema
{
    public static IRequestExecutorBuilder AddAudit(this IRequestExecutorBuilder schema)
    {
        var ofUsers = EntryTypes.Names.Keys.Where(type => type.IsAssignableTo(typeof(UserEntry)));
        foreach (var entry in ofUsers.OrderBy(type => type.Name, StringComparer.Ordinal))
        {
            schema.AddType(typeof(ObjectType<>).MakeGenericType(entry));
        }

        return schema
            .AddInputObjectType<PastPoint>(point => point.OneOf())
            .AddObjectType<AuditReport>(type => type.Ignore(report => report.Checkpointed))
            .AddTypeExtension<AuditQuery>()
            .AddTypeExtension<TraceQuery>()
            .AddTypeExtension<TrailQuery>()
            .AddTypeExtension<TrailFields>()
            .AddTypeExtension<PastQuery>()
            .AddTypeExtension<PartDifference>()
            .AddTypeExtension<CardAudit>()
            .AddTypeExtension<LotSignature>()
            .AddDataLoader<AddressLoader>()
            .AddDataLoader<HashedTextLoader>();
    }
}
