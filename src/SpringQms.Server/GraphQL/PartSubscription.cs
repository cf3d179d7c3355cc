using System.Runtime.CompilerServices;
using HotChocolate;
using HotChocolate.Subscriptions;
using HotChocolate.Types;
using SpringQms.Quality.Parts;
using SpringQms.Server.Hosting;

namespace SpringQms.Server.GraphQL;

internal sealed class PartChanges(ITopicEventSender topics) : IPartObserver
{
    public ValueTask ChangedAsync(string partId) => topics.SendAsync(partId, partId);
}

[ExtendObjectType(OperationTypeNames.Subscription)]
internal sealed class PartSubscription
{
    /// <summary>The part as it stands after each change. Changes close together may show the same version twice.</summary>
    /// <param name="number">The part's number. It need not be registered yet.</param>
    [Subscribe(With = nameof(ListenAsync))]
    public async Task<Part?> GetPartChangedAsync(string number, [EventMessage] string partId, PartLoader parts, CancellationToken cancellation) =>
        await parts.LoadAsync(partId, cancellation);

    public async ValueTask<IAsyncEnumerable<string>> ListenAsync(string number, ITopicEventReceiver topics, HttpContext http, CancellationToken cancellation) =>
        WhileSignedIn((await topics.SubscribeAsync<string>(Part.IdOf(number), cancellation)).ReadEventsAsync(), http, cancellation);

    internal static async IAsyncEnumerable<T> WhileSignedIn<T>(
        IAsyncEnumerable<T> changes, HttpContext http, [EnumeratorCancellation] CancellationToken cancellation)
    {
        await foreach (var change in changes.WithCancellation(cancellation))
        {
            if (await http.AuthenticateAsync(cancellation) is null)
            {
                yield break;
            }

            yield return change;
        }
    }
}
