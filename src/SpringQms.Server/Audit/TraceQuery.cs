using HotChocolate.Types;
using Marten;
using SpringQms.Quality.Overview;
using SpringQms.Quality.Tracing;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Audit;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class TraceQuery
{
    /// <summary>
    /// What went into a record's springs and what came of them, as the trace's picture shows it; null if there is no
    /// such record. For all the lots of a wire lot, a charge, a gauge or a machine, page through its `lots`.
    /// </summary>
    /// <param name="of">The kind of record. A report's trace is that of its lot, or else of its part.</param>
    /// <param name="number">Its number.</param>
    /// <param name="shipment">For a lot, the version of the one shipment to be traced.</param>
    [Costly]
    public Task<Trace?> GetTraceAsync(
        RecordKind of,
        string number,
        int? shipment,
        IQuerySession session,
        CancellationToken cancellation
    ) => new TraceQueries(session, cancellation).OfAsync(of, number, shipment);
}
