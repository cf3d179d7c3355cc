using SpringQms.Documents.Cards;
using SpringQms.Documents.Records;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.Review;

namespace SpringQms.Documents.Review;

/// <summary>Lists complaints or claims with what each adds to the figures of the management review.</summary>
/// <param name="links">Null for a paper.</param>
public sealed class ComplaintTable(CardWords words, IReviewLinks? links)
{
    public ReviewSection OfCustomers(IEnumerable<CountedComplaint> complaints) =>
        ListOf(
            complaints,
            words.Translate("Complaints received"),
            words.Translate("No complaint was recorded for this period."),
            Terms.Say("customer")
        );

    public ReviewSection OnSuppliers(IEnumerable<CountedComplaint> claims) =>
        ListOf(
            claims,
            words.Translate("Claims sent to suppliers"),
            words.Translate("No claim was recorded for this period."),
            Terms.Say("supplier")
        );

    private ReviewSection ListOf(IEnumerable<CountedComplaint> complaints, string title, string empty, Text partner) =>
        new(
            title,
            words.Translate("Each step shows how it kept its deadline, and the days that it took."),
            empty,
            [
                new(Terms.Say("number")[words.Language]),
                new(partner[words.Language]),
                new(words.Translate("Date")),
                new(words.Translate("Status")),
                new(words.Translate("Springs complained of"), IsNumber: true),
                .. Enum.GetValues<ComplaintStep>().Select(step => new ReviewColumn(words.Term(step)!)),
            ],
            [.. complaints.Select(RowOf)]
        );

    private ReviewCell[] RowOf(CountedComplaint complaint) =>
        [
            new(complaint.Number, links?.Record("/complaint", complaint.Number)),
            new(complaint.Partner),
            new(words.Of(complaint.ReceivedOn)),
            new(words.Term(complaint.Status)!),
            new(complaint.Springs is { } springs ? $"{springs}" : "—"),
            .. Enum.GetValues<ComplaintStep>().Select(step => new ReviewCell(Describe(complaint.ResponseIn(step)))),
        ];

    private string Describe(StepResponse? response) =>
        response switch
        {
            null => "—",
            { Days: { } days } => words.Translate($"{Terms.Of(response.Timeliness)}, {days} d"),
            _ => words.Term(response.Timeliness)!,
        };
}
