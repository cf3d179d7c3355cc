using Marten;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Nonconformances;

internal static class ReportWriter
{
    /// <summary>
    /// Loads a report and its lot, if it has one, decides and appends. A report that is unknown is refused, and so is a
    /// closed one unless <paramref name="evenIfClosed"/>.
    /// </summary>
    public static async Task<Result<Nonconformance>> WriteToReportAsync(
        this CommandContext context,
        ReportCommand command,
        Func<Nonconformance, Lot?, EventsOrFaults> decide,
        bool evenIfClosed = false
    )
    {
        var work = context.Work;
        var id = Nonconformance.IdOf(command.Number);
        if (await work.Session.ReadEntryAsync<ReportOpened>(id, 1, work.Cancellation) is not { } opened)
        {
            return Refusals.NotFound("number", Translate("report", context: "what was not found"), command.Number);
        }

        await work.LockAsync(Part.IdOf(opened.PartNumber));
        var lot = opened.Lot is null ? null : await LotWriter.OpenAsync(work, opened.Lot);
        var result = await context.WriteToAsync<Nonconformance>(id, command.Version, report =>
        {
            FaultList closed = evenIfClosed ? [] : [.. ReportChangeRule.Obstacles(report!)];
            return closed.Count > 0 ? closed : decide(report!, lot?.Lot);
        });
        foreach (var entry in (await work.OpenAsync(id)).Appended)
        {
            await TellPartAndLotAsync(entry, result.Value!, lot, context);
        }

        return result;
    }

    /// <summary>Opens a report and notes it in the part's history, in the transaction of the failure itself.</summary>
    public static async Task<Nonconformance> RaiseReportAsync(
        this UnitOfWork work,
        ReportDraft draft,
        string partNumber,
        int revision,
        Author author
    )
    {
        var part = await work.OpenEndAsync(Part.IdOf(partNumber));
        var (number, report) = await NextNumberAsync(work);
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

    /// <summary>A closing is noted on the part. A closing or an earlier settlement lifts the hold on the lot.</summary>
    private static async Task TellPartAndLotAsync(
        Entry entry,
        Nonconformance report,
        LotWriter? lot,
        CommandContext context
    )
    {
        if (entry is ReportClosed closed)
        {
            var note = new NonconformanceClosed(report.Number, closed.Decision, closed.Reason);
            await context.Work.NoteOnPartAsync(report.PartId, note, context.Author);
        }

        var liftsHold = entry is SpringsSettled || (entry is ReportClosed && report.Settlement is null);
        if (liftsHold && lot is not null)
        {
            await lot.AppendAsync(ReportClosingRule.EffectOn(lot.Lot, report), context.Author);
        }
    }

    // Reports are numbered without gaps, and a PostgreSQL sequence skips numbers after a rollback. The lock below is
    // held until the commit instead, so only one transaction at a time numbers a report.
    private static async Task<(string Number, OpenStream Stream)> NextNumberAsync(UnitOfWork work)
    {
        await work.LockAsync("report numbers");
        var calendar = await work.LoadCalendarAsync();
        var (from, to) = ReportNumber.OrdinalsOf(calendar.Today.Year);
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
