using Marten;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Remedying;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Drafting;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Submissions;

namespace SpringQms.Documents.Papers;

public enum DrawingFormat
{
    Pdf,
    Dxf,
    Svg,
}

/// <summary>
/// The papers for the shop and the customer. Those of a part are of the card in force unless a revision is named, and
/// null if there is no such revision.
/// </summary>
public sealed class ShopPapers(IQuerySession session, Language language, CancellationToken cancellation)
{
    /// <summary>The working drawing of a spring that is in no store.</summary>
    public static byte[] Draft(Drawing drawing, Assessment assessment, DrawingFormat format, Language language) =>
        Write(PrintedRevision.Draft(drawing, assessment, Library.Standard).Draw(new(language)).Sheet, format);

    public async Task<byte[]?> CardAsync(Part part, int? revision)
    {
        var subject = await SubjectAsync(part, revision);
        var diagnosis = subject is { Card: null, Basis.Assessment.Conclusion: not Conclusion.Fit }
            ? Diagnosis.OfStored(subject.Basis.Drawing, await session.LibraryAsync(cancellation)).Value
            : null;
        return subject?.PrintCard(await LetterheadAsync(), diagnosis);
    }

    public async Task<byte[]?> DrawingAsync(Part part, int? revision, DrawingFormat format) =>
        await SubjectAsync(part, revision) is { } subject
            ? Write(subject.Draw(await session.WordsAsync(language, cancellation)).Sheet, format)
            : null;

    /// <summary>With a quantity, it gives the material and the time too.</summary>
    public Task<byte[]?> SetupAsync(Part part, int? revision, int? quantity) =>
        SetupAsync(part, revision, quantity, null);

    /// <param name="link">What its QR code opens; null for none.</param>
    public async Task<byte[]?> SetupAsync(Part part, int? revision, int? quantity, string? link)
    {
        if (await SubjectAsync(part, revision) is not { } subject)
        {
            return null;
        }

        var paper = await SetupPaper.LoadAsync(session, subject, quantity, cancellation);
        return paper.Print(await LetterheadAsync() with { Link = link });
    }

    /// <param name="planRevision">The plan's revision; null for the one in force, or else the draft.</param>
    public async Task<byte[]?> ControlPlanAsync(Part part, int? planRevision) =>
        (await ControlPlanPaper.LoadAsync(session, part, planRevision, cancellation))?.Print(await LetterheadAsync());

    /// <param name="link">What its QR code opens; null for none.</param>
    public async Task<byte[]> TravellerAsync(Lot lot, string? link)
    {
        var subject = await SubjectAsync(lot);
        var ofCard = RouteBasis.Of(subject.Card.Content);
        var basis = lot.Opening.Route is null ? await session.AdvisedAsync(ofCard, cancellation) : ofCard;
        return TravellerPaper.Print(subject, basis, await LetterheadAsync() with { Link = link });
    }

    /// <param name="quantity">The springs in the box, if not all of the lot.</param>
    public Task<byte[]> LabelAsync(Lot lot, int? quantity, string link) => LabelAsync(lot, null, quantity, link);

    /// <param name="shipment">One of the lot's shipments, or null for the whole lot.</param>
    /// <param name="quantity">The springs in the box, if not all.</param>
    public async Task<byte[]> LabelAsync(Lot lot, SpringsShipped? shipment, int? quantity, string link)
    {
        var words = await session.WordsAsync(language, cancellation);
        return PdfSheet.Write(BoxLabel.Of(await SubjectAsync(lot, shipment), quantity, link, words));
    }

    /// <param name="shipment">One of the lot's shipments, or null for the whole lot.</param>
    public async Task<byte[]> CertificateAsync(Lot lot, SpringsShipped? shipment) =>
        CertificatePaper.Print(await SubjectAsync(lot, shipment), await LetterheadAsync());

    public async Task<byte[]> FirstArticleAsync(Lot lot) =>
        FirstArticlePaper.Print(await SubjectAsync(lot), await LetterheadAsync());

    /// <summary>A zip archive.</summary>
    public async Task<byte[]> PackAsync(Lot lot)
    {
        using var archive = new MemoryStream();
        await WritePackAsync(lot, archive);
        return archive.ToArray();
    }

    /// <summary>Writes the same archive as <see cref="PackAsync"/>, without holding all of it in memory.</summary>
    public async Task WritePackAsync(Lot lot, Stream output)
    {
        var pack = new CustomerPack(session, await SubjectAsync(lot), await LetterheadAsync(), cancellation);
        await pack.WriteAsync(output);
    }

    /// <summary>The warrant of one submission. A lot's pack has that of the lot's latest.</summary>
    public async Task<byte[]> WarrantAsync(Submission submission)
    {
        var subject = await SubjectAsync((await session.LoadAsync<Lot>(submission.LotId, cancellation))!);
        return WarrantPaper.Print(subject, submission, await LetterheadAsync());
    }

    /// <summary>The 8D report.</summary>
    public async Task<byte[]> ComplaintAsync(Complaint complaint)
    {
        var letterhead = await LetterheadAsync();
        var subject = await PrintedComplaint.LoadAsync(session, complaint, letterhead.Words, cancellation);
        return ComplaintPaper.Print(subject, letterhead);
    }

    private static byte[] Write(DraftSheet sheet, DrawingFormat format) =>
        format switch
        {
            DrawingFormat.Dxf => DxfWriter.Write(sheet),
            DrawingFormat.Svg => SvgWriter.Write(sheet),
            _ => PdfSheet.Write(sheet),
        };

    private Task<PrintedRevision?> SubjectAsync(Part part, int? revision) =>
        PrintedRevision.OfAsync(session, part, revision ?? part.ApprovedRevision ?? part.Revision, cancellation);

    private Task<PrintedLot> SubjectAsync(Lot lot, SpringsShipped? shipment = null) =>
        PrintedLot.LoadAsync(session, lot, shipment, cancellation);

    private Task<Letterhead> LetterheadAsync() => Letterhead.LoadAsync(session, language, cancellation);
}
