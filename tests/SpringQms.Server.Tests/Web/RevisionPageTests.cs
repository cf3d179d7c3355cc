using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Tests.Web;

/// <summary>The pages on which a part, its route and its control plan are revised and approved.</summary>
[Collection(nameof(FormsOverHttp))]
public sealed class RevisionPageTests(RunningApi api)
{
    private static readonly (string, string) Password = ("password", RunningApi.Password);

    private static readonly (string, string)[] WholeRoute =
    [
        .. Enumerable.Range(0, 4).Select(step => ($"step{step}.equipment", "Line 1")),
        ("step2.setting0.lower", "410"),
        ("step2.setting0.upper", "430"),
        ("step2.setting1.lower", "25"),
    ];

    [Fact]
    public async Task a_part_says_that_its_old_route_stops_its_lots_until_the_revised_one_is_approved()
    {
        var number = await api.ApprovedValveAsync();
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        using var approver = await Visitor.SignInAsync(api, "approver");
        await StoreAsync(technologist, "/route/edit", number, "draft", WholeRoute);
        await StoreAsync(approver, "/route", number, "approve", Password);
        await api.Technologist.SignRevisionAsync(api.As(Role.Approver), number, mandrel: 26.9);

        var stopped = await TextAsync(technologist, "/part", number);
        Assert.Matches("(?s)No lot can be opened.*made for revision 1.*Revise the route", stopped);
        Assert.DoesNotContain("Nothing is due", stopped);
        Assert.Matches($"(?s)Routes to revise.*{number}", (await technologist.OpenAsync("/")).Text);
        Assert.Equal(["REVISE_ROUTE"], await StepsAsync(number));

        // The form starts from the route in force, so only the reason is typed.
        await StoreAsync(technologist, "/route/edit", number, "draft", ("reason", "A new card."));
        Assert.Equal(["APPROVE_ROUTE"], await StepsAsync(number));
        Assert.Matches(
            @"(?s)A new card\..*changed since revision 1.*26\.4 → 26\.9",
            await TextAsync(approver, "/route", number)
        );
        await StoreAsync(approver, "/route", number, "approve", Password);

        Assert.Contains("Nothing is due", await TextAsync(technologist, "/part", number));
        Assert.DoesNotContain(number, (await technologist.OpenAsync("/")).Text);
    }

    [Fact]
    public async Task an_approver_sees_why_and_what_changed_and_an_author_is_offered_no_signature()
    {
        var number = await api.ApprovedValveAsync();
        var name = $"both-{Guid.NewGuid():N}"[..18];
        await api.AddUserAsync(name, Role.Technologist, Role.Approver);
        using var author = await Visitor.SignInAsync(api, name);
        using var approver = await Visitor.SignInAsync(api, "approver");
        await StoreAsync(author, "/parts/edit", number, "submit", ("customerDrawing", "KD-7"), ("reason", "Notice 4."));
        await api.Technologist.PartAsync(number, "READY_FOR_APPROVAL");
        await StoreAsync(author, "/parts/edit", number, "submit", ("customerRevision", "B"), ("reason", "Notice 5."));
        await api.Technologist.PartAsync(number, "READY_FOR_APPROVAL");

        var page = await approver.OpenAsync(Links.Of("/part/approval", number));
        Assert.Matches(@"(?s)since revision 1.*2: Notice 4\..*3: Notice 5\..*KD-7", page.Text);
        Assert.True(AsksForPassword(page));
        await AssertNotOfferedAsync("/part/approval", "You submitted this revision, so another approver must sign it.");
        Assert.DoesNotContain("Review and sign", await TextAsync(author, "/part", number));
        Assert.Contains(
            number,
            (await approver.OpenAsync(Links.To("/parts", ("status", "APPROVED"), ("search", number)))).Text
        );

        await StoreAsync(author, "/route/edit", number, "draft", WholeRoute);
        await AssertNotOfferedAsync("/route", "You drafted this route, so another approver must sign it.");
        await StoreAsync(author, "/plan/edit", number, "draft");
        await AssertNotOfferedAsync("/plan", "You drafted this control plan, so another approver must sign it.");
        Assert.Empty(await ToSignAsync(author));
        Assert.Equal(["/part", "/route", "/plan"], await ToSignAsync(approver));
        Assert.DoesNotContain(
            (await author.OpenAsync(Links.Of("/part", number))).Html.QuerySelectorAll(".stopped a"),
            link => link.GetAttribute("href").StartsWith("/route?") || link.GetAttribute("href").StartsWith("/plan?")
        );
        await StoreAsync(approver, "/plan", number, "approve", Password);
        await StoreAsync(author, "/plan/edit", number, "draft", ("line0.size", "7"), ("reason", "More wire."));
        var plan = await approver.OpenAsync(Links.Of("/plan", number));
        Assert.StartsWith(
            "Inspected differently: Wire diameter",
            Assert.Single(plan.Html.QuerySelectorAll(".notice li")).TextContent
        );
        Assert.Matches(@"(?s)More wire\..*at H2 = 42\.3 mm.*34\.93…40\.59 kgf", plan.Text);
        Assert.Matches(@"Was: 3 pcs.*Now: 7 pcs", plan.Text);
        Assert.Contains("≤ 2.56 mm", plan.Text);

        async Task<string[]> ToSignAsync(Visitor signer) =>
            [
                .. from heading in (await signer.OpenAsync("/")).Html.QuerySelectorAll("h2")
                where heading.TextContent.Contains(" to sign") || heading.TextContent.Contains(" to approve")
                from link in heading.NextElementSibling.QuerySelectorAll("a")
                where link.TextContent == number
                select link.GetAttribute("href").Split('?')[0],
            ];

        async Task AssertNotOfferedAsync(string path, string why)
        {
            var own = await author.OpenAsync(Links.Of(path, number));
            Assert.Contains(why, own.Text);
            Assert.False(AsksForPassword(own));
        }
    }

    [Fact]
    public async Task a_fault_marks_its_own_box_although_rows_were_moved_and_dropped()
    {
        var number = await api.ApprovedValveAsync();
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        var route = await technologist.OpenAsync(Links.Of("/route/edit", number));
        var plan = await technologist.OpenAsync(Links.Of("/plan/edit", number));

        route = await route.SendAsync(
            "draft",
            ("step1.kind", ""),
            ("step2.number", "45"),
            ("step2.setting0.name", ""),
            ("step2.setting1.lower", "40"),
            ("step3.piecesPerHour", "-5")
        );
        plan = await plan.SendAsync("draft", ("line0.characteristic", ""), ("line1.gauge", "PROTRACTOR"));

        route.AssertRefused("030 Tempering");
        Assert.Equal(["step2.setting1.nominal", "step3.piecesPerHour"], MarkedIn(route));
        Assert.Equal(["line1.gauge"], MarkedIn(plan));
    }

    [Fact]
    public async Task a_machine_is_added_in_russian_and_the_history_has_the_catalogues_figures()
    {
        using var technologist = await Visitor.SignInAsync(api, "technologist", "ru");
        var page = await technologist.OpenAsync("/materials/edit?kind=machine");
        (string, string)[] machine = [("model", "АН-7"), ("wireDiameter", "0.8…2.5"), ("maxOuterDiameter", "40")];
        var kinds = page
            .Html.QuerySelectorAll("label:has([name=kinds])")
            .ToDictionary(label => label.TextContent.Trim());
        var ticked = kinds["Пружина растяжения"].FirstElementChild.GetAttribute("value");

        (await page.SendAsync("define", machine)).AssertRefused("хотя бы один вид");
        (await page.SendAsync("define", [.. machine, ("kinds", ticked)])).AssertStored();
        var material = await technologist.OpenAsync("/materials/edit");
        (string, string)[] wire = [("wires[0].diameter", "2.5"), ("wires[0].tensileStrength", "150…170")];
        (await material.SendAsync("define", [("name", "М-7"), ("source", "ТУ 7"), .. wire])).AssertStored();

        var stored = await technologist.OpenAsync(
            Links.To("/materials/edit", ("id", CatalogueItem.IdOfMachine("АН-7")))
        );
        Assert.Equal("extension", stored.ValueOf("define", "kinds"));
        Assert.Contains("Пружина растяжения · Диаметр проволоки, мм: 0,8…2,5", stored.Text);
        stored = await technologist.OpenAsync(Links.To("/materials/edit", ("id", CatalogueItem.IdOfMaterial("М-7"))));
        Assert.Contains("Диаметр, мм: 2,5; Временное сопротивление, кгс/мм²: 150…170", stored.Text);
    }

    [Theory]
    [InlineData("-3", "must be greater than zero")]
    [InlineData("three", "expected a number")]
    public async Task a_material_is_not_looked_up_for_a_diameter_that_no_wire_has(string diameter, string refusal)
    {
        using var technologist = await Visitor.SignInAsync(api, "technologist");

        var page = await technologist.OpenAsync(
            Links.To("/materials", ("material", "60С2А"), ("wireDiameter", diameter))
        );

        Assert.Contains(refusal, page.Refusal);
        Assert.DoesNotContain("Shear modulus", page.Text);
    }

    [Fact]
    public async Task the_first_days_list_outlasts_the_first_part()
    {
        await api.Technologist.DoAsync("Submit", new { drawing = Valve.Renumbered() });
        using var admin = await Visitor.SignInAsync(api, "admin");

        Assert.Contains("The first day", (await admin.OpenAsync("/")).Text);
    }

    private static bool AsksForPassword(OpenPage page) => page.Html.QuerySelector("[type=password]") is not null;

    private static IEnumerable<string> MarkedIn(OpenPage page) =>
        page.Html.QuerySelectorAll("[aria-invalid=true]").Select(box => box.GetAttribute("name"));

    private static async Task<string> TextAsync(Visitor user, string path, string number) =>
        (await user.OpenAsync(Links.Of(path, number))).Text;

    private static async Task StoreAsync(
        Visitor user,
        string path,
        string number,
        string action,
        params (string, string)[] typed
    ) => (await (await user.OpenAsync(Links.Of(path, number))).SendAsync(action, typed)).AssertStored();

    private async Task<string[]> StepsAsync(string number)
    {
        const string query = "query ($number: String!) { part(number: $number) { openingObstacles { step } } }";
        return (await api.Technologist.QueryAsync(query, new { number }))["openingObstacles"].Each("step");
    }
}
