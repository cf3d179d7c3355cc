using SpringQms.Documents.Cards;
using SpringQms.Documents.Pictures;
using SpringQms.Documents.Records;
using SpringQms.Quality.Overview;
using SpringQms.Quality.PeriodicTests;
using SpringQms.Quality.Review;

namespace SpringQms.Documents.Review;

/// <summary>The sections of the management review on the plant's own work and on its suppliers.</summary>
internal sealed class PlantSections(CardWords words, ManagementReview review, IReviewLinks? links)
{
    private readonly QualityCharts charts = new(words, review.Quality, links);

    public ReviewSection YieldAndScrap =>
        new(
            words.Translate("Yield and scrap"),
            $"{words.HowYieldIsCounted()} {words.HowScrapIsCounted()}",
            words.Translate("No data: no lot was opened in this period."),
            [
                new(words.Translate("Month")),
                new(words.Translate("Lots with a known outcome"), IsNumber: true),
                new(words.Translate("Right the first time"), IsNumber: true),
                new(words.Translate("First-pass yield"), IsNumber: true),
                new(words.Translate("Springs made"), IsNumber: true),
                new(words.Translate("Springs scrapped"), IsNumber: true),
                new(words.Translate("Scrap"), IsNumber: true),
            ],
            review.Quality.Months is [] ? [] : [.. review.Quality.Months.Select(RowOf), TotalOfLots]
        )
        {
            Pictures = [.. new[] { charts.Yield, charts.Scrap }.OfType<Picture>()],
            HasTotal = true,
        };

    public ReviewSection DefectsAndCauses =>
        new(
            words.Translate("Defects and their causes"),
            words.HowReportsAreCounted(),
            review.Quality.Causes is [] ? words.Translate("No report was raised in this period.") : "",
            [],
            []
        )
        {
            Pictures = [.. new[] { charts.Defects, charts.Causes }.OfType<Picture>()],
        };

    public ReviewSection Suppliers =>
        new(
            words.Translate("Suppliers, by their deliveries of wire"),
            words.HowSuppliersAreRated(),
            words.Translate("No data: no wire was received in this period."),
            [
                new(Terms.Say("supplier")[words.Language]),
                new(words.Translate("Received", context: "deliveries"), IsNumber: true),
                new(words.Translate("Rejected", context: "deliveries"), IsNumber: true),
                new(words.Translate("Decided", context: "deliveries"), IsNumber: true),
                new(words.Translate("Faultless"), IsNumber: true),
                new(words.Translate("Faultless, by count"), IsNumber: true),
                new(words.Translate("Faultless, by weight"), IsNumber: true),
            ],
            [.. review.Quality.SupplierRatings.Select(RowOf)]
        );

    public ReviewSection OverdueActions =>
        new(
            words.Translate($"Overdue actions: {OutOf(review.OverdueActions.Count, review.OpenActions)}"),
            words.Translate(
                "These are the actions of open reports, complaints and claims that are not completed though their last "
                    + "day is over, of all that are not completed. They are counted as of today, whatever the period."
            ),
            review.OpenActions == 0 ? words.Translate("No action is open.") : words.Translate("No action is overdue."),
            [
                new(Terms.Say("number")[words.Language]),
                new(words.Translate("Corrective action")),
                new(words.Translate("Owner", context: "of an action")),
                new(words.Translate("Last day")),
                new(words.Translate("Days overdue"), IsNumber: true),
            ],
            [.. review.OverdueActions.Select(RowOf)]
        );

    public ReviewSection OverdueTests =>
        new(
            words.Translate($"Overdue periodic tests: {OutOf(review.OverdueTests.Count, review.RequiredTests)}"),
            words.Translate(
                "These are the tests that are overdue, have failed or were never made, of all that are required. "
                    + "They are counted as of today, whatever the period."
            ),
            review.RequiredTests == 0
                ? words.Translate("No periodic test has been defined.")
                : words.Translate("Every periodic test is in date."),
            [
                new(Terms.Say("periodicTest")[words.Language]),
                new(Terms.Say("details.scope")[words.Language]),
                new(words.Translate("Status")),
                new(words.Translate("Last day")),
            ],
            [.. review.OverdueTests.Select(RowOf)]
        );

    private ReviewCell[] TotalOfLots =>
        RowOf(words.Translate("The whole period"), review.Quality.Total, group => links?.Lots(group));

    private string OutOf(int some, int all) => all == 0 ? words.NoData() : words.Translate($"{some} of {all}");

    private ReviewCell[] RowOf(MonthTally month) =>
        RowOf(words.MonthOf(month.Month), month.Tally, group => links?.LotsOf(month.Month, group));

    private ReviewCell[] RowOf(string period, LotTally tally, Func<LotGroup, string?> listOf) =>
        [
            new(period),
            new($"{tally.Decided}", listOf(LotGroup.Decided)),
            new($"{tally.RightFirstTime}", listOf(LotGroup.RightFirstTime)),
            new(words.ShareOrNoData(tally.FirstPassYield)),
            new($"{tally.Springs}", listOf(LotGroup.Opened)),
            new($"{tally.Lost}", listOf(LotGroup.WithScrap)),
            new(words.ShareOrNoData(tally.ScrapRate)),
        ];

    private ReviewCell[] RowOf(SupplierRating rating) =>
        [
            new(rating.Supplier),
            new($"{rating.Received.Count}", links?.Deliveries(rating.Supplier, DeliveryGroup.Received)),
            new($"{rating.Rejected.Count}", links?.Deliveries(rating.Supplier, DeliveryGroup.Rejected)),
            new($"{rating.Decided.Count}", links?.Deliveries(rating.Supplier, DeliveryGroup.Decided)),
            new($"{rating.Faultless.Count}", links?.Deliveries(rating.Supplier, DeliveryGroup.Faultless)),
            new(words.ShareOrNoData(rating.FaultlessByCount)),
            new(words.ShareOrNoData(rating.FaultlessByWeight)),
        ];

    private ReviewCell[] RowOf(OverdueAction overdue) =>
        [
            new(overdue.Number, links?.Record(overdue.IsOfComplaint ? "/complaint" : "/report", overdue.Number)),
            new(overdue.Action.Description),
            new(words.Person(overdue.Action.Owner)),
            new(words.Of(overdue.Action.DueOn)),
            new($"{overdue.DaysOverdue}"),
        ];

    private ReviewCell[] RowOf(DueTest due) =>
        [
            new(due.Test.Name, links?.Record("/periodic-test", due.Test.Name)),
            new(words.ScopeOf(due.Test.Details.Scope)),
            new(words.Term(due.Standing)!),
            new(due.DueOn is { } day ? words.Of(day) : "—"),
        ];
}
