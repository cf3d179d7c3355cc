using Marten;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Remedying;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Drafting;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;

namespace SpringQms.Documents.Papers;

/// <summary>A revision of a part as its papers need it: a signed card, or a draft.</summary>
internal sealed record PrintedRevision(RouteBasis Basis, int? Revision = null, Card? Card = null, Part? Part = null)
{
    public string PartNumber => Card?.Content.PartNumber ?? Basis.Drawing.PartNumber ?? "";

    public static PrintedRevision Draft(Drawing drawing, Assessment assessment, Library library) =>
        new(new RouteBasis(drawing, assessment, null, library.PlantMaterialFor(drawing.Material?.Designation)));

    public static async Task<PrintedRevision> OfAsync(
        IQuerySession session,
        Card card,
        CancellationToken cancellation
    ) =>
        new(RouteBasis.Of(card.Content), card.Revision, card, await session.LoadAsync<Part>(card.PartId, cancellation));

    /// <summary>
    /// Null for one that was never approved and is not the latest, or that is still being calculated.
    /// </summary>
    public static async Task<PrintedRevision?> OfAsync(
        IQuerySession session,
        Part part,
        int revision,
        CancellationToken cancellation
    )
    {
        if (await session.LoadAsync<Card>(Card.IdOf(part.Id, revision), cancellation) is { } card)
        {
            return new(RouteBasis.Of(card.Content), revision, card, part);
        }

        return revision == part.Revision && RouteBasis.Of(part) is { } basis
            ? new(await session.AdvisedAsync(basis, cancellation), revision, null, part)
            : null;
    }

    public string? Mark(CardWords words) =>
        this switch
        {
            { Card: null } => words.Translate("NOT APPROVED"),
            { Card.Withdrawal: not null } => words.Translate("WITHDRAWN"),
            _ when Part!.ApprovedRevision != Revision => words.Translate("SUPERSEDED"),
            { Part.IsObsolete: true } => words.Translate("OBSOLETE"),
            { Card.Approval.Stamp.IsDemo: true } => words.DemoMark(),
            _ => null,
        };

    public string Footer(CardWords words) =>
        Card is null
            ? words.Translate("A draft: not signed, not for production.")
            : $"{words.Translate("Card")}: SHA-256 {Card.Hash}";

    public byte[] PrintCard(Letterhead letterhead, Diagnosis? diagnosis = null)
    {
        var words = letterhead.Words.For(Basis.Assessment.Verification);
        var title = $"{words.Translate("Calculation card of part")} {Basis.Drawing.PartNumber}";
        return Paper.Print(title, Footer(words), Mark(words), letterhead with { Words = words }, paper =>
            new CardPaper(paper, words, this).Write(diagnosis)
        );
    }

    public WorkingDrawing Draw(CardWords words)
    {
        var submitted = Card?.Content.Submitted ?? Part?.Submitted;
        var origin = new DrawingOrigin(Footer(words))
        {
            Revision = Revision,
            Author = submitted is null ? null : (words.Person(submitted.By), submitted.At),
            Approver = Card is null ? null : (Card.Approval.ApproverName, Card.ApprovedAt),
        };
        var drawn = WorkingDrawing.Of(Basis.Drawing, Basis.Assessment, origin, words);
        drawn.Sheet.Mark = Mark(words);
        return drawn;
    }
}
