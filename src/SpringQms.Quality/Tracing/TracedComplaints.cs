using Marten;
using SpringQms.Quality.Complaints;

namespace SpringQms.Quality.Tracing;

/// <summary>Adds to a trace the complaints about its shipments, lots and wire, and those that have held them.</summary>
internal static class TracedComplaints
{
    private const int Most = 8;

    public static async Task<Trace> AddAsync(IQuerySession session, Trace trace, CancellationToken cancellation)
    {
        var ids = trace.Nodes.Where(node => node.Kind is TraceKind.Lot or TraceKind.WireLot).Select(node => node.Id);
        var all = (
            from complaint in await session.ComplaintsAboutAsync(ids, cancellation)
            where complaint.Status != ComplaintStatus.EnteredByMistake
            let edges = SourcesOf(complaint, trace).Select(node => new TraceEdge(node.Id, complaint.Id)).ToList()
            where edges is not []
            orderby complaint.Closure is null descending, complaint.Opened.At descending
            select (Node: NodeOf(complaint), Edges: edges)
        ).ToList();
        var shown = all.Take(Most).ToList();
        var omission = Translate($"Complaints about these lots that are not shown: {all.Count - Most}.");
        return new(
            [.. trace.Nodes, .. shown.Select(one => one.Node)],
            [.. trace.Edges, .. shown.SelectMany(one => one.Edges)],
            all.Count > Most ? [.. trace.Omissions, omission] : trace.Omissions
        );
    }

    private static TraceNode NodeOf(Complaint complaint) =>
        new(complaint.Id, TraceKind.Complaint, complaint.Number)
        {
            Complaint = complaint,
            Trouble = complaint.Closure is null ? Translate("complaint not closed") : null,
        };

    /// <summary>A lot leads to a complaint through the shipments complained of, where those are shown.</summary>
    private static IEnumerable<TraceNode> SourcesOf(Complaint complaint, Trace trace)
    {
        var shipments = trace
            .Nodes.Where(node =>
                node.Shipment is { } shipment
                && complaint.Details.Shipments.Contains(new(node.Number, shipment.Stamp.Version))
            )
            .ToList();
        var others = trace.Nodes.Where(node =>
            node.Kind is TraceKind.Lot or TraceKind.WireLot
            && complaint.Touched.Contains(node.Id)
            && !shipments.Exists(shipment => shipment.Lot!.Id == node.Id)
        );
        return shipments.Concat(others);
    }
}
