using JasperFx.Events;
using Marten;
using Marten.Events.Projections;

namespace SpringQms.Quality.Store;

/// <summary>A read model of something smaller than a stream, such as one trial of a part.</summary>
public interface IKeyed<TSelf> : IFolded<TSelf>
    where TSelf : class, IKeyed<TSelf>
{
    /// <summary>
    /// The id of the document that the event concerns and whether the event begins it; null if it concerns none. An id
    /// is the stream's key, then # or @ and a number.
    /// </summary>
    static abstract (string Id, bool IsFirst)? KeyOf(Entry entry);
}

/// <summary>Marten's inline projection for an <see cref="IKeyed{TSelf}"/> read model.</summary>
internal sealed class KeyedProjection<T> : IProjection
    where T : class, IKeyed<T>
{
    public async Task ApplyAsync(
        IDocumentOperations operations,
        IReadOnlyList<IEvent> events,
        CancellationToken cancellation
    )
    {
        var concerned = events
            .Select(stored => (Entry)stored.Data)
            .Select(entry => (Entry: entry, Key: T.KeyOf(entry)))
            .Where(keyed => keyed.Key is not null);
        foreach (var document in concerned.GroupBy(keyed => keyed.Key!.Value.Id))
        {
            var state = document.First().Key!.Value.IsFirst
                ? null
                : await operations.LoadAsync<T>(document.Key, cancellation);
            if (document.Select(keyed => keyed.Entry).Aggregate(state, T.Fold) is { } folded)
            {
                operations.Store(folded);
            }
        }
    }
}
