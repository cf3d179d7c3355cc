using HotChocolate;
using HotChocolate.Types;
using Marten;
using SpringQms.Quality.Overview;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Stations;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Station;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class StationQuery
{
    /// <summary>
    /// The springs that wait for operations, in all open and held lots. Those with a longest wait come first and held
    /// lots last; otherwise the oldest come first.
    /// </summary>
    /// <param name="equipment">Only the operations whose route names this equipment.</param>
    /// <param name="kind">Only the operations of this kind.</param>
    [Costly]
    public Task<IReadOnlyList<QueuedLot>> GetWorkQueueAsync(
        string? equipment,
        OperationKind? kind,
        [Service] WaitingWork queue,
        CancellationToken cancellation
    ) => queue.AtAsync(new(equipment, kind), cancellation);

    /// <summary>Says what a scanned text is: the address on a label or a traveller, or a bare number.</summary>
    /// <param name="text">What the scanner typed, under the English or the Russian layout.</param>
    [Costly]
    public Task<Scan> GetScanAsync(string text, IQuerySession session, CancellationToken cancellation) =>
        session.ScanAsync(text, cancellation);
}
