using SpringQms.Quality.Characteristics;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Users;
using UglyToad.PdfPig;

namespace SpringQms.Server.Tests.Web;

/// <summary>The plant's own characteristics and a drawing's requirements, through the pages and GraphQL.</summary>
[Collection(nameof(FormsOverHttp))]
public sealed class CharacteristicPageTests(RunningApi api)
{
    private const string Magnetic = "100 % magnetic inspection <all>";

    [Fact]
    public async Task a_characteristic_is_added_corrected_and_withdrawn_and_its_history_shows_both_definitions()
    {
        const string address = "/characteristic?number=gloss";
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        (string, string)[] gloss = [("key", "gloss"), ("name", "Блеск"), ("unit", "мм"), ("PEENING.changes", "")];
        (await SendAsync(technologist, "/characteristics", "define", gloss)).AssertStored();
        (await SendAsync(technologist, "/characteristics", "define", gloss)).AssertRefused("gloss already");

        (string, string)[] slip = [("unit", "GU"), ("englishName", "Gloss"), ("reason", "The wrong unit.")];
        (await SendAsync(technologist, address, "define", slip)).AssertStored();
        (await SendAsync(technologist, address, "withdraw", ("reason", "Not needed."))).AssertStored();

        var defined = await api.LoadAsync<DefinedCharacteristic>(DefinedCharacteristic.IdOf("gloss"));
        Assert.Equal(Enum.GetValues<OperationGroup>().Except([OperationGroup.Peening]), defined.Definition.ChangedBy);
        Assert.Matches("(?s)Gloss.{1,9}GU.*Блеск.{1,9}mm", (await technologist.OpenAsync(address)).Text);
        Assert.DoesNotContain("gloss", (await api.Technologist.QueryAsync("{ characteristics { key } }")).Each("key"));
    }

    [Fact]
    public async Task a_drawings_hardness_is_proposed_and_its_requirement_is_shown_until_the_plan_ties_it()
    {
        var drawing = Valve.Renumbered() with { Hardness = "44…50 HRC", TechnicalRequirements = Magnetic };
        var number = drawing.PartNumber;
        await api.As(Role.Approver).ApproveAsync(await api.Technologist.PrepareAsync(drawing));
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        var editor = $"/plan/edit?number={number}";

        (await SendAsync(technologist, editor, "draft")).AssertStored();
        var proposed = (await api.LoadAsync<ControlPlan>(ControlPlan.IdOf(number))).Pending.Draft.Lines;
        var hardness = Assert.Single(proposed, line => line.Characteristic == "hardness");
        Assert.Equal((44, 50), (hardness.Lower, hardness.Upper));
        Assert.Equal([Magnetic], await UntiedAsync());

        var row = $"line{proposed.Count}";
        (string, string)[] cracks =
        [
            ($"{row}.characteristic", "cracks"),
            ($"{row}.stage", "FINAL"),
            ($"{row}.class", "CRITICAL"),
            ($"{row}.sample", "ALL"),
            ($"{row}.needsReport", "true"),
            ("tie1.characteristic", "cracks"),
        ];
        (await SendAsync(technologist, editor, "draft", cracks)).AssertStored();
        Assert.Empty(await UntiedAsync());

        var paper = await PaperAsync($"/papers/control-plan.pdf?number={number}&lang=en");
        Assert.Contains("Hardness,HRC44…50MajorHardnesstester3pcs", paper);
        Assert.Contains("withatestreport", paper);
        Assert.Contains("100%magneticinspection<all>Inspectedas:Absenceofcracks", paper);

        async Task<IEnumerable<string>> UntiedAsync() =>
            (await technologist.OpenAsync($"/plan?number={number}"))
                .Html.QuerySelectorAll("tr:has(.badge.bad) td:first-child")
                .Select(cell => cell.TextContent);
    }

    [Fact]
    public async Task a_clip_without_a_calculation_is_registered_signed_planned_inspected_and_certified()
    {
        const string part = "?number=CLIP-1";
        const string lot = "?number=CLIP-L1";
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        using var approver = await Visitor.SignInAsync(api, "approver");
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        var password = ("password", RunningApi.Password);
        (string, string)[] clip =
        [
            ("partNumber", "CLIP-1"),
            ("material.designation", "65Г"),
            ("spring.uncalculated.wireDiameter", "2"),
        ];
        (await SendAsync(technologist, "/parts/edit?kind=uncalculated", "submit", clip)).AssertStored();
        await api.Technologist.PartAsync("CLIP-1", "READY_FOR_APPROVAL");
        (await SendAsync(approver, $"/part/approval{part}", "sign", password, ("reason", "Inspected."))).AssertStored();
        (string, string)[] opening =
        [
            ("partNumber", "CLIP-1"),
            ("lot", "CLIP-L1"),
            ("wireLot", "W-CLIP"),
            ("quantity", "5"),
            ("confirmedNames", "W-CLIP"),
        ];
        (await SendAsync(inspector, "/lots", "open", opening)).AssertRefused("Approve a control plan");

        const string define = """
            mutation { defineCharacteristic(input: { key: "jaw", name: "Jaw", unit: "mm" }) { errors { code } } }
            """;
        const string draft = """
            mutation { draftControlPlan(input: { partNumber: "CLIP-1", lines: [
              { characteristic: "jaw", class: MAJOR, stage: FINAL, sample: { kind: FIXED, size: 2 }, lower: 11, upper: 13 }
              { characteristic: "cracks", class: CRITICAL, stage: FINAL, sample: { kind: ALL }, needsReport: true }
            ] }) { errors { code } } }
            """;
        Assert.Null((await api.Technologist.QueryAsync(define))["errors"]);
        Assert.Null((await api.Technologist.QueryAsync(draft))["errors"]);
        (await SendAsync(approver, $"/plan{part}", "approve", password)).AssertStored();
        (await SendAsync(inspector, "/lots", "open", opening)).AssertStored();

        var filled = await (await inspector.OpenAsync($"/lot/inspection{lot}")).UploadAsync(
            "sheet",
            "No.;Jaw;Cracks\n1;11,9;none\n2;12,2;none\n3;;none\n4;;none\n5;;none"
        );
        (await filled.SendAsync("record")).AssertStored();
        var inspected = Assert.Single((await api.StoredLotAsync("CLIP-L1")).Sittings);
        Assert.NotNull(inspected.Stamp.File);
        Assert.Contains("awaits its test report", (await inspector.OpenAsync($"/lot{lot}")).Text);
        (
            await (await inspector.OpenAsync($"/lot/test-report{lot}")).UploadAsync("attach", "No cracks.")
        ).AssertStored();
        var link = (await inspector.OpenAsync($"/lot{lot}")).Html.QuerySelector("a[href*='attachments/test-report']");
        using var kept = await api.Technologist.SendAsync(HttpMethod.Get, link.GetAttribute("href"));
        Assert.Equal("No cracks.", await kept.Content.ReadAsStringAsync(Cancellation));
        (await SendAsync(inspector, $"/lot{lot}", "release", password)).AssertStored();

        var certificate = await PaperAsync($"/papers/certificate.pdf{lot}&lang=en");
        Assert.Contains("Jaw,mmFinal11…1311.9…12.22/20met", certificate);
        Assert.Contains("Theinspectedspringsconformtothecontrolplan,andthelotisreleased.", certificate);
        Assert.Contains("Jaw11…13mm", await PaperAsync($"/papers/first-article.pdf{lot}&lang=en"));
        foreach (var paper in new[] { "card", "setup", "drawing" })
        {
            Assert.Contains("CLIP-1", await PaperAsync($"/papers/{paper}.pdf{part}"));
        }
    }

    private static async Task<OpenPage> SendAsync(
        Visitor user,
        string address,
        string action,
        params (string, string)[] typed
    ) => await (await user.OpenAsync(address)).SendAsync(action, typed);

    /// <summary>Its text, without spaces.</summary>
    private async Task<string> PaperAsync(string address)
    {
        using var response = await api.Technologist.SendAsync(HttpMethod.Get, address);
        using var pdf = PdfDocument.Open(await response.Content.ReadAsByteArrayAsync(Cancellation));
        return string.Concat(pdf.GetPages().SelectMany(page => page.Text).Where(sign => !char.IsWhiteSpace(sign)));
    }
}
