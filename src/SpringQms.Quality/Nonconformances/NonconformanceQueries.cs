using Marten;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Nonconformances;

/// <summary>Which reports to list. All given conditions must hold.</summary>
/// <param name="Status">Open or closed.</param>
/// <param name="PartNumber">The part that they concern.</param>
/// <param name="Origin">The step that raised them.</param>
public sealed record NonconformanceFilter(
    NonconformanceStatus? Status = null,
    string? PartNumber = null,
    ReportOrigin? Origin = null
);

public static class NonconformanceQueries
{
    /// <summary>Newest first; a slice's key is the report's number.</summary>
    public static Task<Page<Nonconformance>> NonconformancesAsync(
        this IQuerySession session,
        NonconformanceFilter filter,
        Slice slice,
        CancellationToken cancellation
    )
    {
        IQueryable<Nonconformance> reports = session.Query<Nonconformance>();
        if (filter.Status is { } status)
        {
            reports = reports.Where(report => report.Status == status);
        }

        if (filter.PartNumber is { } number)
        {
            var partId = Part.IdOf(number);
            reports = reports.Where(report => report.PartId == partId);
        }

        if (filter.Origin is { } origin)
        {
            reports = reports.Where(report => report.Origin == origin);
        }

        var before = slice.After is null ? long.MaxValue : ReportNumber.OrdinalOf(slice.After) ?? 0;
        return reports.ToPageAsync(
            all => all.Where(report => report.Ordinal < before).OrderByDescending(report => report.Ordinal),
            slice,
            cancellation
        );
    }
}
