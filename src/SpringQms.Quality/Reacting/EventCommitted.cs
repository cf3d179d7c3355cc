using Marten;
using Microsoft.Extensions.DependencyInjection;
using Wolverine;
using Wolverine.Attributes;
using Wolverine.Marten;
using Wolverine.Runtime;
using Wolverine.Runtime.Handlers;

namespace SpringQms.Quality.Reacting;

/// <summary>
/// The Wolverine message that brings an event to one <see cref="IEventListener"/>. It may wait in the outbox across an
/// upgrade, so its name never changes.
/// </summary>
[MessageIdentity("event-committed")]
internal sealed record EventCommitted(string Listener, string Stream, int Version)
{
    /// <summary>A queue of its own, so that no listener delays a calculation.</summary>
    public const string Queue = "listeners";
}

/// <summary>Stores a message in the transaction of each event that is listened to.</summary>
internal sealed class EventAnnouncer(IServiceProvider services) : CommitStep
{
    // The store is built with this step, and a listener may need the store.
    private readonly Lazy<IEventListener[]> listeners = new(() => [.. services.GetServices<IEventListener>()]);

    public override async Task QueueAsync(UnitOfWork work)
    {
        var messages =
            from listener in listeners.Value
            from stream in work.Changed
            from entry in stream.Appended
            where listener.ListensTo(entry)
            select new EventCommitted(listener.Name, stream.Key, entry.Stamp.Version);
        MartenOutbox? outbox = null;
        foreach (var message in messages)
        {
            outbox ??= new(services.GetRequiredService<IWolverineRuntime>(), work.Session);
            await outbox.Transaction!.PersistIncomingAsync(OwnerlessEnvelope(message, outbox.Runtime));
        }
    }

    // A message that belongs to no node is taken up by a server once it is committed. So it may come from the command
    // line, where no handler runs, or from an import, which commits long after its sessions have been saved.
    private static Envelope OwnerlessEnvelope(EventCommitted message, IWolverineRuntime runtime) =>
        new(message)
        {
            Serializer = runtime.Options.DefaultSerializer,
            ContentType = runtime.Options.DefaultSerializer.ContentType,
            Destination = new($"local://{EventCommitted.Queue}"),
            Status = EnvelopeStatus.Incoming,
        };
}

internal sealed class EventCommittedHandler : MessageHandler<EventCommitted>
{
    protected override async Task HandleAsync(
        EventCommitted message,
        MessageContext context,
        CancellationToken cancellation
    )
    {
        var services = context.Runtime.Services;
        try
        {
            await using var session = services.GetRequiredService<IDocumentStore>().QuerySession();
            var entry = await session.ReadEntryAsync<Entry>(message.Stream, message.Version, cancellation);

            // A listener that has been switched off since the commit is not among them.
            foreach (var listener in services.GetServices<IEventListener>().Where(one => one.Name == message.Listener))
            {
                await listener.HearAsync(entry!, context, cancellation);
            }
        }
        catch (Exception error)
        {
            throw new ReactionException(error);
        }
    }
}
