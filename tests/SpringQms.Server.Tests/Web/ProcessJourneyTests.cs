using System.Text;
using SpringQms.Server.Platform.Http;
using UglyToad.PdfPig;
using static Microsoft.Playwright.Assertions;

namespace SpringQms.Server.Tests.Web;

[Collection(nameof(DemoSite))]
public sealed class ProcessJourneyTests(DemoSite site) : IAsyncDisposable
{
    public ValueTask DisposeAsync() => site.LeaveAsync();

    [Fact]
    public async Task a_route_goes_from_its_proposal_to_an_operators_record_and_the_recall_of_a_charge()
    {
        var number = await site.ApprovedValveAsync();
        var technologist = await site.SignInAsync("technologist", "ru");
        await technologist.GotoAsync(Links.Of("/route/edit", number));
        await technologist.SendAsync(
            "draft",
            ("step0.equipment", "Станок 1"),
            ("step1.kind", ""),
            ("step2.equipment", "Печь 2"),
            ("step3.equipment", "Пресс")
        );
        await technologist.ShowsAsync("020 Отпуск — не заданы: пределы режима «Температура, °C»");
        await technologist.FollowAsync("Пересмотреть");
        await technologist.SendAsync(
            "draft",
            ("step1.setting0.lower", "410"),
            ("step1.setting0.upper", "430,5"),
            ("step1.setting1.lower", "30"),
            ("step1.setting2.name", "<b>Масло</b>, °C"),
            ("step1.setting2.upper", "60")
        );
        await technologist.ShowsAsync("Температура, °C: 420 (410…430,5) подтверждено опытом");

        var approver = await site.SignInAsync("approver");
        await approver.FollowAsync(number);
        await approver.SendAsync("approve", ("password", site.PasswordOf("approver")));
        await site.As("INSPECTOR")
            .DoAsync(
                "OpenLot",
                new
                {
                    number,
                    lot = "PROCESS-L1",
                    wireLot = "DEMO-W1",
                    quantity = 10,
                }
            );

        var worker = await site.SignInAsync("operator");
        await worker.FollowAsync("PROCESS-L1");
        await worker.FollowAsync("010 Coiling on a mandrel");
        await worker.SendAsync("record", ("value0", "26,4"), ("value1", "38.8"), ("value2", "66"), ("value3", "8.4"));
        await worker.FollowAsync("020 Tempering");
        await worker.SendAsync("record", ("value0", "431"), ("value1", "30"), ("value2", "40"), ("charge", "С-5/12"));
        await worker.ShowsAsync("Held", "h1");
        await worker.ShowsAsync("<b>Масло</b>, °C: 40");
        await worker.LookAsync("lot-with-operations");
        await worker.FollowAsync("Furnace charge С-5/12");
        await worker.ShowsAsync("PROCESS-L1");
    }

    [Fact]
    public async Task an_attachment_is_shown_only_if_it_is_a_picture_or_a_pdf()
    {
        var page = await site.SignInAsync("inspector");
        (string Name, string Content, string Type, string Disposition)[] files =
        [
            ("page.png", "<script>alert(1)</script>", "application/octet-stream", "attachment"),
            ("a.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>", "application/octet-stream", "attachment"),
            ("паспорт; x=1.html", "%PDF-1.4", "application/pdf", "inline"),
        ];

        foreach (var (name, content, type, disposition) in files)
        {
            await page.GotoAsync("/attachments?subject=GAUGE&number=DEMO-G1");
            await page.UploadAsync("attach", name, Encoding.UTF8.GetBytes(content));
            var link = await page.GetByRole(Microsoft.Playwright.AriaRole.Link, new() { Name = name })
                .GetAttributeAsync("href");
            var served = await page.APIRequest.GetAsync(link);

            Assert.Equal(
                (content, type, "nosniff"),
                (await served.TextAsync(), served.Headers["content-type"], served.Headers["x-content-type-options"])
            );
            Assert.StartsWith($"{disposition};", served.Headers["content-disposition"]);
            Assert.StartsWith("default-src 'none'", served.Headers["content-security-policy"]);
            Assert.Equal(401, (await (await site.VisitAsync()).APIRequest.GetAsync(link)).Status);
        }

        await Expect(page.Locator("h1")).ToContainTextAsync("DEMO-G1");
    }

    [Fact]
    public async Task graphql_takes_a_file_and_answers_for_the_route_and_the_charge()
    {
        var attached = await site.As("OPERATOR")
            .QueryAsync(
                """mutation { attachFile(input: { subject: LOT, number: "demo-l11", name: "a", content: "YWJj" }) { attachments { url } } }"""
            );
        var served = await site.As("AUDITOR").SendAsync(HttpMethod.Get, attached["attachments"].Each("url")[0]);
        var lots = await site.As("AUDITOR")
            .QueryAsync(
                """
                { furnaceCharge(number: "DEMO-C1") { shippedLots { nodes {
                  number attachments { attached { file { size } } } evidence { operations { remaining } }
                  part { route { inForce { openQuestions { en } } } } card { needs(quantity: 100) { times { operation } } }
                } } } }
                """
            );

        Assert.Equal("abc", await served.Content.ReadAsStringAsync(Client.Cancellation));
        Assert.Equal(
            """[{"number":"DEMO-L11","attachments":[{"attached":{"file":{"size":3}}}],"evidence":{"operations":[{"remaining":0},{"remaining":0},{"remaining":0},{"remaining":0}]},"part":{"route":{"inForce":{"openQuestions":[]}}},"card":{"needs":{"times":[{"operation":10}]}}}]""",
            lots["shippedLots"]["nodes"].Text()
        );
    }

    [Fact]
    public async Task the_command_line_prints_a_first_article_and_a_dxf_and_asks_where_a_label_leads()
    {
        using var folder = new TemporaryFolder();

        var article = await Executable.RunAsync(
            ["print", "first-article", "DEMO-L11", folder.File("a.pdf")],
            site.Database
        );
        var label = await Executable.RunAsync(["print", "label", "DEMO-L11", folder.File("b.pdf")], site.Database);
        await Executable.RunAsync(["calc", Examples.PathOf("lock-ring"), "--drawing", folder.File("c.dxf")]);

        Assert.Equal((0, true), (article.ExitCode, File.Exists(folder.File("a.pdf"))));
        Assert.Equal((2, true), (label.ExitCode, label.Errors.Contains("needs the address of SpringQms")));
        Assert.EndsWith("EOF\r\n", await File.ReadAllTextAsync(folder.File("c.dxf"), Client.Cancellation));
    }

    [Fact]
    public async Task the_command_line_prints_the_certificate_of_one_shipment_and_refuses_an_unknown_one()
    {
        using var folder = new TemporaryFolder();
        var lot = await site.As("AUDITOR")
            .QueryAsync("""{ lot(number: "DEMO-L15") { shipments { stamp { version } } } }""");
        string[] print = ["print", "certificate", "DEMO-L15", folder.File("a.pdf"), "--lang", "en", "--shipment"];

        var unknown = await Executable.RunAsync([.. print, "1"], site.Database);
        await Executable.RunAsync([.. print, $"{lot["shipments"][0]["stamp"]["version"]}"], site.Database);

        Assert.Equal((2, true), (unknown.ExitCode, unknown.Errors.Contains("has no shipment No. 1")));
        using var pdf = PdfDocument.Open(folder.File("a.pdf"));
        Assert.Contains("DEMO-N5", pdf.GetPage(1).Text);
    }
}
