using System.Xml.Linq;
using SpringQms.Calculations;
using SpringQms.Documents.Pictures;
using SpringQms.Quality.Overview;

namespace SpringQms.Documents.Tests;

public class QualityChartTests
{
    private static readonly QualityOverview Nothing = new([], [], [], [], [], new(0, 0, 0));

    [Fact]
    public void a_month_without_decided_lots_keeps_its_place_and_shows_no_zero()
    {
        MonthTally[] months = [new(new(2026, 11, 1), new(8, 8, 7, 800, 4)), new(new(2027, 1, 1), new(1, 0, 0, 100, 0))];
        var charts = new QualityCharts(new(Language.En), Nothing with { Months = months });

        Assert.Equal(
            ["0 %", "50 %", "100 %", "87.5", "2026-11", "—", "2026-12", "—", "2027-01"],
            WordsOf(charts.Yield)
        );
        Assert.Equal(["0 %", "1 %", "2 %", "0.5", "2026-11", "—", "2026-12", "0", "2027-01"], WordsOf(charts.Scrap));
    }

    [Fact]
    public void on_paper_a_long_pareto_chart_ends_in_one_bar_for_the_rest()
    {
        DefectCount[] defects =
        [
            new("<b>", 76),
            .. Enumerable.Range(1, 24).Select(one => new DefectCount($"d{one}", 1)),
        ];

        var words = WordsOf(new QualityCharts(new(Language.En), Nothing with { Defects = defects }).Defects);

        Assert.Equal(["<b>: 76", "76 %", "d1: 1", "77 %"], words[..4]);
        Assert.Equal(["d18: 1", "94 %", "All the others: 6", "100 %"], words[^4..]);
    }

    [Fact]
    public void a_period_without_records_has_no_pictures()
    {
        var charts = new QualityCharts(new(Language.En), Nothing);

        Assert.All([charts.Yield, charts.Scrap, charts.Defects, charts.Causes], Assert.Null);
    }

    private static string[] WordsOf(Picture picture) =>
        [
            .. XElement
                .Parse(picture.ToSvg())
                .Elements()
                .Where(one => one.Name.LocalName == "text")
                .Select(one => one.Value),
        ];
}
