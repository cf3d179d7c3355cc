using System.Security.Cryptography;
using System.Text;
using Marten;
using SpringQms.Quality.Feed;

namespace SpringQms.Quality.Webhooks;

/// <summary>A webhook with its secret, which is known only at the moment when it is added.</summary>
public sealed record AddedWebhook(Webhook Webhook, string? Secret);

/// <summary>Has every change from now on sent to an address.</summary>
/// <param name="Url">
/// The address. Its host must be in SPRINGQMS_WEBHOOK_HOSTS. Every user can read it in the trail.
/// </param>
public sealed record AddWebhook(string Url) : Command<AddedWebhook>
{
    /// <summary>Each webhook may keep a connection to the database while its receiver hangs.</summary>
    internal const int MostWebhooks = 10;

    private WebhookHosts hosts = WebhookHosts.None;

    /// <summary>The types of change that it gets, such as lot.released; all, unless stated.</summary>
    public IReadOnlyList<string>? Types { get; init; }

    /// <summary>For a receiver that demands HTTP basic authentication, the user's name.</summary>
    public string? User { get; init; }

    /// <summary>That user's password. It is never shown again.</summary>
    public string? Password { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Admin];

    /// <summary>
    /// The same with the hosts of the server's configuration. Without them, every address is refused.
    /// </summary>
    public AddWebhook Within(WebhookHosts allowed) => this with { hosts = allowed };

    internal override Command<AddedWebhook> WithoutSecrets() => this with { Password = null };

    internal override string IdOf(AddedWebhook result) => result.Webhook.Id;

    internal override async Task<AddedWebhook?> LoadAnswerAsync(
        IQuerySession session,
        string id,
        CancellationToken cancellation
    ) => await session.LoadAsync<Webhook>(id, cancellation) is { } webhook ? new(webhook, Secret: null) : null;

    internal override async Task<Result<AddedWebhook>> HandleAsync(CommandContext context)
    {
        var work = context.Work;
        await work.LockAsync(WebhookTables.Receivers);
        var inUse = await work.Session.Query<Webhook>().CountAsync(webhook => !webhook.IsRemoved, work.Cancellation);
        var id = Webhook.StreamPrefix + RandomNumberGenerator.GetHexString(16, lowercase: true);
        var added = await context.WriteToAsync<Webhook>(id, seenVersion: null, _ => Decide(inUse));

        // The row is dropped with the transaction if the command is refused.
        var secret = WebhookSignature.NewSecret();
        work.Session.QueueSqlCommand(
            $"insert into {WebhookTables.Receivers} values (?, ?, nullif(?, ''), {FeedPublisher.LastSequence})",
            id,
            secret,
            User is null ? "" : Convert.ToBase64String(Encoding.UTF8.GetBytes($"{User}:{Password}"))
        );
        return added.Map(webhook => new AddedWebhook(webhook, secret));
    }

    internal EventsOrFaults Decide(int webhooksInUse)
    {
        var faults = new FaultList();
        faults.Words("url", Url, maxLength: 2000);
        if (faults.Count == 0 && hosts.Refuse(Url.Trim()) is { } refusal)
        {
            faults.Add(refusal);
        }

        faults.AddRange(
            (Types ?? []).Except(ChangeTypes.All).Select(type => Refusals.NoneOf("types", type, ChangeTypes.All))
        );
        faults.Words("user", User, maxLength: 200, required: (User ?? Password) is not null);
        faults.Words("password", Password, maxLength: 200, required: false);
        if (User?.Contains(':', StringComparison.Ordinal) == true)
        {
            faults.Add(InputCodes.Unreadable, "user", Translate("basic authentication allows no colon in a name"));
        }

        if (webhooksInUse >= MostWebhooks)
        {
            faults.Refuse(
                InputCodes.OutOfRange,
                Translate($"There are {MostWebhooks} webhooks already. Remove one first.")
            );
        }

        return faults.OrElse(new WebhookAdded(Url.Trim(), Types is [_, ..] ? [.. Types.Distinct()] : null));
    }
}
