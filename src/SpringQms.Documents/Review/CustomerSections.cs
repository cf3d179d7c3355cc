using SpringQms.Documents.Cards;
using SpringQms.Documents.Records;
using SpringQms.Quality.Review;

namespace SpringQms.Documents.Review;

/// <summary>The sections of the management review that sum up the customers' complaints.</summary>
internal sealed class CustomerSections(CardWords words, ManagementReview review, IReviewLinks? links)
{
    public ReviewSection PartsPerMillion =>
        new(
            words.Translate("Springs complained of, by customer"),
            review.HasRecordedComplaints ? HowPpmIsCounted : $"{HowPpmIsCounted} {WhyNoPpm}",
            words.Translate("No data: nothing was shipped or complained of in this period."),
            [
                new(Terms.Say("customer")[words.Language]),
                new(words.Translate("Springs shipped", context: "how many"), IsNumber: true),
                new(words.Translate("Complaints", context: "how many"), IsNumber: true),
                new(words.Translate("Springs complained of"), IsNumber: true),
                new(words.Translate("Parts per million"), IsNumber: true),
            ],
            review.Customers is []
                ? []
                : [.. review.Customers.Select(one => RowOf(one.Customer, one.Tally)), RowOf(null, review.AllCustomers)]
        )
        {
            HasTotal = true,
        };

    public ReviewSection ResponseTimes =>
        new(
            words.Translate("Response to complaints"),
            words.Translate(
                "Days are calendar days from the receipt of a complaint until the step was recorded. The share on time "
                    + "is of the steps that are done or overdue. The median and the longest time are of those that are "
                    + "done. An unjustified complaint counts here, in the steps that it had."
            ),
            words.Translate("No data: no complaint was received in this period."),
            [
                new(words.Translate("Step", context: "of a complaint")),
                .. Enum.GetValues<Timeliness>().Select(one => new ReviewColumn(words.Term(one)!, IsNumber: true)),
                new(words.Translate("Share on time"), IsNumber: true),
                new(words.Translate("Median, days"), IsNumber: true),
                new(words.Translate("Longest, days"), IsNumber: true),
            ],
            review.Complaints is [] ? [] : [.. review.ResponseTimes.Select(RowOf)]
        );

    private string HowPpmIsCounted =>
        words.Translate(
            "Parts per million are the springs named in the complaints received in the period, for each million "
                + "springs shipped in it. An open complaint counts, and an unjustified one does not. A complaint may "
                + "be about springs that were shipped earlier."
        );

    private string WhyNoPpm =>
        words.Translate("No complaint has ever been recorded here, so there is no data rather than a zero.");

    private ReviewCell[] RowOf(string? customer, ComplaintTally tally) =>
        [
            new(customer ?? words.Translate("All customers")),
            new($"{tally.Shipped}", links?.Shipments(customer)),
            new($"{tally.Complaints}", links?.Complaints(customer)),
            new($"{tally.ComplainedOf}", links?.Complaints(customer)),
            new(words.FigureOrNoData(tally.PartsPerMillion)),
        ];

    private ReviewCell[] RowOf(ResponseTimes times) =>
        [
            new(words.Term(times.Step)!),
            new($"{times.OnTime}", links?.Responses(times.Step, Timeliness.OnTime)),
            new($"{times.Late}", links?.Responses(times.Step, Timeliness.Late)),
            new($"{times.Overdue}", links?.Responses(times.Step, Timeliness.Overdue)),
            new($"{times.NotYetDue}", links?.Responses(times.Step, Timeliness.NotYetDue)),
            new(words.ShareOrNoData(times.ShareOnTime)),
            new(words.FigureOrNoData(times.MedianDays), links?.Responses(times.Step, null)),
            new(words.FigureOrNoData(times.LongestDays), links?.Responses(times.Step, null)),
        ];
}
