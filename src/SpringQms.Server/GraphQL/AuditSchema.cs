using HotChocolate.Execution.Configuration;
using HotChocolate.Types;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Server.GraphQL;

internal static class AuditSchema
{
    public static IRequestExecutorBuilder AddAudit(this IRequestExecutorBuilder schema)
    {
        foreach (
            var entry in EntryTypes
                .Names.Keys.Where(type => type.IsAssignableTo(typeof(UserEntry)))
                .OrderBy(type => type.Name, StringComparer.Ordinal)
        )
        {
            schema.AddType(typeof(ObjectType<>).MakeGenericType(entry));
        }

        return schema
            .AddInputObjectType<PastPoint>(point => point.OneOf())
            .AddObjectType<AuditReport>(type => type.Ignore(report => report.Checkpointed))
            .AddTypeExtension<AuditQuery>()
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

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class AuditQuery
{
    /// <summary>Recomputes every hash chain and compares the read models with the events. For an AUDITOR or an ADMIN.</summary>
    /// <param name="eventsOnly">Leaves the read models out.</param>
    [ReadsWholeStore]
    public async Task<AuditReport?> VerifyTrailAsync(
        [Current] Actor actor,
        Auditing auditing,
        CancellationToken cancellation,
        bool eventsOnly = false
    ) => (await auditing.VerifyAsync(actor, new(eventsOnly), cancellation)).OrErrors();

    /// <summary>Calculates every card ever approved with today's methods, and stores nothing. For any role but INSPECTOR.</summary>
    [ReadsWholeStore]
    public async Task<ReplayReport?> ReplayCardsAsync(
        [Current] Actor actor,
        Auditing auditing,
        CancellationToken cancellation
    ) => (await auditing.ReplayAsync(actor, cancellation)).OrErrors();

    /// <summary>The cards in force, signed under earlier methods, whose verdict or conclusion would be another today. The worst first.</summary>
    [Costly]
    public Task<IReadOnlyList<CardReplay>> GetOutdatedCardsAsync(OutdatedCards cards, CancellationToken cancellation) =>
        cards.InForceAsync(cancellation);
}

/// <summary>The cost limit lets a request have one such field.</summary>
internal sealed class ReadsWholeStoreAttribute : ObjectFieldDescriptorAttribute
{
    protected override void OnConfigure(
        HotChocolate.Types.Descriptors.IDescriptorContext context,
        IObjectFieldDescriptor descriptor,
        System.Reflection.MemberInfo? member
    ) => descriptor.Cost(Api.MaxCost * 0.6);
}
