using Marten;
using Marten.Linq.MatchesSql;
using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Routes;

/// <summary>One revision of a route.</summary>
/// <param name="Draft">Its latest text.</param>
/// <param name="Authors">Everyone who has drafted it.</param>
/// <param name="Approval">Null while it is a draft.</param>
public sealed record RouteRevision(RouteDrafted Draft, IReadOnlyList<string> Authors, RouteApproved? Approval = null);

/// <summary>How a part is made: its operations, with their equipment and settings.</summary>
/// <param name="Id">The key of its stream.</param>
/// <param name="InForce">The revision that new lots are bound to.</param>
/// <param name="Pending">The revision that awaits approval.</param>
/// <param name="Updated">The stamp of its last event. An approver signs the version that they saw.</param>
public sealed record ProcessRoute(string Id, RouteRevision? InForce, RouteRevision? Pending, Stamp Updated)
    : IControlledDocument<ProcessRoute>
{
    /// <summary>The revisions that were once in force, oldest first.</summary>
    public IReadOnlyList<RouteRevision> Superseded { get; init; } = [];

    static Text IControlledDocument<ProcessRoute>.HasNoDraft => Translate("The part has no draft of a route.");

    static Text IControlledDocument<ProcessRoute>.IsOwnDraft =>
        Translate("You drafted this route, so another approver must sign it.");

    int IControlledDocument<ProcessRoute>.RevisionInForce => InForce?.Draft.Revision ?? 0;

    PendingDraft? IControlledDocument<ProcessRoute>.PendingDraft =>
        Pending is null ? null : new(Pending.Draft.PartNumber, Pending.Draft.Revision, Pending.Authors);

    static Entry IControlledDocument<ProcessRoute>.Approved(PendingDraft draft, Actor approver) =>
        new RouteApproved(draft.Revision, approver.FullName);

    static PartEntry IControlledDocument<ProcessRoute>.Noted(PendingDraft draft) =>
        new RouteNoted(draft.PartNumber, draft.Revision);

    public static string IdOf(string partNumber) => $"route/{Identifier.Fold(partNumber)}";

    public static ProcessRoute? Fold(ProcessRoute? state, Entry entry) =>
        entry switch
        {
            RouteDrafted draft => (state ?? new(entry.Stamp.Stream, null, null, entry.Stamp)).With(draft),
            RouteApproved approval when state?.Pending is { } pending => state with
            {
                InForce = pending with { Approval = approval },
                Pending = null,
                Updated = entry.Stamp,
                Superseded = state.InForce is { } earlier ? [.. state.Superseded, earlier] : [],
            },
            _ => state,
        };

    private ProcessRoute With(RouteDrafted draft) =>
        this with
        {
            Pending = new(draft, draft.Family?.Authors ?? [.. (Pending?.Authors ?? []).Union([draft.Stamp.By])]),
            Updated = draft.Stamp,
        };
}

public static class RouteQueries
{
    internal const string IsPending = "d.data -> 'pending' is not null";

    /// <summary>In the order of their parts' numbers; a slice's key is the route's id.</summary>
    public static Task<Page<ProcessRoute>> PendingRoutesAsync(
        this IQuerySession session,
        Slice slice,
        CancellationToken cancellation
    ) => session.Query<ProcessRoute>().Where(route => route.MatchesSql(IsPending)).ByIdAsync(slice, cancellation);
}
