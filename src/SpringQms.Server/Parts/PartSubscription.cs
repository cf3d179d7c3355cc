using HotChocolate;
using HotChocolate.Types;
using SpringQms.Quality.Parts;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Parts;

[ExtendObjectType(OperationTypeNames.Subscription)]
internal sealed class PartSubscription
{
    /// <summary>
    /// The part as it stands after a change through any replica. Changes close together may come as one, or show the
    /// same version twice.
    /// </summary>
    /// <param name="number">The part's number. It need not be registered yet.</param>
    [Subscribe(With = nameof(ListenAsync))]
    public async Task<Part?> GetPartChangedAsync(
        string number,
        [EventMessage] string partId,
        PartLoader parts,
        CancellationToken cancellation
    ) => await parts.LoadAsync(partId, cancellation);

    public ValueTask<IAsyncEnumerable<string>> ListenAsync(
        string number,
        ChangeFeed feed,
        HttpContext http,
        CancellationToken cancellation
    ) => feed.FollowAsync(Part.IdOf(number), http, cancellation);
}
