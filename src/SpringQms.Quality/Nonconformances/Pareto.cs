using Marten;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Nonconformances;

/// <summary>One bar of a Pareto chart of causes.</summary>
/// <param name="Category">The cause; null for reports that have none recorded.</param>
/// <param name="Reports">The number of reports.</param>
/// <param name="Springs">The springs that they affected.</param>
/// <param name="Share">Its share of all reports, from 0 to 1.</param>
/// <param name="CumulativeShare">The same with all the bars before it.</param>
public sealed record CauseCount(
    CauseCategory? Category,
    int Reports,
    int Springs,
    double Share,
    double CumulativeShare
);

public static class Pareto
{
    /// <summary>The commonest cause first, over the reports raised in a period, those on wire too.</summary>
    public static async Task<IReadOnlyList<CauseCount>> CausesAsync(
        this IQuerySession session,
        DateTimeOffset? from,
        DateTimeOffset? to,
        string? partNumber,
        CancellationToken cancellation
    )
    {
        var sql = $"""
            select jsonb_build_object('category', data -> 'cause' -> 'category', 'reports', count(*),
                'springs', least(coalesce(sum((data ->> 'quantity')::int), 0), 2147483647))
            from mt_doc_nonconformance d
            where (data -> 'raised' ->> 'at')::timestamptz between ? and ? and (? or part_id = ?)
              and {Paging.Around(NonconformanceQueries.RaisedAt, from, to)}
            group by data -> 'cause' -> 'category'
            """;
        var start = (from ?? DateTimeOffset.MinValue).ToUniversalTime();
        var end = (to ?? DateTimeOffset.MaxValue).ToUniversalTime();
        var partId = Part.IdOf(partNumber ?? "");
        var onParts = await session.QueryAsync<CauseCount>(sql, cancellation, start, end, partNumber is null, partId);
        var filter = new NonconformanceFilter(PartNumber: partNumber) { From = from, To = to };
        var onWire = await session.AllWireReportsAsync(filter, cancellation);
        var bars = onParts
            .Concat(onWire.Select(report => new CauseCount(report.Cause, 1, 0, 0, 0)))
            .GroupBy(bar => bar.Category)
            .Select(same => new CauseCount(same.Key, same.Sum(bar => bar.Reports), same.Sum(bar => bar.Springs), 0, 0))
            .ToList();
        var total = bars.Sum(bar => (double)bar.Reports);
        var soFar = 0;
        List<CauseCount> chart = [];
        foreach (var bar in bars.OrderByDescending(bar => bar.Reports).ThenBy(bar => bar.Category))
        {
            soFar += bar.Reports;
            chart.Add(bar with { Share = bar.Reports / total, CumulativeShare = soFar / total });
        }

        return chart;
    }
}
