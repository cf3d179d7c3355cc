using HotChocolate.AspNetCore;
using HotChocolate.Execution.Configuration;
using HotChocolate.Types;
using SpringQms.Calculations.Notation;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Server.Adopting;
using SpringQms.Server.Attachments;
using SpringQms.Server.Audit;
using SpringQms.Server.Backups;
using SpringQms.Server.Catalogue;
using SpringQms.Server.Characteristics;
using SpringQms.Server.Complaints;
using SpringQms.Server.Drawings;
using SpringQms.Server.Equipment;
using SpringQms.Server.Families;
using SpringQms.Server.Feed;
using SpringQms.Server.FirstDay;
using SpringQms.Server.Gauges;
using SpringQms.Server.Import;
using SpringQms.Server.Lots;
using SpringQms.Server.Mail;
using SpringQms.Server.Measurements;
using SpringQms.Server.Orders;
using SpringQms.Server.Overview;
using SpringQms.Server.Partners;
using SpringQms.Server.Parts;
using SpringQms.Server.PeriodicTests;
using SpringQms.Server.Permits;
using SpringQms.Server.Plans;
using SpringQms.Server.Platform.GraphQL;
using SpringQms.Server.Platform.Http;
using SpringQms.Server.Reactions;
using SpringQms.Server.Recall;
using SpringQms.Server.Reports;
using SpringQms.Server.Routes;
using SpringQms.Server.Settings;
using SpringQms.Server.Station;
using SpringQms.Server.Submissions;
using SpringQms.Server.Trials;
using SpringQms.Server.Users;
using SpringQms.Server.Wire;

namespace SpringQms.Server;

/// <summary>The GraphQL schema: its limits, and every feature's part of it.</summary>
internal static class Api
{
    private const int MaxDepth = 15;

    public static IRequestExecutorBuilder AddApi(this IServiceCollection services) =>
        services
            .AddSingleton<ChangeFeed>()
            .AddHostedService(provider => provider.GetRequiredService<ChangeFeed>())
            .AddGraphQLServer(maxAllowedRequestSize: RequestLimits.RequestBytes)
            .DisableIntrospection(false) // Only users reach it.
            .ModifyOptions(schema => schema.EnableSemanticIntrospection = false) // Standard clients refuse its types.
            .AddMaxExecutionDepthRule(MaxDepth, skipIntrospectionFields: true)
            .ModifyCostOptions(cost =>
            {
                cost.MaxFieldCost = Costs.PerRequest;
                cost.MaxTypeCost = Costs.PerRequest;
            })
            .ModifyPagingOptions(paging =>
            {
                paging.DefaultPageSize = Connections.UsualSize;
                paging.MaxPageSize = Connections.MaxSize;
                paging.IncludeTotalCount = true;
                paging.AllowBackwardPagination = false;
                paging.RequirePagingBoundaries = false;
                paging.InferConnectionNameFromField = false;
            })
            .ModifyServerOptions(server =>
            {
                server.MaxConcurrentExecutions = null; // A limit for all would let one user take every place.
                server.Batching = AllowedBatching.None; // The limits count requests.
                server.EnableMultipartRequests = false;
                server.Sockets.ConnectionInitializationTimeout = SocketActor.TimeToSignIn;
            })
            .AddOperationLimits()
            .RefuseHalfCharacters()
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
            .TryAddTypeInterceptor<VersionInputDescription>()
            .AddSharedTypes()
            .AddCalculations()
            .AddCatalogue()
            .AddPlantSettings()
            .AddParts()
            .AddTrials()
            .AddReactions()
            .AddImports()
            .AddAdoption()
            .AddFirstDay()
            .AddNonconformances()
            .AddControlPlans()
            .AddCharacteristics()
            .AddRoutes()
            .AddFamilies()
            .AddAttachments()
            .AddLots()
            .AddStation()
            .AddOrders()
            .AddFeed()
            .AddWireLots()
            .AddPartners()
            .AddSubmissions()
            .AddComplaints()
            .AddGauges()
            .AddEquipment()
            .AddPeriodicTests()
            .AddPermits()
            .AddRecall()
            .AddMeasurements()
            .AddOverview()
            .AddAudit()
            .AddLetters()
            .AddBackups()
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
            .BindRuntimeType<byte[], Base64StringType>()
            .AddInterfaceType<IRefusal>(error => error.Name("Error"))
            .AddObjectType<FieldError>()
            .AddObjectType<RuleError>()
            .AddObjectType<HistoryEntry>();
    }
}
