using Marten;
using Marten.Linq.MatchesSql;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Nonconformances;

/// <summary>A report on a wire lot. It belongs to no part, so it is kept in the wire lot's history.</summary>
/// <param name="WireLot">The wire lot.</param>
/// <param name="Raised">What was found.</param>
/// <param name="Status">Open until an approver has accepted or rejected the wire.</param>
public sealed record WireReport(WireLot WireLot, WireReported Raised, NonconformanceStatus Status)
{
    /// <summary>The wire lot's number, and the report's version in that wire lot's history.</summary>
    public string Number => $"{WireLot.Number}/{Raised.Stamp.Version}";

    /// <summary>Whether the wire was accepted or rejected in answer to it; null while it is open.</summary>
    public WireStatus? Outcome =>
        Status switch
        {
            NonconformanceStatus.Open => null,
            _ => WireLot.Reports?.Contains(Raised) == true ? WireStatus.Rejected : WireStatus.Accepted,
        };

    /// <summary>
    /// Null while it is open. It is MATERIAL if the wire was rejected, or was ever accepted in spite of a report, and
    /// OTHER if the wire's reports were the plant's own mistake.
    /// </summary>
    public CauseCategory? Cause =>
        Outcome switch
        {
            null => null,
            WireStatus.Accepted when WireLot.HasConcession != true => CauseCategory.Other,
            _ => CauseCategory.Material,
        };
}

public static class WireReportQueries
{
    internal const string HasReports = "coalesce(data -> 'reports', data -> 'answeredReports') is not null";

    private const string HasOpenReports =
        $"{HasReports} and data -> 'reports' is not null and data -> 'rejections' is null";

    /// <summary>Newest first; a slice's key is the report's number. They have no part.</summary>
    public static async Task<Page<WireReport>> WireReportsAsync(
        this IQuerySession session,
        NonconformanceFilter filter,
        Slice slice,
        CancellationToken cancellation
    ) => (await session.AllWireReportsAsync(filter, cancellation)).ToPage(slice, report => report.Number);

    internal static async Task<IReadOnlyList<WireReport>> AllWireReportsAsync(
        this IQuerySession session,
        NonconformanceFilter filter,
        CancellationToken cancellation
    )
    {
        var condition = filter.Status == NonconformanceStatus.Open ? HasOpenReports : HasReports;
        var wires = AdmitsWire(filter)
            ? await session.Query<WireLot>().Where(wire => wire.MatchesSql(condition)).ToListAsync(cancellation)
            : [];
        return
        [
            .. from report in wires.SelectMany(ReportsOn)
            let raisedAt = report.Raised.Stamp.At
            where report.Status == (filter.Status ?? report.Status)
            where report.Cause == (filter.Cause ?? report.Cause)
            where filter.HasCause is null || filter.HasCause == report.Cause.HasValue
            where !(raisedAt < filter.From || raisedAt > filter.To)
            orderby raisedAt descending, report.Number
            select report,
        ];
    }

    private static bool AdmitsWire(NonconformanceFilter filter) =>
        filter is { PartNumber: null, IsOfProduction: not false, HasCharacteristic: not false }
        && filter.Characteristic is null or Nonconformance.Wire
        && filter.Origin is null or ReportOrigin.WireRejection;

    private static IEnumerable<WireReport> ReportsOn(WireLot wire)
    {
        var latest = wire.Status == WireStatus.Rejected ? NonconformanceStatus.Closed : NonconformanceStatus.Open;
        return
        [
            .. (wire.AnsweredReports ?? []).Select(raised => new WireReport(wire, raised, NonconformanceStatus.Closed)),
            .. (wire.Reports ?? []).Select(raised => new WireReport(wire, raised, latest)),
        ];
    }
}
