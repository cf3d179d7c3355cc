using Marten;
using SpringQms.Quality.Reacting;
using Wolverine;

namespace SpringQms.Quality.Mail;

/// <summary>Tells people of events. It is registered only if the plant has a mail server.</summary>
internal sealed class MailListener(IDocumentStore store, Postbox postbox) : IEventListener
{
    public string Name => "mail";

    public bool ListensTo(Entry entry) => EventNotices.MayTell(entry);

    public async Task HearAsync(Entry entry, IMessageBus bus, CancellationToken cancellation)
    {
        await using var session = store.QuerySession();
        if (await new EventNotices(session, cancellation).OfAsync(entry) is { } notice)
        {
            await postbox.PostAsync([notice], cancellation);
        }
    }
}
