using System.Globalization;
using AngleSharp.Dom;

namespace SpringQms.Server.Tests.Web;

/// <summary>Follows the link of every figure on the demo's Quality page, and adds up the list behind it.</summary>
[Collection(nameof(AuditedDemo))]
public sealed class QualityPageTests(AuditedDemo demo)
{
    private const string Quality = "/quality?from=2020-01-01&to=2099-01-01";

    [Fact]
    public async Task the_tiles_lead_to_their_lots_and_reports()
    {
        var tiles = (await demo.OpenAsync(Quality)).QuerySelectorAll(".tiles a");
        var (decided, withScrap) = (await demo.RowsBehindAsync(tiles[0]), await demo.RowsBehindAsync(tiles[1]));

        Assert.Equal($"{decided.Count(IsRight)} of {decided.Count}", tiles[0].QuerySelector("small").TextContent);
        Assert.StartsWith($"{Sum(withScrap, "Springs scrapped")} of ", tiles[1].QuerySelector("small").TextContent);
        Assert.Contains(withScrap, lot => lot.Cell("Reports").Number() == 0);
        foreach (var tile in tiles.Skip(2))
        {
            Assert.Equal(tile.QuerySelector("strong").Number(), (await demo.RowsBehindAsync(tile)).Count);
        }
    }

    [Fact]
    public async Task a_period_that_runs_backwards_is_pointed_out()
    {
        var backwards = await demo.OpenAsync("/quality?from=2026-03-02&to=2026-03-01");
        var oneDay = await demo.OpenAsync("/quality?from=2026-03-01&to=2026-03-01");

        Assert.NotNull(backwards.QuerySelector(".filter .fault"));
        Assert.Null(oneDay.QuerySelector(".filter .fault"));
    }

    [Fact]
    public async Task each_months_figures_and_bars_lead_to_its_lots()
    {
        var page = await demo.OpenAsync(Quality);
        var pictures = page.QuerySelectorAll("svg");
        foreach (var (place, month) in page.RowsUnder("Yield and scrap").Index())
        {
            foreach (var heading in new[] { "Lots opened", "Lots with a known outcome", "Right the first time" })
            {
                Assert.Equal(month.Cell(heading).Number(), (await BehindAsync(month.Cell(heading))).Count);
            }

            foreach (var heading in new[] { "Springs made", "Springs scrapped" })
            {
                Assert.Equal(month.Cell(heading).Number(), Sum(await BehindAsync(month.Cell(heading)), heading));
            }

            var (yield, scrap) = (pictures[0].QuerySelectorAll("a")[place], pictures[1].QuerySelectorAll("a")[place]);
            var decided = await demo.RowsBehindAsync(yield);
            var scrapped = Sum(await demo.RowsBehindAsync(scrap), "Springs scrapped");
            Assert.Equal(100.0 * decided.Count(IsRight) / decided.Count, FigureOf(yield), tolerance: 0.05);
            Assert.Equal(100 * scrapped / month.Cell("Springs made").Number(), FigureOf(scrap), tolerance: 0.05);
        }
    }

    [Fact]
    public async Task each_bar_of_the_pareto_charts_leads_to_its_reports()
    {
        var bars = (await demo.OpenAsync(Quality)).QuerySelectorAll("svg a[href^='/reports']");

        Assert.Subset(
            bars.Select(bar => bar.GetAttribute("aria-label").Split(':')[0]).ToHashSet(),
            new HashSet<string> { "Wire", "No characteristic named", "Cause not yet found" }
        );
        foreach (var bar in bars)
        {
            Assert.Equal((bar.TextContent, FigureOf(bar)), (bar.TextContent, (await demo.RowsBehindAsync(bar)).Count));
        }
    }

    [Fact]
    public async Task each_of_a_suppliers_figures_leads_to_its_deliveries()
    {
        var links = (await demo.OpenAsync(Quality)).QuerySelectorAll("a[href^='/quality/deliveries']");

        Assert.InRange(links.Length, 6, 60);
        foreach (var link in links)
        {
            Assert.Equal(link.Number(), (await demo.RowsBehindAsync(link)).Count);
        }
    }

    [Fact]
    public async Task a_ppk_and_a_drift_lead_to_the_chart_of_the_same_readings()
    {
        var page = await demo.OpenAsync(Quality);
        foreach (var row in page.RowsUnder("Characteristics with the lowest process capability"))
        {
            var facts = await FactsBehindAsync(row);
            Assert.Equal(
                (row.Cell("Readings").TextContent, row.Cell("Ppk").TextContent),
                (facts["Readings"], facts["Ppk"])
            );
        }

        var drift = page.RowsUnder("Processes that are drifting")[0];
        Assert.Equal(drift.Cell("Inspections").Number(), (await BehindAsync(drift)).Count);
        var beforeAnyLot = drift.QuerySelector("a").GetAttribute("href").Replace("to=2099", "to=2020");
        Assert.Contains(
            "This characteristic has no readings in the chosen lot or period.",
            (await demo.OpenAsync(beforeAnyLot)).Body.TextContent
        );
    }

    [Fact]
    public async Task graphql_lists_the_records_that_its_figures_count()
    {
        var answer = await demo.Auditor.AskAsync(
            """
            {
              overview: qualityOverview(from: "2020-01-01T00:00:00Z") {
                total { lost } unnamedDefects drifting { means trend { shareOfWay } } supplierRatings { supplier }
              }
              lots: countedLots(from: "2020-01-01T00:00:00Z", group: WITH_SCRAP) { nodes { lost } }
              unnamed: nonconformances(filter: { isOfProduction: true, hasCharacteristic: false }) { totalCount }
              wire: ratedDeliveries(supplier: "demo wire mill", from: "2020-01-01", to: "2099-01-01") { totalCount }
            }
            """
        );
        var (data, overview) = (answer["data"], answer["data"]["overview"]);

        Assert.Equal((int)overview["total"]["lost"], data["lots"]["nodes"].AsArray().Sum(lot => (int)lot["lost"]));
        Assert.Equal((int)overview["unnamedDefects"], (int)data["unnamed"]["totalCount"]);
        Assert.NotEmpty(overview["drifting"].AsArray());
        Assert.InRange((int)data["wire"]["totalCount"], 1, 50);
    }

    [Fact]
    public async Task the_export_of_reports_has_every_report_that_the_pareto_counts()
    {
        var causes = await demo.Auditor.QueryAsync("{ causes { reports } }");
        using var export = await demo.Auditor.SendAsync(HttpMethod.Get, "/exports/reports.csv");
        var lines = (await export.Content.ReadAsStringAsync(Cancellation)).TrimEnd().Split("\r\n");

        Assert.Equal(causes.AsArray().Sum(cause => (int)cause["reports"]), lines.Length - 1);
        Assert.Contains(lines, line => line.StartsWith("DEMO-W13/", StringComparison.Ordinal));
    }

    [Fact]
    public async Task a_search_says_how_many_more_there_are_and_leads_to_them_all()
    {
        var total = await demo.Auditor.QueryAsync("""{ recordsFound(text: "пружина", kind: PART) { totalCount } }""");
        var more = (await demo.OpenAsync("/search?q=пружина")).QuerySelector(".pager:has(a[href*='kind=PART'])");

        Assert.Contains($"Shown 20 of {total["totalCount"]}", more.TextContent);
        Assert.Equal((int)total["totalCount"], (await BehindAsync(more)).Count);
    }

    [Fact]
    public async Task the_trail_shows_a_value_before_and_after()
    {
        var page = await demo.OpenAsync("/audit/trail?type=DrawingRevised");
        var trail = await demo.Auditor.QueryAsync(
            """
            { trail(filter: { types: ["DrawingRevised"] }, newestFirst: true, first: 1) {
                nodes { changedValues { name { en } before { en } after { en } } } } }
            """
        );
        var change = trail["nodes"][0]["changedValues"][0];

        Assert.Equal(
            $"{change["name"]["en"]}: {change["before"]?["en"] ?? "—"} → {change["after"]?["en"] ?? "—"}",
            page.QuerySelector(".changes li").TextContent
        );
    }

    private static bool IsRight(IElement lot) => lot.Cell("Right the first time").TextContent == "Yes";

    private static double Sum(IEnumerable<IElement> rows, string heading) =>
        rows.Sum(row => row.Cell(heading).Number());

    private static double FigureOf(IElement bar) =>
        double.Parse(bar.GetAttribute("aria-label").Split(':')[^1].TrimEnd('%'), CultureInfo.InvariantCulture);

    private Task<List<IElement>> BehindAsync(IElement holder) => demo.RowsBehindAsync(holder.QuerySelector("a"));

    private async Task<Dictionary<string, string>> FactsBehindAsync(IElement row)
    {
        var chart = await demo.OpenAsync(row.QuerySelector("a").GetAttribute("href"));
        var names = chart.QuerySelectorAll(".facts dt").DistinctBy(name => name.TextContent);
        return names.ToDictionary(name => name.TextContent, name => name.NextElementSibling.TextContent.Trim());
    }
}
