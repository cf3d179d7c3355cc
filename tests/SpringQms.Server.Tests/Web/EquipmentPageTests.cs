using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Tests.Web;

/// <summary>Equipment, gauges and what rests on them, through their pages.</summary>
[Collection(nameof(FormsOverHttp))]
public sealed class EquipmentPageTests(RunningApi api)
{
    private static DateOnly Today => DateOnly.FromDateTime(DateTime.UtcNow);

    [Fact]
    public async Task a_furnace_is_registered_fails_a_check_and_has_the_failure_withdrawn_by_a_second_person()
    {
        const string address = "/equipment-item?number=Печь%201";
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        using var approver = await Visitor.SignInAsync(api, "approver");
        (string, string)[] furnace =
        [
            ("name", "Печь 1"),
            ("details.kind", "FURNACE"),
            ("details.checks", "Survey <TUS>\r\n\r\nProbes"),
        ];
        await StoreAsync(inspector, "/equipment", "register", furnace);
        await StoreAsync(
            inspector,
            address,
            "check",
            [("check", "Survey <TUS>"), ("on", Day(-90)), ("passed", "true"), ("dueOn", Day(-2))]
        );
        Assert.Equal(["Survey <TUS>: Overdue", "Probes: Never checked"], await DueAsync());

        await StoreAsync(inspector, address, "check", [("check", "Probes"), ("on", Day(-1)), ("passed", "false")]);
        Assert.Equal(["Probes: Failed", "Survey <TUS>: Overdue"], await DueAsync());

        (string, string)[] withdrawal = [("entryVersion", "3"), ("reason", "Another furnace.")];
        (await (await inspector.OpenAsync(address)).SendAsync("withdraw", withdrawal)).AssertRefused("who recorded it");
        await StoreAsync(approver, address, "withdraw", withdrawal);
        const string query = """
            { equipmentItem(name: "ПЕЧЬ1") { dueChecks { standing } history { nodes { isWithdrawn } } } }
            """;
        var item = await api.Technologist.QueryAsync(query);
        Assert.Equal(["OVERDUE", "NEVER_CHECKED"], item["dueChecks"].Each("standing"));
        Assert.Equal(
            [false, false, true, false],
            item["history"]["nodes"].AsArray().Select(one => (bool)one["isWithdrawn"])
        );

        await StoreAsync(inspector, address, "amend", [("isRetired", "true"), ("reason", "Sold.")]);
        Assert.Empty(await DueAsync());

        async Task<IEnumerable<string>> DueAsync() =>
            from row in (await inspector.OpenAsync("/equipment")).Html.QuerySelectorAll("tbody tr")
            where row.Children.Length == 5 && row.Children[0].TextContent == "Печь 1"
            select $"{row.Children[1].TextContent}: {row.Children[4].TextContent}";
    }

    [Fact]
    public async Task a_gauge_that_fails_voids_the_unsigned_trial_and_lists_the_signed_card()
    {
        const string address = "/gauge?number=VOID-1";
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        using var approver = await Visitor.SignInAsync(api, "approver");
        await DoAsync(new RegisterGauge("VOID-1", "Tester"));
        await DoAsync(new RecordCalibration("VOID-1", Today.AddDays(-5), true, Today.AddDays(100)));
        var (signed, waiting) = (await TryAsync("VOID-1"), await TryAsync("VOID-1"));
        (await SignAsync(signed)).AssertStored();

        await StoreAsync(inspector, address, "calibrate", [("on", Day(0)), ("passed", "false")]);

        var approval = await approver.OpenAsync($"/part/approval?number={waiting}");
        Assert.Null(approval.Html.QuerySelector("[name=action][value=sign]"));
        Assert.Contains("Trial 1 is invalid: gauge VOID-1", approval.Text);
        Assert.Contains("Coil a new trial", approval.Text);
        var version = (int)(await api.Technologist.RunAsync("Part", new { number = waiting }))["version"];
        var refused = await api.As(Role.Approver).RunAsync("Approve", new { number = waiting, version });
        Assert.Contains("the latest trial is invalid", refused["errors"].Each("message")[0]);
        Assert.Contains("Trial 1 is invalid", await NoticeAsync(waiting));
        Assert.Contains("signed on a trial that has since become invalid", await NoticeAsync(signed));
        var cards = (await inspector.OpenAsync(address))
            .Html.QuerySelectorAll("h2")
            .Single(heading => heading.TextContent == "Cards signed on trials that are now invalid")
            .NextElementSibling.QuerySelectorAll("td:first-child a");
        Assert.Equal([signed], cards.Select(link => link.TextContent));
        const string query = """
            { gauge(number: "VOID-1") { cardsOnVoidTrials { nodes { content { trial { voidedBy } } } } } }
            """;
        var listed = (await api.Technologist.QueryAsync(query))["cardsOnVoidTrials"]["nodes"];
        Assert.Equal("VOID-1", (string)Assert.Single(listed.AsArray())["content"]["trial"]["voidedBy"][0]);

        await StoreAsync(approver, address, "withdraw", [("entryVersion", "3"), ("reason", "Another tester.")]);
        Assert.Null(await NoticeAsync(signed));
        (await SignAsync(waiting)).AssertStored();

        async Task<OpenPage> SignAsync(string number) =>
            await (await approver.OpenAsync($"/part/approval?number={number}")).SendAsync(
                "sign",
                ("password", RunningApi.Password)
            );

        async Task<string> NoticeAsync(string number) =>
            (await inspector.OpenAsync($"/part?number={number}")).Html.QuerySelector(".refusal")?.TextContent;
    }

    [Fact]
    public async Task a_study_with_a_lost_comma_is_withdrawn_from_its_gauge()
    {
        const string address = "/gauge?number=STUDY-1";
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        await DoAsync(new RegisterGauge("STUDY-1", "Calliper"));
        var values = string.Concat(Enumerable.Repeat("38,28 38,30 ", 12)) + "3829";
        await StoreAsync(
            inspector,
            address,
            "type-one",
            [("subject", "Ring"), ("reference", "38,29"), ("tolerance", "0,6"), ("values", values)]
        );

        await StoreAsync(inspector, address, "withdraw-study", [("entryVersion", "2"), ("reason", "A lost comma.")]);

        Assert.Null((await api.LoadAsync<Gauge>(Gauge.IdOf("STUDY-1"))).Studies);
    }

    [Fact]
    public async Task the_routes_editor_takes_other_equipment_and_a_longest_wait_and_its_table_shows_them()
    {
        var number = await api.ApprovedValveAsync();
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        (string, string)[] tempering =
        [
            ("step2.equipment", "Furnace 1"),
            ("step2.otherEquipment", "Furnace 2\r\nFurnace 3"),
            ("step2.longestWaitHours", "1,5"),
        ];

        await StoreAsync(technologist, $"/route/edit?number={number}", "draft", tempering);
        await StoreAsync(technologist, $"/route/edit?number={number}", "draft", []);

        var shown = (await technologist.OpenAsync($"/route?number={number}")).Html.Body.TextContent;
        Assert.Contains("Furnace 1 or Furnace 2 or Furnace 3", shown);
        Assert.Contains("within 1.5 h of the previous operation", shown);
        var route = await api.LoadAsync<ProcessRoute>(ProcessRoute.IdOf(number));
        Assert.Null(route.Pending.Draft.Operations[0].OtherEquipment);
    }

    private static string Day(int fromToday) => Today.AddDays(fromToday).ToString("O", CultureInfo.InvariantCulture);

    private static async Task StoreAsync(Visitor user, string address, string action, (string, string)[] typed) =>
        (await (await user.OpenAsync(address)).SendAsync(action, typed)).AssertStored();

    private async Task DoAsync<T>(Command<T> command)
        where T : class
    {
        var actor = new Actor("inspector", "Inspector", [Role.Inspector, Role.Technologist]);
        (await api.Services.GetRequiredService<Commands>().ExecuteAsync(command, actor, Cancellation)).OrThrow();
    }

    /// <summary>The number of a new valve spring whose load test this gauge measured.</summary>
    private async Task<string> TryAsync(string gauge)
    {
        var drawing = Valve.Renumbered();
        var number = drawing.PartNumber;
        Reading[] after = [.. ValveLoaded.Select(reading => reading with { Gauge = gauge })];
        await DoAsync(new SubmitPart(drawing));
        await DoAsync(new RecordTrialCoil("W-1", ValveCoiled, 26.4) { PartNumber = number });
        await DoAsync(new RecordHeatTreatment(420, 30, ValveTreated) { PartNumber = number });
        await DoAsync(new RecordLoadTest(3, ValveTreated, after) { PartNumber = number });
        await api.Technologist.PartAsync(number, "READY_FOR_APPROVAL");
        return number;
    }
}
