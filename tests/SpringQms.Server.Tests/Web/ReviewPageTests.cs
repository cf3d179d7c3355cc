using System.Net;
using AngleSharp.Dom;
using UglyToad.PdfPig;

namespace SpringQms.Server.Tests.Web;

[Collection(nameof(AuditedDemo))]
public sealed class ReviewPageTests(AuditedDemo demo)
{
    private const string Period = "from=2020-01-01&to=2099-01-01";
    private const string Review = $"/quality/review?{Period}";
    private const string ByCustomer = "Springs complained of, by customer";

    [Fact]
    public async Task each_customers_figures_lead_to_their_shipments_and_complaints()
    {
        var rows = (await demo.OpenAsync(Review)).RowsUnder(ByCustomer);

        Assert.Contains(rows, row => row.Cell("Springs complained of").Number() > 0);
        foreach (var row in rows)
        {
            var (shipped, complainedOf) = (
                await SumAsync(row, "Springs shipped"),
                await SumAsync(row, "Springs complained of")
            );
            Assert.Equal(row.Cell("Springs shipped").Number(), shipped);
            Assert.Equal(row.Cell("Springs complained of").Number(), complainedOf);
            Assert.Equal(row.Cell("Complaints").Number(), (await BehindAsync(row.Cell("Complaints"))).Count);
            Assert.Equal(1e6 * complainedOf / shipped, row.Cell("Parts per million").Number(), tolerance: 0.5);
        }
    }

    [Fact]
    public async Task each_other_count_leads_to_as_many_records()
    {
        var page = await demo.OpenAsync(Review);
        (string Section, string[] Headings)[] counts =
        [
            ("Response to complaints", ["On time", "Late", "Overdue", "Not yet due"]),
            ("Yield and scrap", ["Lots with a known outcome", "Right the first time"]),
            ("Suppliers, by their deliveries of wire", ["Received", "Rejected", "Decided", "Faultless"]),
        ];
        foreach (var (section, headings) in counts)
        {
            foreach (var cell in page.RowsUnder(section).SelectMany(row => headings.Select(row.Cell)))
            {
                Assert.Equal(cell.Number(), (await BehindAsync(cell)).Count);
            }
        }

        var total = page.RowsUnder("Yield and scrap")[^1];
        Assert.Equal(total.Cell("Springs made").Number(), await SumAsync(total, "Springs made"));
        Assert.Equal(total.Cell("Springs scrapped").Number(), await SumAsync(total, "Springs scrapped"));
    }

    [Theory]
    [InlineData("en", "Management review", "Parts per million are", "DEMO")]
    [InlineData("ru", "Анализ со стороны руководства", "Уровень дефектности", "Брак по месяцам")]
    public async Task the_paper_has_the_figures_of_graphql_and_says_how_they_are_counted(
        string lang,
        params string[] words
    )
    {
        var review = await demo.Auditor.QueryAsync(
            """
            { managementReview(from: "2020-01-01", to: "2099-01-01") {
                allCustomers { shipped complaints complainedOf partsPerMillion } complaints { number } } }
            """
        );
        var all = review["allCustomers"];
        using var response = await demo.Auditor.SendAsync(
            HttpMethod.Get,
            $"/papers/management-review.pdf?{Period}&lang={lang}"
        );
        using var pdf = PdfDocument.Open(await response.Content.ReadAsByteArrayAsync(Cancellation));
        var printed = string.Join(' ', pdf.GetPages().SelectMany(sheet => sheet.GetWords()));

        Assert.Contains(
            $"{all["shipped"]} {all["complaints"]} {all["complainedOf"]} {(double)all["partsPerMillion"]:0}",
            printed
        );
        Assert.All([.. words, (string)review["complaints"][0]["number"]], word => Assert.Contains(word, printed));
    }

    [Fact]
    public async Task a_period_without_records_shows_no_zero_and_one_that_ends_before_it_begins_is_refused()
    {
        const string backwards = "from=2021-01-01&to=2020-01-01";
        var page = await demo.OpenAsync("/quality/review?from=0001-01-01&to=2001-12-31");
        using var paper = await demo.Auditor.SendAsync(HttpMethod.Get, $"/papers/management-review.pdf?{backwards}");

        Assert.Equal(
            4,
            page.QuerySelectorAll(".empty")
                .Count(one => one.TextContent.StartsWith("No data", StringComparison.Ordinal))
        );
        Assert.DoesNotContain("%", page.QuerySelector("main").TextContent);
        Assert.Equal(HttpStatusCode.BadRequest, paper.StatusCode);
        Assert.Contains("must not be before", (await demo.OpenAsync($"/quality/review?{backwards}")).Body.TextContent);
    }

    private Task<List<IElement>> BehindAsync(IElement cell) => demo.RowsBehindAsync(cell.QuerySelector("a"));

    private async Task<double> SumAsync(IElement row, string heading) =>
        (await BehindAsync(row.Cell(heading))).Sum(record => record.Cell(heading).Number());
}
