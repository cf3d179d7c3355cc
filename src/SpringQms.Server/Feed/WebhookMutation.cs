using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Quality.Webhooks;
using SpringQms.Server.Platform.GraphQL;
using SpringQms.Server.Platform.Hosting;

namespace SpringQms.Server.Feed;

/// <summary>The answer to the adding of a webhook.</summary>
/// <param name="Webhook">The webhook; null if it was refused.</param>
/// <param name="Secret">
/// What its receiver verifies signatures with. It is shown this once, and not to a repeated request.
/// </param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record AddWebhookPayload(Webhook? Webhook, string? Secret, IReadOnlyList<IRefusal>? Errors);

/// <summary>The answer to a command on a webhook.</summary>
/// <param name="Webhook">The webhook after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record WebhookPayload(Webhook? Webhook, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class WebhookMutation
{
    /// <summary>
    /// Has every change from now on sent to an address, signed as Standard Webhooks specifies. For an ADMIN.
    /// </summary>
    public Task<AddWebhookPayload> AddWebhookAsync(AddWebhook input, IResolverContext context) =>
        context.ExecuteAsync(input.Within(context.Service<ServerSettings>().WebhookHosts), (added, errors) =>
            new AddWebhookPayload(added?.Webhook, added?.Secret, errors)
        );

    /// <summary>Sends a webhook's failed changes again. For an ADMIN.</summary>
    public Task<WebhookPayload> ResendWebhookAsync(ResendWebhook input, IResolverContext context) =>
        context.ExecuteAsync(input, (webhook, errors) => new WebhookPayload(webhook, errors));

    /// <summary>Stops a webhook for good. For an ADMIN.</summary>
    public Task<WebhookPayload> RemoveWebhookAsync(RemoveWebhook input, IResolverContext context) =>
        context.ExecuteAsync(input, (webhook, errors) => new WebhookPayload(webhook, errors));
}
