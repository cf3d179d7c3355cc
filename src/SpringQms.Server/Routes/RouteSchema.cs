using GreenDonut;
using HotChocolate.Execution.Configuration;
using Marten;
using SpringQms.Quality.Routes;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Routes;

internal static class RouteSchema
{
    public static IRequestExecutorBuilder AddRoutes(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<RoutePayload>()
            .AddTypeExtension<RouteMutation>()
            .AddTypeExtension<PartRouteFields>()
            .AddTypeExtension<CardRouteFields>()
            .AddTypeExtension<RouteRevisionFields>()
            .AddVersion<ProcessRoute>(route => route.Updated)
            .AddHistory<ProcessRoute>(route => route.Updated)
            .AddDataLoader<RouteLoader>();
}

internal sealed class RouteLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : DocumentLoader<ProcessRoute>(store, route => route.Id, scheduler, options);
