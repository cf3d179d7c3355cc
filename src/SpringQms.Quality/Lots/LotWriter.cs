using SpringQms.Calculations.Process;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Lots;

/// <summary>
/// Appends to a locked lot, together with what follows from each event in the same transaction: the note of a new
/// status in the part's history, and the report on a failure. So a bad lot is never open, even for a moment.
/// </summary>
internal sealed class LotWriter(UnitOfWork work, OpenStream stream)
{
    private Lot? lot = stream.Entries.Fold<Lot>();

    public Lot Lot => lot!;

    public IReadOnlyList<Entry> Entries => stream.Entries;

    /// <summary>Locks a lot by locking its part. Null if there is no such lot.</summary>
    public static async Task<LotWriter?> OpenAsync(UnitOfWork work, string number)
    {
        // A lot never changes its part, so its first event may be read before the lock is taken.
        if (await work.Session.ReadEntryAsync<LotOpened>(Lot.IdOf(number), 1, work.Cancellation) is not { } opened)
        {
            return null;
        }

        await work.LockAsync(Part.IdOf(opened.PartNumber));
        return new(work, await work.OpenGuardedAsync(Lot.IdOf(number)));
    }

    public static WireFit FitOf(CardContent card, Certificate certificate) =>
        WireFit.Of(card.Drawing, card.Assessment.Verification, certificate, Library.With(card.PlantMaterial));

    /// <returns>The lot with the decided events, or the faults.</returns>
    public async Task<Result<Lot>> AppendAsync(EventsOrFaults decided, Author author)
    {
        if (decided.IsRefused)
        {
            return new(decided.Faults);
        }

        foreach (var entry in decided.Events)
        {
            await AppendAsync(entry, author, raisedBy: author.By);
        }

        return Lot;
    }

    /// <summary>Judges a certificate of the lot's wire against the lot's card.</summary>
    /// <param name="cause">The event that brought this certificate to the lot.</param>
    public async Task JudgeWireAsync(Certificate certificate, Stamp cause)
    {
        var fit = FitOf(await work.LoadCardAsync(Lot), certificate);
        await AppendAsync(new WireJudged(fit), Author.ReactingTo(cause), raisedBy: cause.By);
    }

    /// <summary>Holds the springs in stock, if there are any, and lists the shipped ones for an approver.</summary>
    /// <param name="cause">The event that found the failure.</param>
    public async Task ReportAsync(ReportDraft draft, Stamp cause)
    {
        var author = Author.ReactingTo(cause);
        if (LotChangeRule.HasStock(Lot))
        {
            await HoldAsync(draft, author);
        }
        else
        {
            await DoubtShipmentsAsync(draft, report: null, author);
        }
    }

    public async Task<Nonconformance> HoldAsync(ReportDraft draft, Author author)
    {
        var springs = LotChangeRule.HasStock(Lot) ? Lot.InStock : Lot.Shipped;
        var onLot = draft with { Lot = Lot.Number, Quantity = draft.Quantity ?? springs };
        var report = await work.RaiseReportAsync(onLot, Lot.Opening.PartNumber, Lot.Revision, author);
        await AppendAsync(new LotHeld(report.Number), author);
        await DoubtShipmentsAsync(draft, report.Number, author);
        return report;
    }

    /// <param name="raisedBy">The person who counts as having raised the report, if the event calls for one.</param>
    private async Task AppendAsync(Entry entry, Author author, string raisedBy)
    {
        var statusBefore = lot?.Status;
        var stamped = stream.Append(entry, author);
        lot = Lot.Fold(lot, stamped);
        if (Lot.Status != statusBefore)
        {
            await work.NoteOnPartAsync(Lot.PartId, new LotNoted(Lot.Number, Lot.Status), author);
        }

        if (LotFailureRule.ReportOn(stamped, Lot, raisedBy) is { } draft)
        {
            await ReportAsync(draft, stamped.Stamp);
        }
    }

    private async Task DoubtShipmentsAsync(ReportDraft draft, string? report, Author author)
    {
        if (Lot.Shipped > 0)
        {
            await AppendAsync(new ShipmentsDoubted(Lot.Shipped, draft.Origin, report, draft.Gauge), author);
        }
    }
}
