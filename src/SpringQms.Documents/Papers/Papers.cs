using Marten;
using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Documents.Cards;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;
using SpringQms.Quality.WireLots;

namespace SpringQms.Documents.Papers;

/// <summary>The documents that a plant files, as PDF. They print what is stored and calculate nothing.</summary>
public static class Papers
{
    /// <summary>The card of a drawing that is in no store.</summary>
    public static byte[] Draft(Drawing drawing, Assessment assessment, Language language) =>
        Draft(drawing, assessment, null, null, new(language));

    /// <summary>The latest revision as it stands, approved or not; null while it is being calculated.</summary>
    public static async Task<byte[]?> CardAsync(
        IQuerySession session,
        Part part,
        Language language,
        CancellationToken cancellation
    )
    {
        if (part.ApprovedRevision == part.Revision)
        {
            return await CardAsync(
                session,
                (await session.LoadAsync<Card>(Card.IdOf(part.Id, part.Revision), cancellation))!,
                language,
                cancellation
            );
        }

        if (part.Assessment is not { } assessment)
        {
            return null;
        }

        return Draft(part.Drawing, assessment, part.Revision, part.LatestTrial, new(language));
    }

    public static async Task<byte[]> CardAsync(
        IQuerySession session,
        Card card,
        Language language,
        CancellationToken cancellation
    )
    {
        var words = new CardWords(language);
        var content = card.Content;
        var trial = card.Content.Trial;
        var part = await session.LoadAsync<Part>(card.PartId, cancellation);
        var signers = await Signers.LoadAsync(session, cancellation);
        var mark = part switch
        {
            _ when part!.ApprovedRevision != card.Revision => words.Translate("SUPERSEDED"),
            { IsObsolete: true } => words.Translate("OBSOLETE"),
            _ when card.Approval.Stamp.IsDemo => DemoMark(words),
            _ => null,
        };
        return Paper.Print(
            CardTitle(content.Drawing, words),
            $"{words.Translate("Card")}: SHA-256 {card.Hash}",
            mark,
            words,
            paper =>
            {
                new CardPaper(paper, words, content.Drawing, content.Assessment).Write(
                    card.Revision,
                    trial,
                    card.Approval.Reason
                );
                paper.Title(words.Translate("Signatures"));
                new PaperTables(paper, words).Signatures([
                    .. signers.Of(words.Translate("Submitted the drawing"), content.Submitted),
                    .. signers.Of(words.Translate("Recorded the trial"), trial.Coiling.Stamp),
                    .. signers.Of(words.Translate("Recorded the heat treatment"), trial.HeatTreatment?.Stamp),
                    .. signers.Of(words.Translate("Recorded the load test"), trial.LoadTest?.Stamp),
                    .. signers.Of(
                        words.Translate("Approved the card for production"),
                        card.Approval.Stamp,
                        card.Approval.ApproverName
                    ),
                ]);
                paper.Facts((words.Translate("Reports closed"), string.Join(", ", content.Reports)));
            }
        );
    }

    public static async Task<byte[]> ReportAsync(
        IQuerySession session,
        Nonconformance report,
        Language language,
        CancellationToken cancellation
    ) =>
        ReportPaper.Print(
            report,
            (await session.LoadAsync<Part>(report.PartId, cancellation))!,
            await Signers.LoadAsync(session, cancellation),
            new(language)
        );

    public static async Task<byte[]> CertificateAsync(
        IQuerySession session,
        Lot lot,
        Language language,
        CancellationToken cancellation
    )
    {
        var certificate = new CertificatePaper(
            await session.EvidenceOfAsync(lot, cancellation),
            (await session.LoadAsync<Card>(Card.IdOf(lot.PartId, lot.Revision), cancellation))!,
            (
                await session.AsOfAsync<WireLot>(
                    WireLot.IdOf(lot.WireLot),
                    (lot.Release?.Stamp ?? lot.Updated).At,
                    cancellation
                )
            ),
            await session
                .MeasurementsOf(lot)
                .Where(one => !one.IsWithdrawn)
                .OrderBy(one => one.Place)
                .ToListAsync(cancellation),
            [
                .. (
                    await session.LoadManyAsync<Nonconformance>(cancellation, lot.Reports.Select(Nonconformance.IdOf))
                ).OrderBy(report => report.Ordinal),
            ]
        );
        return certificate.Print(await Signers.LoadAsync(session, cancellation), new(language));
    }

    internal static string DemoMark(CardWords words) => words.Translate("DEMO DATA");

    private static string CardTitle(Drawing drawing, CardWords words) =>
        $"{words.Translate("Calculation card of part")} {drawing.PartNumber}";

    private static byte[] Draft(Drawing drawing, Assessment assessment, int? revision, Trial? trial, CardWords words) =>
        Paper.Print(
            CardTitle(drawing, words),
            words.Translate("A draft: not signed, not for production."),
            words.Translate("NOT APPROVED"),
            words,
            paper => new CardPaper(paper, words, drawing, assessment).Write(revision, trial)
        );
}
