using SpringQms.Quality.Ledger;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Lots;

/// <summary>
/// Appends to a locked lot, and then reviews it and the lots that have springs from it, in the same transaction. So a
/// lot that fails by its own entry is never open, even for a moment.
/// </summary>
internal sealed class LotWriter(UnitOfWork work, OpenStream stream)
{
    private const int MostReviewSteps = 1000;

    private readonly LotHistoryReader reader = new(work.Session, work, work.Cancellation);
    private Lot? lot;
    private LotHistory? history;
    private int appendedWhenRead;

    public Lot Lot => lot = lot?.Updated.Version == stream.Version ? lot : FoldNewEntries();

    public IReadOnlyList<Entry> Entries => stream.Entries;

    /// <summary>Locks a lot by locking its part. Null if there is no such lot.</summary>
    public static async Task<LotWriter?> OpenAsync(UnitOfWork work, string number)
    {
        // A lot never changes its part, so its first event may be read before the lock is taken.
        const string partOfLot = "select data ->> 'partNumber' from mt_events where stream_id = ? and version = 1";
        var id = Lot.IdOf(number);
        var found = work.WholeStream(id) is [LotOpened opened, ..]
            ? [opened.PartNumber]
            : await work.Session.QueryAsync<string>(partOfLot, work.Cancellation, id);
        if (found is not [{ } partNumber])
        {
            return null;
        }

        await work.LockAsync(Part.IdOf(partNumber));
        return new(work, await work.OpenGuardedAsync(id));
    }

    /// <summary>The lot's ledger, with all that this transaction has appended.</summary>
    public async Task<LotHistory> LoadHistoryAsync()
    {
        var appended = work.Changed.Sum(changed => changed.Appended.Count);
        if (history is null || appended != appendedWhenRead)
        {
            history = await reader.ReadAsync(Lot);
            appendedWhenRead = appended;
        }

        return history;
    }

    /// <summary>This lot, and then every lot that its stock has been merged into, however indirectly.</summary>
    public async Task<List<LotWriter>> WithMergedIntoAsync()
    {
        List<LotWriter> lots = [this];
        var known = new HashSet<string> { Lot.Id };
        for (var next = 0; next < lots.Count; next++)
        {
            foreach (var number in lots[next].Lot.MergedInto.Where(number => known.Add(Lot.IdOf(number))))
            {
                lots.Add((await OpenAsync(work, number))!);
            }
        }

        return lots;
    }

    /// <summary>The reports that have held this lot, or any lot that its stock has been merged into.</summary>
    public async Task<List<Hold>> HoldsOfStockAsync()
    {
        var holds = new List<Hold>();
        foreach (var writer in await WithMergedIntoAsync())
        {
            holds.AddRange((await writer.LoadHistoryAsync()).Own.Holds);
        }

        return holds;
    }

    /// <returns>The lot with the decided events and all that follows from them, or the faults.</returns>
    public async Task<Result<Lot>> WriteAsync(EventsOrFaults decided, Author author)
    {
        if (decided.IsRefused)
        {
            return new(decided.Faults);
        }

        var versionBefore = stream.Version;
        if (await AppendCheckedAsync(decided.Events, author) is [_, ..] faults)
        {
            return new(faults);
        }

        var appended = Entries.Skip(versionBefore).ToList();
        await ReviewAsync(appended[^1].Stamp, appended.Exists(LotReviewRule.IsOfPast));
        return Lot;
    }

    /// <summary>
    /// Appends events, and returns the faults if the ledger would then go below zero. The caller has the lot reviewed.
    /// </summary>
    public async Task<IReadOnlyList<Fault>> AppendCheckedAsync(IReadOnlyList<Entry> entries, Author author)
    {
        var check = stream.Version == 0 ? null : await LedgerCheck.BeginAsync(this);
        foreach (var entry in entries)
        {
            await AppendAsync(entry, author);
        }

        return check is null ? [] : await check.ShortfallsAsync();
    }

    /// <summary>
    /// Appends one event, and notes a new status in the part's history. The caller has the lot reviewed.
    /// </summary>
    public async Task<T> AppendAsync<T>(T entry, Author author)
        where T : Entry
    {
        var statusBefore = stream.Version == 0 ? (LotStatus?)null : Lot.Status;
        var stamped = stream.Append(entry, author);
        if (Lot.Status != statusBefore)
        {
            await work.NoteOnPartAsync(Lot.PartId, new LotNoted(Lot.Number, Lot.Status), author);
        }

        return stamped;
    }

    /// <summary>
    /// Raises a report that holds the stock. If the lot has no stock, it is about the shipped springs.
    /// </summary>
    public async Task<Nonconformance> HoldAsync(ReportDraft draft, Author author)
    {
        var springs = LotChangeRule.HasStock(Lot) ? Lot.InStock : Lot.Shipped;
        var onLot = draft with { Lot = Lot.Number, Quantity = draft.Quantity ?? springs };
        var report = await work.RaiseReportAsync(onLot, Lot.Opening.PartNumber, Lot.Revision, author);
        await AppendAsync(new LotHeld(report.Number), author);
        return report;
    }

    /// <summary>Lists all the lot's shipped springs for a decision.</summary>
    public async Task DoubtShipmentsAsync(ReportOrigin origin, string? report, Author author)
    {
        if (Lot.Shipped > 0)
        {
            await AppendAsync(new ShipmentsDoubted(Lot.Shipped, origin, report, Gauge: null), author);
        }
    }

    /// <summary>Stores what follows for this lot, and then for every lot that has springs from it.</summary>
    public async Task ReviewAsync(Stamp cause, bool isOfPast = false)
    {
        var reviewed = new HashSet<string> { Lot.Id };
        var waiting = new Queue<LotWriter>([this]);
        while (waiting.TryDequeue(out var writer))
        {
            await writer.TakeReviewStepsAsync(cause, isOfPast);
            foreach (var child in writer.Lot.Children.Where(number => reviewed.Add(Lot.IdOf(number))))
            {
                waiting.Enqueue((await OpenAsync(work, child))!);
            }
        }
    }

    private Lot FoldNewEntries() => stream.Entries.Skip(lot?.Updated.Version ?? 0).Aggregate(lot, Lot.Fold)!;

    private async Task TakeReviewStepsAsync(Stamp cause, bool isOfPast)
    {
        var taken = 0;
        while (new LotReviewRule(await LoadHistoryAsync(), cause, isOfPast).NextStep() is { } step)
        {
            // Two rules that undo each other would otherwise keep the part locked for ever.
            if (++taken > MostReviewSteps)
            {
                throw new InvalidOperationException($"The review of lot {Lot.Number} does not end. It is at {step}.");
            }

            await TakeAsync(step, Author.ReactingTo(step.Cause));
        }

        if (isOfPast && await this.ObsoleteStockAsync(work) is { } draft)
        {
            await HoldAsync(draft, Author.ReactingTo(cause));
        }
    }

    private async Task TakeAsync(ReviewStep step, Author author)
    {
        switch (step)
        {
            case NoteOnLot note:
                await AppendAsync(note.Entry, author);
                break;
            case HoldLot hold:
                await HoldAsync(hold.Draft, author);
                break;
            case JudgeWire judge:
                await AppendAsync(WireJudged.Of(judge, await work.LoadCardAsync(Lot)), author);
                break;
            case ClearReport clear:
                await work.ClearReportAsync(clear, this, author);
                break;
        }
    }
}
