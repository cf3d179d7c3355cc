using JasperFx.Events;
using Marten;
using Marten.Events.Projections;

namespace SpringQms.Quality.Store;

/// <summary>Folds whole documents, and writes them with references, in the transaction of their events.</summary>
internal sealed class LeanProjection<T>(ReadModel<T> model, Func<T, string> idOf) : IProjection
    where T : class, IFolded<T>
{
    public async Task ApplyAsync(
        IDocumentOperations operations,
        IReadOnlyList<IEvent> events,
        CancellationToken cancellation
    )
    {
        var documents = model.ByDocument(events.Select(stored => (Entry)stored.Data)).ToList();
        var continued = documents.Where(entries => !model.Begins(entries.First())).Select(entries => entries.Key);
        var states = continued.ToArray() is [_, ..] ids
            ? (await operations.LoadManyAsync<T>(cancellation, ids)).ToDictionary(idOf)
            : [];
        foreach (var entries in documents)
        {
            if (entries.Aggregate(states.GetValueOrDefault(entries.Key), T.Fold) is { } folded)
            {
                model.Write(operations, model.RowOf(entries.Key, entries.Last().Stamp.Version, folded));
            }
        }
    }
}
