using SpringQms.Calculations;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Lots;

/// <summary>A locked lot. Each change of its status is noted in the part's stream.</summary>
internal sealed class LotWriter(UnitOfWork work, OpenStream stream)
{
    private Lot? lot = stream.Entries.Fold<Lot>();

    public Lot Lot => lot!;

    public IReadOnlyList<Entry> Entries => stream.Entries;

    /// <summary>Null if there is no such lot.</summary>
    public static async Task<LotWriter?> OpenAsync(UnitOfWork work, string number)
    {
        // Which part it belongs to never changes, so that may be read before the locks, which go part first.
        if (await work.Session.ReadEntryAsync<LotOpened>(Lot.IdOf(number), 1, work.Cancellation) is not { } opened)
        {
            return null;
        }

        await work.LockAsync(Part.IdOf(opened.PartNumber));
        return new(work, await work.OpenGuardedAsync(Lot.IdOf(number)));
    }

    public async Task<CardContent> CardAsync() =>
        (
            await work.Session.ReadEntryAsync<CardApproved>(Lot.PartId, Lot.Opening.CardVersion, work.Cancellation)
        )!.Content;

    /// <summary>Only before anything is appended: it is read from what is stored.</summary>
    public Task<LotEvidence> EvidenceAsync() => work.Session.EvidenceOfAsync(Lot, work.Cancellation);

    public async Task<T> AppendAsync<T>(T entry, Author author)
        where T : LotEntry
    {
        var before = lot?.Status;
        var stamped = stream.Append(entry, author);
        lot = Lot.Fold(lot, stamped);
        if (Lot.Status != before)
        {
            var part = await PartEnd.OpenAsync(work, Lot.PartId);
            part.Append(new LotNoted(Lot.Number, Lot.Status), author);
        }

        return stamped;
    }

    public async Task JudgeWireAsync(Certificate certificate, Stamp cause)
    {
        var fit = FitOf(await CardAsync(), certificate);
        var judged = await AppendAsync(new WireJudged(fit), Author.ReactingTo(cause));
        await QuestionIfFailedAsync(ReportOrigin.WireCertificate, judged.Fit.Checks, judged.Stamp, cause.By);
    }

    public async Task QuestionIfFailedAsync(
        ReportOrigin origin,
        IReadOnlyList<Check> checks,
        Stamp cause,
        string raisedBy
    )
    {
        if (checks.Failures() is [_, ..] failures)
        {
            await QuestionAsync(new(origin, raisedBy) { Findings = failures }, cause);
        }
    }

    /// <summary>Holds the springs in stock, if there are any, and lists the shipped ones for an approver.</summary>
    public async Task QuestionAsync(ReportDraft draft, Stamp cause)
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
        var report = await ReportWriter.RaiseAsync(work, Lot.Opening.PartNumber, onLot, Lot.Revision, author);
        await AppendAsync(new LotHeld(report.Number), author);
        await DoubtShipmentsAsync(draft, report.Number, author);
        return report;
    }

    public static WireFit FitOf(CardContent card, Certificate certificate) =>
        WireFit.Of(card.Drawing, card.Assessment.Verification, certificate, Library.With(card.PlantMaterial));

    private async Task DoubtShipmentsAsync(ReportDraft draft, string? report, Author author)
    {
        if (Lot.Shipped > 0)
        {
            await AppendAsync(new ShipmentsDoubted(Lot.Shipped, draft.Origin, report, draft.Gauge), author);
        }
    }
}
