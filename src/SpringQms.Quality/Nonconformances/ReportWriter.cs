using Marten;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Settings;
using SpringQms.Quality.WireLots;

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
        Func<Nonconformance, LotHistory?, EventsOrFaults> decide,
        bool evenIfClosed = false
    )
    {
        var work = context.Work;
        var id = Nonconformance.IdOf(command.Number);
        if (await work.Session.ReadEntryAsync<ReportOpened>(id, 1, work.Cancellation) is not { } opened)
        {
            return Refusals.NotFound("number", Translate("report", context: "what was not found"), command.Number);
        }

        await LockWireAsync(work, opened);
        await work.LockAsync(Part.IdOf(opened.PartNumber));
        var lot = opened.Lot is null ? null : await LotWriter.OpenAsync(work, opened.Lot);
        var history = lot is null ? null : await lot.LoadHistoryAsync();
        var result = await context.WriteToAsync<Nonconformance>(id, command.Version, report =>
        {
            FaultList closed = evenIfClosed ? [] : [.. ReportChangeRule.Obstacles(report!)];
            return closed.Count > 0 ? closed : decide(report!, history);
        });
        if (result.Value is not { } decided)
        {
            return result;
        }

        await NoteClosingAsync(work, decided, context.Author);
        if (lot is null || !decided.IsSettled || !lot.Lot.OpenReports.Contains(decided.Number))
        {
            return result;
        }

        await RejectWireAsync(context, decided, history!.HoldOf(decided.Number).WireLots);
        var lifted = await lot.WriteAsync(new(ReportSpringsRule.EffectOn(lot.Lot, decided), []), context.Author);
        return lifted.IsAccepted ? result : new(lifted.Faults);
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
        report.Append(draft.Open(number, partNumber, revision), author);
        part.Append(new NonconformanceRaised(number, draft.Origin, draft.Lot), author);
        return report.Entries.Fold<Nonconformance>()!;
    }

    /// <summary>Settles a report that has lost its ground or its springs, and lifts its hold.</summary>
    public static async Task ClearReportAsync(this UnitOfWork work, ClearReport clear, LotWriter lot, Author author)
    {
        var stream = await work.OpenGuardedAsync(clear.Report.Id);
        foreach (var entry in clear.Entries)
        {
            stream.Append(entry, author);
        }

        var report = stream.Entries.Fold<Nonconformance>()!;
        await NoteClosingAsync(work, report, author);
        await lot.AppendAsync(ReportClosingRule.EffectOn(lot.Lot, report), author);
    }

    private static async Task NoteClosingAsync(UnitOfWork work, Nonconformance report, Author author)
    {
        if (report.Closure is { } closed && closed.Stamp == report.Updated)
        {
            var note = new NonconformanceClosed(report.Number, closed.Decision, closed.Reason);
            await work.NoteOnPartAsync(report.PartId, note, author);
        }
    }

    /// <summary>The decision on a report about wire may reject that wire, which is locked before any part.</summary>
    private static async Task LockWireAsync(UnitOfWork work, ReportOpened opened)
    {
        if (opened.Lot is { } number && Nonconformance.Fold(null, opened)!.ConcernsWire)
        {
            var lot = await work.Session.LoadAsync<Lot>(Lot.IdOf(number), work.Cancellation);
            await work.LockAllAsync((lot?.WireLots ?? []).Select(WireLot.IdOf));
        }
    }

    private static async Task RejectWireAsync(CommandContext context, Nonconformance report, IEnumerable<string> wires)
    {
        foreach (var number in wires)
        {
            await context.WriteToAsync<WireLot>(WireLot.IdOf(number), seenVersion: null, wire =>
                ReportClosingRule.EffectOn(wire!, report)
            );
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
