using SpringQms.Server.Platform.Http;
using UglyToad.PdfPig;

namespace SpringQms.Server.Tests.Web;

[Collection(nameof(DemoSite))]
public sealed class PaperRouteTests(DemoSite site) : IAsyncDisposable
{
    public ValueTask DisposeAsync() => site.LeaveAsync();

    [Theory]
    [InlineData("card", DemoSite.Valve, "DEMO DATA", "Approved the card for production")]
    [InlineData("card", DemoSite.Tractor, "NOT APPROVED", "Trial 1")]
    [InlineData("setup", DemoSite.Valve, "DEMO DATA", "DEMO-FURNACE")]
    [InlineData("drawing", DemoSite.Valve, "DEMO DATA", "Demo spring plant")]
    [InlineData("traveller", "DEMO-L12", "HELD", "outside the limits")]
    [InlineData("label", "DEMO-L8", "DEMO DATA", "Accepted by concession")]
    [InlineData("wire-label", "DEMO-W12", "DEMO DATA", "Rejected")]
    [InlineData("first-article", "DEMO-L9", "INCOMPLETE", "NOT RELEASED")]
    [InlineData("certificate", "DEMO-L1", "DEMO DATA", "The inspected springs conform to the calculation card")]
    [InlineData("certificate", "DEMO-L2", "DEMO DATA", "are resolved")]
    [InlineData("certificate", "DEMO-L3", "NOT RELEASED", "This sheet certifies nothing")]
    public async Task a_paper_says_on_every_sheet_what_it_is_worth(
        string paper,
        string number,
        string mark,
        string words
    )
    {
        using var response = await site.As("AUDITOR")
            .SendAsync(HttpMethod.Get, Links.Of($"/papers/{paper}.pdf", number));
        var sheets = Sheets(await response.Content.ReadAsByteArrayAsync(Cancellation));

        Assert.All(sheets, sheet => Assert.Contains(Squeezed(mark), sheet));
        Assert.Contains(Squeezed(words), string.Concat(sheets));
    }

    [Theory]
    [InlineData("gauge-label", "demo-g1", "DEMO-G1")]
    [InlineData("equipment-label", "demo-press", "DEMO-PRESS")]
    [InlineData("charge-label", " Not heated/1 ", "Not heated/1")]
    public async Task a_label_to_scan_bears_the_number_as_it_is_registered(string paper, string asked, string printed)
    {
        using var response = await site.As("AUDITOR")
            .SendAsync(HttpMethod.Get, Links.Of($"/papers/{paper}.pdf", asked));

        Assert.Contains(
            Squeezed(printed),
            Assert.Single(Sheets(await response.Content.ReadAsByteArrayAsync(Cancellation)))
        );
    }

    [Fact]
    public async Task the_shipment_at_the_end_of_a_charges_trace_has_papers_of_its_own()
    {
        const string query = """
            { trace(of: CHARGE, number: "demo-c1") { nodes { number shipment { customer stamp { version } } } } }
            """;
        var auditor = site.As("AUDITOR");
        var shipped = (await auditor.QueryAsync(query))["nodes"].AsArray().First(node => node["shipment"] is not null);
        var version = shipped["shipment"]["stamp"]["version"];

        using var certificate = await GetAsync("certificate", $"shipment={version}");
        using var unknown = await GetAsync("certificate", "shipment=1");
        using var overfull = await GetAsync("label", $"shipment={version}&quantity=999999");
        using var traveller = await GetAsync("traveller", $"shipment={version}");

        var sheet = Sheets(await certificate.Content.ReadAsByteArrayAsync(Cancellation))[0];
        Assert.Contains(Squeezed($"shipment No. {version}"), sheet);
        Assert.Contains(Squeezed((string)shipped["shipment"]["customer"]), sheet);
        Assert.Equal([404, 400, 400], new[] { unknown, overfull, traveller }.Select(one => (int)one.StatusCode));
        Assert.Contains("the shipment has only", await overfull.Content.ReadAsStringAsync(Cancellation));

        Task<HttpResponseMessage> GetAsync(string paper, string more) =>
            auditor.SendAsync(HttpMethod.Get, $"/papers/{paper}.pdf?number={shipped["number"]}&{more}");
    }

    [Fact]
    public async Task papers_need_a_user_and_a_record()
    {
        var (stranger, auditor) = (await site.VisitAsync(), await site.SignInAsync("auditor"));
        Assert.Equal(401, (await stranger.APIRequest.GetAsync("/papers/certificate.pdf?number=DEMO-L1")).Status);
        Assert.Equal(404, (await auditor.APIRequest.GetAsync("/papers/report.pdf?number=none")).Status);
        Assert.Equal(
            404,
            (await auditor.APIRequest.GetAsync(Links.Of("/papers/card.pdf", DemoSite.Valve, ("revision", "9")))).Status
        );
    }

    [Fact]
    public async Task the_command_line_prints_a_report_and_a_draft()
    {
        using var folder = new TemporaryFolder();
        var auditor = await site.SignInAsync("auditor");
        await auditor.GotoAsync("/lot?number=DEMO-L4");
        var number = await auditor.Locator(".standing a[href^='/report?']").InnerTextAsync();

        Assert.Equal(
            0,
            (
                await Executable.RunAsync(
                    ["print", "report", number, folder.File("report.pdf"), "--lang", "ru"],
                    site.Database
                )
            ).ExitCode
        );
        Assert.Equal(
            0,
            (await Executable.RunAsync(["calc", PathOf("valve-spring"), "--pdf", folder.File("draft.pdf")])).ExitCode
        );

        Assert.Contains(
            Squeezed("Забраковать. Demo: a seam starts a fatigue crack."),
            Sheets(File.ReadAllBytes(folder.File("report.pdf")))[0]
        );
        Assert.Contains("NOTAPPROVED", Sheets(File.ReadAllBytes(folder.File("draft.pdf")))[0]);
    }

    private static string Squeezed(string text) => text.Replace(" ", "");

    private static string[] Sheets(byte[] file)
    {
        using var pdf = PdfDocument.Open(file);
        return [.. pdf.GetPages().Select(page => Squeezed(page.Text))];
    }
}
