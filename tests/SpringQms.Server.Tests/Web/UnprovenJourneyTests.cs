using Microsoft.Playwright;
using SpringQms.Documents.Fields;
using UglyToad.PdfPig;

namespace SpringQms.Server.Tests.Web;

[Collection(nameof(DemoSite))]
public sealed class UnprovenJourneyTests(DemoSite site) : IAsyncDisposable
{
    public ValueTask DisposeAsync() => site.LeaveAsync();

    [Fact]
    public async Task a_designation_alone_goes_to_a_signed_card_and_a_certificate_settles_it_for_a_lot()
    {
        const string number = "WEB-U1",
            reason = "Wire is accepted <b>by certificate</b>.";
        var technologist = await SubmitAsync(number, "Проволока 3,6 У8ГА ТУ 14-4-122-73");
        await technologist.ShowsAsync("at least 90 kgf/mm²", ".gaps");
        await technologist.LookAsync("unproven-part");
        await technologist.FollowAsync("Record a trial coil");
        await technologist.SendAsync(
            "record",
            ("wireLot", "WEB-UW1"),
            ("readings.1.outerDiameter", "28,9"),
            ("readings.1.freeLength", "55")
        );
        await technologist.Box("confirmedNames").CheckAsync();
        await technologist.SendAsync("record");
        await technologist.FollowAsync("Record the heat treatment");
        await technologist.SendAsync(
            "record",
            ("celsius", "260"),
            ("minutes", "30"),
            ("readings.1.outerDiameter", "28,8")
        );
        await technologist.FollowAsync("Record the load test");
        await technologist.SendAsync(
            "record",
            ("before.1.freeLength", "55"),
            ("after.1.freeLength", "54,8"),
            ("after.1.force2", "23")
        );
        await technologist.ShowsAsync("Ready for approval", "h1");

        var approver = await site.SignInAsync("approver");
        await approver.GotoAsync($"/part/approval?number={number}");
        await approver.SendAsync("sign", ("reason", " "), ("password", site.PasswordOf("approver")));
        await approver.ShowsAsync("say why the card is signed all the same");
        await approver.SendAsync("sign", ("reason", reason), ("password", site.PasswordOf("approver")));
        await approver.ShowsAsync(reason);
        var card = await FirstSheetAsync(approver, "Card, PDF");
        Assert.Contains("Conclusion: UNPROVEN.", card);
        Assert.Contains(reason, card);

        var inspector = await site.SignInAsync("inspector");
        await inspector.GotoAsync($"/part?number={number}");
        await inspector.FollowAsync("Open a lot");
        await inspector.SendAsync("open", ("lot", "WEB-UL1"), ("wireLot", "WEB-UW1"), ("quantity", "100"));
        await inspector.ShowsAsync("UNPROVEN", ".verdicts");
        await inspector.GotoAsync("/wire-lots");
        await inspector.SendAsync(
            "register",
            ("number", "WEB-UW1"),
            ("certificate.heat", "7"),
            ("certificate.diameter", "3,62"),
            ("certificate.tensileStrength", "1650"),
            ("certificate.units", "NEWTON")
        );
        await inspector.GotoAsync("/lot?number=WEB-UL1");
        await inspector.ShowsAsync("The calculation also passes with this lot's wire.");
        await Assertions.Expect(inspector.Locator(".verdicts, .gaps")).ToHaveCountAsync(0);
        await inspector.LookAsync("settled-lot");
        Assert.Contains("Conclusion: FIT.", await FirstSheetAsync(inspector, "Certificate, PDF"));
    }

    [Fact]
    public async Task a_figure_from_the_prompt_and_a_table_from_a_file_prove_the_next_revision()
    {
        const string designation = "Проволока 3,6 68ГА ГОСТ 1071-81";
        var technologist = await SubmitAsync("WEB-U2", designation);
        await technologist.FollowAsync("Enter the figure");
        await technologist.SendAsync(
            "add",
            ("source", "ГОСТ 1071-81"),
            ("name", "65ГА"),
            ("wires[0].tensileStrength", "150…165")
        );
        await technologist.ShowsAsync("does not contain this name");
        await technologist.LookAsync("figure");
        await technologist.SendAsync("add", ("name", "68ГА + ГОСТ 1071"));
        await Assertions.Expect(technologist.Locator("#preview .gaps li")).ToHaveCountAsync(1);

        await technologist.GotoAsync("/materials");
        await technologist.UploadAsync(
            "wires",
            "wires.csv",
            "Марка;d;Допуск;Источник\n68ГА + ГОСТ 1071;3,6;0,03;ГОСТ 1071-81"u8.ToArray()
        );
        await technologist.ShowsAsync("The table has been added to the plant's catalogue");
        await technologist.GotoAsync("/materials/library?search=68ГА");
        await technologist.ShowsAsync("150…165", "tbody tr");
        await technologist.ShowsAsync("±0.03", "tbody tr");
        await technologist.GotoAsync("/materials?material=Inconell+718");
        await technologist.GetByRole(AriaRole.Link, new() { Name = "Inconel 718" }).ClickAsync();
        await technologist.ShowsAsync("Some figures are second-hand");
        await technologist.GotoAsync("/parts/edit?number=WEB-U2");
        await technologist.SendAsync("submit", ("reason", "The wire's figures are known."));
        await Assertions.Expect(technologist.Locator(".verdicts .badge").First).ToHaveTextAsync("FIT");
    }

    [Fact]
    public async Task an_approver_switches_a_stricter_rule_on_and_off_and_the_trail_keeps_both()
    {
        var approver = await site.SignInAsync("approver");
        await approver.FollowAsync("Settings");
        await approver.SendAsync("change", ("reasonForUnproven", "true"), ("reason", "An audit asked for it."));
        var whileOn = await site.As("AUDITOR")
            .QueryAsync("{ settings { rules { reasonForUnproven } history { nodes { type by } } } }");
        await approver.SendAsync("change", ("reasonForUnproven", "false"), ("reason", "Not yet."));

        Assert.True((bool)whileOn["rules"]["reasonForUnproven"]);
        Assert.Equal(["PlantDescribed", "SettingsChanged"], whileOn["history"].Each("type"));
        await approver.ShowsAsync("An audit asked for it.");
        await approver.LookAsync("settings");
    }

    private static async Task<string> FirstSheetAsync(IPage page, string link)
    {
        var download = await page.RunAndWaitForDownloadAsync(() => page.GetByText(link).ClickAsync());
        using var pdf = PdfDocument.Open(await download.PathAsync());
        return string.Join(' ', pdf.GetPage(1).GetWords());
    }

    private async Task<IPage> SubmitAsync(string number, string designation)
    {
        var drawing = DesignationOnly with
        {
            PartNumber = number,
            Material = new() { Designation = designation },
        };
        var technologist = await site.SignInAsync("technologist");
        await technologist.FollowAsync("New part");
        await technologist.SendAsync(
            "submit",
            [.. FieldSets.Drawing.Write(drawing).Select(field => (field.Key, field.Value))]
        );
        await technologist.ShowsAsync("UNPROVEN", ".verdicts");
        return technologist;
    }
}
