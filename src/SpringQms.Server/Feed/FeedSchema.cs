using HotChocolate.Execution.Configuration;
using SpringQms.Quality.Webhooks;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Feed;

internal static class FeedSchema
{
    public static IRequestExecutorBuilder AddFeed(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<AddWebhookPayload>()
            .AddObjectType<WebhookPayload>()
            .AddTypeExtension<FeedQuery>()
            .AddTypeExtension<WebhookMutation>()
            .AddVersion<Webhook>(webhook => webhook.Updated);
}
