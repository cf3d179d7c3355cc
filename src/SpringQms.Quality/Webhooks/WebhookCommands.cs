namespace SpringQms.Quality.Webhooks;

/// <summary>A command on a webhook that is in use.</summary>
public abstract record WebhookCommand : StreamCommand<Webhook>
{
    /// <summary>The webhook's id.</summary>
    public required string Id { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Admin];

    private protected async Task<Result<Webhook>> AppendAsync(CommandContext context, WebhookEntry entry)
    {
        var notFound = Refusals.NotFound("id", Translate("webhook", context: "what was not found"), Id);

        // The id is a stream's key, and must not be that of another kind of record.
        if (!Id.StartsWith(Webhook.StreamPrefix, StringComparison.Ordinal) || Id.Any(char.IsControl))
        {
            return notFound;
        }

        return await context.WriteToAsync<Webhook>(Id, Version, webhook =>
            webhook is { IsRemoved: false } ? entry : notFound
        );
    }
}

/// <summary>Stops a webhook, and forgets its secret and what it has failed to receive.</summary>
public sealed record RemoveWebhook : WebhookCommand
{
    internal override Task<Result<Webhook>> HandleAsync(CommandContext context)
    {
        context.Work.Session.QueueSqlCommand($"delete from {WebhookTables.Receivers} where webhook = ?", Id);
        return AppendAsync(context, new WebhookRemoved());
    }
}

/// <summary>
/// Sends a webhook's failed changes again at once, with their schedule begun anew. It also resumes a webhook whose
/// receiver has answered 410 Gone, or has asked for a pause.
/// </summary>
/// <param name="Sequence">The place in the feed of one failed change; all of them, unless stated.</param>
public sealed record ResendWebhook(long? Sequence = null) : WebhookCommand
{
    private const string Chosen = "webhook = ? and sequence between ? and ?";

    internal override async Task<Result<Webhook>> HandleAsync(CommandContext context)
    {
        var resent = await AppendAsync(context, new WebhookResent(Sequence));
        if (!resent.IsAccepted)
        {
            return resent;
        }

        var (session, cancellation) = (context.Work.Session, context.Work.Cancellation);
        var (first, last) = (Sequence ?? 0, Sequence ?? long.MaxValue);
        const string anyFailed = $"select 1 from {WebhookTables.Failures} where {Chosen} limit 1";
        if (await session.QueryAsync<int>(anyFailed, cancellation, Id, first, last) is [])
        {
            return Refusals.OutOfOrder(
                Translate("There is nothing to send again: the receiver has already accepted what was sent.")
            );
        }

        session.QueueSqlCommand(
            $"update {WebhookTables.Receivers} set is_gone = false, quiet_until = '-infinity' where webhook = ?",
            Id
        );
        session.QueueSqlCommand(
            $"update {WebhookTables.Failures} set attempts = 0, due_at = now() where {Chosen}",
            Id,
            first,
            last
        );
        return resent;
    }
}
