using HotChocolate.AspNetCore;
using HotChocolate.Execution.Configuration;
using HotChocolate.Types;
using SpringQms.Calculations.Notation;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Server.Hosting;

namespace SpringQms.Server.GraphQL;

internal static class Api
{
    public const int MaxCost = 1_000_000;
    private const int MaxDepth = 15;

    public static IRequestExecutorBuilder AddApi(this IServiceCollection services) =>
        services
            .AddSingleton<Watch>()
            .AddHostedService(provider => provider.GetRequiredService<Watch>())
            .AddGraphQLServer(maxAllowedRequestSize: RequestLimits.RequestBytes)
            .DisableIntrospection(false) // Only users reach it.
            .AddMaxExecutionDepthRule(MaxDepth, skipIntrospectionFields: true)
            .ModifyCostOptions(cost => (cost.MaxFieldCost, cost.MaxTypeCost) = (MaxCost, MaxCost))
            .ModifyPagingOptions(paging =>
            {
                (paging.DefaultPageSize, paging.MaxPageSize) = (Connections.UsualSize, Connections.MaxSize);
                (paging.IncludeTotalCount, paging.AllowBackwardPagination, paging.RequirePagingBoundaries) = (
                    true,
                    false,
                    false
                );
                paging.InferConnectionNameFromField = false;
            })
            .ModifyServerOptions(server =>
            {
                server.Tool.Enable = false; // The bundled IDE calls its maker's server.
                server.Batching = AllowedBatching.None; // The limits count requests.
                server.EnableMultipartRequests = false;
            })
            .AddHttpRequestInterceptor<HttpActor>()
            .AddSocketSessionInterceptor<SocketActor>()
            .AddApplicationService<ILogger<FailureLog>>()
            .AddDiagnosticEventListener<FailureLog>()
            .AddErrorFilter(Errors.Explain)
            .AddQueryType(query => query.Description("Reading. Every user may read all quality records."))
            .AddMutationType(mutation =>
                mutation.Description("Commands. Each is stored whole, or refused with all its faults in \"errors\".")
            )
            .AddSubscriptionType(subscription =>
                subscription.Description("Changes as they are stored, over server-sent events or a WebSocket.")
            )
            .AddSharedTypes()
            .AddCalculations()
            .AddCatalogue()
            .AddPlantSettings()
            .AddParts()
            .AddReactions()
            .AddImports()
            .AddNonconformances()
            .AddLots()
            .AddTracing()
            .AddMeasurements()
            .AddAudit()
            .AddUsers();

    private static IRequestExecutorBuilder AddSharedTypes(this IRequestExecutorBuilder schema)
    {
        foreach (
            var entry in EntryTypes
                .Names.Keys.Where(type => !type.IsAssignableTo(typeof(UserEntry)))
                .OrderBy(type => type.Name, StringComparer.Ordinal)
        )
        {
            schema.AddType(typeof(ObjectType<>).MakeGenericType(entry));
        }

        return schema
            .AddInterfaceType<Entry>(entry => entry.Name("Event"))
            .BindRuntimeType<Size, SizeType>()
            .AddInterfaceType<IRefusal>(error => error.Name("Error"))
            .AddObjectType<FieldError>()
            .AddObjectType<RuleError>()
            .AddObjectType<HistoryEntry>();
    }
}
