using Marten;
using Marten.Linq.MatchesSql;

namespace SpringQms.Quality.WireLots;

public static class WireQueries
{
    internal const string ReceivedOn = "data -> 'receipt' ->> 'on'";

    internal const string IsUndecided =
        "coalesce(data -> 'receipt', data -> 'reports') is not null "
        + "and coalesce(data -> 'acceptance', data -> 'rejections') is null";

    /// <summary>Quarantined wire that someone must decide on: it was received, or a report on it is open.</summary>
    public static Task<Page<WireLot>> UndecidedWireAsync(
        this IQuerySession session,
        Slice slice,
        CancellationToken cancellation
    ) => session.Query<WireLot>().Where(wire => wire.MatchesSql(IsUndecided)).ByIdAsync(slice, cancellation);

    /// <summary>The wire lots that arrived from the first day to the last, in the order of their arrival.</summary>
    public static async Task<IReadOnlyList<WireLot>> ReceivedWireAsync(
        this IQuerySession session,
        DateOnly first,
        DateOnly last,
        CancellationToken cancellation
    )
    {
        var inPeriod = FormattableString.Invariant($"({ReceivedOn}) collate \"C\" between '{first:O}' and '{last:O}'");
        var wires = await session.Query<WireLot>().Where(wire => wire.MatchesSql(inPeriod)).ToListAsync(cancellation);
        return [.. wires.OrderBy(wire => wire.Receipt!.On).ThenBy(wire => wire.Received!.At)];
    }
}
