using Marten;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Nonconformances;

/// <summary>What a new report is to say. It counts as raised by the person whose entry led to it.</summary>
internal sealed record ReportDraft(ReportOrigin Origin, string RaisedBy)
{
    public IReadOnlyList<Check> Findings { get; init; } = [];

    public string? Description { get; init; }

    public string? Lot { get; init; }

    public int? Quantity { get; init; }

    public IReadOnlyList<string>? Characteristics { get; init; }

    public string? Gauge { get; init; }
}

internal static class ReportWriter
{
    /// <summary>Opens a report and notes it in the part's stream, in the transaction of the failure itself.</summary>
    public static async Task<Nonconformance> RaiseAsync(
        UnitOfWork work,
        string partNumber,
        ReportDraft draft,
        int revision,
        Author author
    )
    {
        var part = await PartEnd.OpenAsync(work, Part.IdOf(partNumber));
        var (number, report) = await NextAsync(work);
        var opened = new ReportOpened(number, partNumber, revision, draft.Origin, draft.Findings, draft.RaisedBy)
        {
            Description = draft.Description,
            Lot = draft.Lot,
            Quantity = draft.Quantity,
            Characteristics = draft.Characteristics,
            Gauge = draft.Gauge,
        };
        report.Append(opened, author);
        part.Append(new NonconformanceRaised(number, draft.Origin, draft.Lot), author);
        return report.Entries.Fold<Nonconformance>()!;
    }

    // A sequence would leave gaps after a rollback. The lock is held to the commit, so numbers are given out one
    // transaction at a time.
    private static async Task<(string Number, OpenStream Stream)> NextAsync(UnitOfWork work)
    {
        await work.LockAsync("report numbers");
        var (from, to) = ReportNumber.OrdinalsOf(work.Now.Year);
        var last = await work
            .Session.Query<Nonconformance>()
            .Where(report => report.Ordinal > from && report.Ordinal < to)
            .OrderByDescending(report => report.Ordinal)
            .Select(report => report.Ordinal)
            .FirstOrDefaultAsync(work.Cancellation);

        // The read model does not yet show the reports of this same transaction.
        for (var ordinal = Math.Max(last, from) + 1; ; ordinal++)
        {
            var number = ReportNumber.Format(ordinal);
            if (await work.OpenGuardedAsync(Nonconformance.IdOf(number)) is { Entries.Count: 0 } unused)
            {
                return (number, unused);
            }
        }
    }
}
