using SpringQms.Calculations;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Lots;

/// <summary>A locked lot. Each change of its status is noted in the part's stream.</summary>
internal sealed class LotWriter(Work work, OpenStream stream)
{
    private Lot? lot = stream.Entries.Fold<Lot>();

    public Lot Lot => lot!;

    /// <summary>Null if there is no such lot.</summary>
    public static async Task<LotWriter?> OpenAsync(Work work, string number)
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
        var (before, stamped) = (lot?.Status, stream.Append(entry, author));
        lot = Lot.Fold(lot, stamped);
        if (Lot.Status != before)
        {
            (await PartWriter.OpenAsync(work, Lot.PartId)).Append(new LotNoted(Lot.Number, Lot.Status), author);
        }

        return stamped;
    }

    public async Task JudgeWireAsync(Certificate certificate, Stamp cause)
    {
        var judged = await AppendAsync(new WireJudged(FitOf(await CardAsync(), certificate)), Author.ReactingTo(cause));
        await HoldIfFailedAsync(ReportOrigin.WireCertificate, judged.Fit.Checks, judged.Stamp, cause.By);
    }

    public async Task HoldIfFailedAsync(ReportOrigin origin, IReadOnlyList<Check> checks, Stamp cause, string raisedBy)
    {
        if (checks.Failures() is [_, ..] failures)
        {
            await HoldAsync(new(origin, raisedBy) { Findings = failures }, Author.ReactingTo(cause));
        }
    }

    public async Task<Nonconformance> HoldAsync(Complaint complaint, Author author)
    {
        var part = await PartWriter.OpenAsync(work, Lot.PartId);
        var report = await Raising.RaiseAsync(
            work,
            part,
            complaint with
            {
                Lot = Lot.Number,
                Quantity = complaint.Quantity ?? Lot.Quantity,
            },
            Lot.Revision,
            author
        );
        await AppendAsync(new LotHeld(report.Number), author);
        return report;
    }

    public static WireFit FitOf(CardContent card, Certificate certificate) =>
        WireFit.Of(card.Drawing, card.Assessment.Verification, certificate, Library.With(card.PlantMaterial));
}
