using System.Globalization;

namespace SpringQms.Documents.Cards;

/// <summary>The words that Quality and the management review share, on pages and on paper.</summary>
public static class QualityWords
{
    public static string NoData(this CardWords words) => words.Translate("no data");

    public static string ShareOrNoData(this CardWords words, double? share) =>
        share is null ? words.NoData() : words.Percent(share);

    /// <summary>To a tenth, and a small figure to two digits, so that nothing above zero is rounded to it.</summary>
    public static string FigureOrNoData(this CardWords words, double? figure) =>
        figure switch
        {
            null => words.NoData(),
            < 1 => words.Of(figure, 2),
            _ => words.Of(Math.Round(figure.Value, figure < 100 ? 1 : 0, MidpointRounding.AwayFromZero), 12),
        };

    public static string MonthOf(this CardWords words, DateOnly day) =>
        day.ToString(words.Translate("yyyy-MM"), CultureInfo.InvariantCulture);

    public static string HowYieldIsCounted(this CardWords words) =>
        words.Translate(
            "First-pass yield is the share of lots that were released without a nonconformance report, "
                + "among all that were released, scrapped or reported on. A lot counts in the month in which it "
                + "was opened, with the status that it has today."
        );

    public static string HowScrapIsCounted(this CardWords words) =>
        words.Translate(
            "Scrap is the springs scrapped or sent back to the supplier, with a report or without, as a share of the "
                + "springs made in the same lots."
        );

    public static string HowReportsAreCounted(this CardWords words) =>
        words.Translate(
            "A report counts in the period in which it was raised, and under each defect that it names. "
                + "The pale bar and the percentage are cumulative: they include all the rows above."
        );

    public static string HowSuppliersAreRated(this CardWords words) =>
        words.Translate(
            "A supplier is rated by the wire that arrived in the period. Faultless deliveries are those accepted "
                + "without a report, as a share of those accepted, reported or rejected. The plant's own faults in "
                + "its lots do not count."
        );
}
