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

    /// <summary>Null if there is no such lot.</summary>
    public static async Task<LotWriter?> OpenAsync(UnitOfWork work, string number)
    {
        // Which part it belongs to never changes, so that may be read before the locks, which go part first.
        if (await work.Session.ReadEntryAsync<LotOpened>(Lot.IdOf(number), 1, work.Cancellation) is not { } opened)
        {
            return null;
        }

        await work.LockAsync(Part.IdOf(opened.PartNumber));
        return new(work, await work.OpenAsync(Lot.IdOf(number)));
    }

    public async Task<CardContent> CardAsync() =>
        (
            await work.Session.ReadEntryAsync<CardApproved>(Lot.PartId, Lot.Opening.CardVersion, work.Cancellation)
        )!.Content;

    public async Task<T> AppendAsync<T>(T entry, Author author)
        where T : LotEntry
    {
        var before = lot?.Status;
        var stamped = stream.Append(entry, author);
        lot = Lot.Fold(lot, stamped);
        if (Lot.Status != before)
        {
            var part = await PartWriter.OpenAsync(work, Lot.PartId);
            part.Append(new LotNoted(Lot.Number, Lot.Status), author);
        }

        return stamped;
    }

    public async Task JudgeWireAsync(Certificate certificate, Stamp cause)
    {
        var fit = FitOf(await CardAsync(), certificate);
        var judged = await AppendAsync(new WireJudged(fit), Author.ReactingTo(cause));
        await HoldIfFailedAsync(ReportOrigin.WireCertificate, judged.Fit.Checks, judged.Stamp, cause.By);
    }

    public async Task HoldIfFailedAsync(ReportOrigin origin, IReadOnlyList<Check> checks, Stamp cause, string raisedBy)
    {
        if (checks.Failures() is [_, ..] failures)
        {
            await HoldAsync(new(origin, raisedBy) { Findings = failures }, Author.ReactingTo(cause));
        }
    }

    public async Task<Nonconformance> HoldAsync(ReportDraft draft, Author author)
    {
        var part = await PartWriter.OpenAsync(work, Lot.PartId);
        var onLot = draft with { Lot = Lot.Number, Quantity = draft.Quantity ?? Lot.Quantity };
        var report = await ReportWriter.RaiseAsync(work, part, onLot, Lot.Revision, author);
        await AppendAsync(new LotHeld(report.Number), author);
        return report;
    }

    public static WireFit FitOf(CardContent card, Certificate certificate) =>
        WireFit.Of(card.Drawing, card.Assessment.Verification, certificate, Library.With(card.PlantMaterial));
}
