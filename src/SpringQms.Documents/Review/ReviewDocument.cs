using Marten;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Papers;
using SpringQms.Quality.Review;
using SpringQms.Quality.Users;

namespace SpringQms.Documents.Review;

/// <summary>The management review in words, for its page and for its paper.</summary>
/// <param name="links">Null for a paper.</param>
public sealed class ReviewDocument(CardWords words, ManagementReview review, IReviewLinks? links = null)
{
    private readonly CustomerSections customers = new(words, review, links);
    private readonly ComplaintTable complaints = new(words, links);
    private readonly PlantSections plant = new(words, review, links);

    public string Title => words.Translate($"Management review, {words.Of(review.From)} to {words.Of(review.To)}");

    public string Footer => words.Translate($"The records are counted as they stood on {words.Of(review.MadeAt)}.");

    public IReadOnlyList<ReviewSection> Sections =>
        [
            customers.PartsPerMillion,
            customers.ResponseTimes,
            complaints.OfCustomers(review.Complaints),
            plant.YieldAndScrap,
            plant.DefectsAndCauses,
            plant.Suppliers,
            complaints.OnSuppliers(review.Claims),
            plant.OverdueActions,
            plant.OverdueTests,
        ];

    /// <param name="link">What its QR code opens, which is the page that leads to the records.</param>
    public static async Task<byte[]> PrintAsync(
        IQuerySession session,
        ManagementReview review,
        Language language,
        string? link,
        CancellationToken cancellation
    )
    {
        var letterhead = await Letterhead.LoadAsync(session, language, cancellation) with { Link = link };
        var isDemo = await session.Query<User>().AnyAsync(user => user.IsDemo, cancellation);
        var document = new ReviewDocument(letterhead.Words, review);
        var mark = isDemo ? letterhead.Words.DemoMark() : null;
        return Paper.Print(document.Title, document.Footer, mark, letterhead, document.Write);
    }

    private static void Write(Paper paper, ReviewSection section)
    {
        paper.Title(section.Title);
        paper.Table(
            [.. section.Columns.Select(HeadingOf)],
            section.Rows.Select(
                (row, place) =>
                    new Line([.. row.Select(cell => cell.Text)], section.HasTotal && place == section.Rows.Count - 1)
            )
        );
        if (section is { Rows: [], Empty: not "" })
        {
            paper.Say(section.Empty, isStressed: true);
        }

        paper.Say(section.HowCounted, staysWithNext: section.Pictures is [_, ..]);
        if (section.Pictures is [var first, ..])
        {
            // A picture that stood alone would be stretched over the whole sheet.
            var second = section.Pictures is [_, var other] ? other : first with { Title = " ", Paint = _ => { } };
            paper.Pictures(first.Captioned(), second.Captioned());
        }
    }

    /// <summary>The first column names the row, and is the widest.</summary>
    private static Heading HeadingOf(ReviewColumn column, int place) =>
        new(column.Title, place == 0 ? 4.5 : 3, column.IsNumber);

    private void Write(Paper paper)
    {
        foreach (var section in Sections)
        {
            Write(paper, section);
        }
    }
}
