using SpringQms.Server.Platform.Http;
using static Microsoft.Playwright.Assertions;

namespace SpringQms.Server.Tests.Web;

[Collection(nameof(DemoSite))]
public sealed class EvidenceJourneyTests(DemoSite site) : IAsyncDisposable
{
    public ValueTask DisposeAsync() => site.LeaveAsync();

    [Fact]
    public async Task a_lot_goes_by_its_plan_to_the_customer_and_comes_into_doubt_when_its_gauge_fails()
    {
        var number = await site.ApprovedValveAsync();
        var (technologist, approver, inspector) = (
            await site.SignInAsync("technologist"),
            await site.SignInAsync("approver"),
            await site.SignInAsync("inspector")
        );
        await inspector.GotoAsync("/gauges");
        await inspector.SendAsync(
            "register",
            ("number", "PLAN-G"),
            ("name", "Tester"),
            ("specification.kind", "FORCE_TESTER"),
            ("specification.resolution", "0,1"),
            ("specification.units", "KGF")
        );
        await inspector.SendAsync("calibrate", ("on", "2020-01-01"), ("passed", "true"), ("dueOn", "2099-01-01"));
        var gaugePage = inspector.Url;

        await technologist.GotoAsync(Links.Of("/part", number));
        await technologist.FollowAsync("Control plan");
        await technologist.FollowAsync("Begin from the proposal");
        await technologist.SendAsync(
            "draft",
            [.. Enumerable.Range(0, 11).Select(row => ($"line{row}.characteristic", ""))]
        );
        await technologist.ShowsAsync("the plan leaves out", ".refusal");
        string[] keys = ["wireDiameter", "outerDiameter", "totalCoils", "force1", "force2", "surface"];
        await technologist.SendAsync("draft", [.. keys.SelectMany(Line)]);
        await approver.GotoAsync("/");
        await approver.GoAsync(approver.Locator("main a[href^='/plan']"));
        await approver.SendAsync("approve", ("password", site.PasswordOf("approver")));
        await approver.ShowsAsync("in force since");

        await inspector.GotoAsync(Links.To("/lots", ("open", number)));
        await inspector.SendAsync(
            "open",
            ("lot", "PLAN-L"),
            ("wireLot", "PLAN-W"),
            ("quantity", "50"),
            ("customer", "<b>Works</b>")
        );
        await inspector.ShowsAsync("Nobody has named this before: PLAN-W", ".refusal");
        await inspector.Box("confirmedNames").CheckAsync();
        await inspector.SendAsync("open");
        await inspector.ShowsAsync("1 more to check");
        await inspector.FollowAsync("Record an inspection");
        await inspector.SendAsync(
            "record",
            ("readings.1.wireDiameter", "4,5"),
            ("readings.1.outerDiameter", "38,6"),
            ("readings.1.totalCoils", "8,5"),
            ("readings.1.force1", "15,4"),
            ("readings.1.force2", "37,8"),
            ("surface.checked", "1"),
            ("surface.failed", "0")
        );
        await inspector.ShowsAsync("registered as a force tester", ".refusal");
        await inspector.SendAsync("record", ("readings.gauge.force2", "PLAN-G"));

        // The lot changes behind the open page, whose form then signs a version that is gone.
        await inspector.TypeInAsync("release", ("password", site.PasswordOf("inspector")));
        await site.As("INSPECTOR")
            .DoAsync("Inspect", new { lot = "PLAN-L", readings = new[] { Read("force1", 15.5) } });
        await inspector.SendAsync("release");
        await inspector.ShowsAsync("The record has changed since you opened this form", ".refusal");
        await inspector.SendAsync("release", ("password", site.PasswordOf("inspector")));
        await inspector.SendAsync("ship", ("quantity", "30"), ("document", "N-1"));

        await inspector.GotoAsync(gaugePage);
        await inspector.SendAsync("calibrate", ("on", "2020-01-02"), ("passed", "false"));
        await Expect(inspector.Locator("tr:has-text('N-1')")).ToContainTextAsync("<b>Works</b>");
        await approver.GotoAsync("/");
        await approver.FollowAsync("PLAN-L");
        await approver.ShowsAsync("Held", "h1");
        await approver.LookAsync("lot-after-failed-gauge");
        await approver.SendAsync("judge", ("decision", "NOTIFY_CUSTOMER"), ("reason", "A letter is sent."));
        await approver.ShowsAsync("Notify the customer", ".notice");

        static (string, string)[] Line(string key, int row) =>
            [
                ($"line{row}.characteristic", key),
                ($"line{row}.stage", "FINAL"),
                ($"line{row}.gauge", key == "force2" ? "FORCE_TESTER" : ""),
                ($"line{row}.sample", "FIXED"),
                ($"line{row}.size", "1"),
                ($"line{row}.measured", ""),
            ];
    }

    [Fact]
    public async Task a_study_is_pasted_from_a_sheet_and_gives_the_published_figures()
    {
        var inspector = await site.SignInAsync("inspector");
        var rows = StudyData.Aiag.GroupBy(
            reading => $"{reading.Appraiser}\t{reading.Part}",
            reading => $"{reading.Value}".Replace('.', ',')
        );
        var block = string.Join('\n', rows.Select(row => $"{row.Key}\t{string.Join('\t', row)}"));
        await inspector.GotoAsync("/gauge?number=DEMO-G4");

        await inspector.SendAsync("crossed", ("subject", "Ten parts"), ("readings", block + "\t1,2,3"));
        await inspector.ShowsAsync("1,2,3", ".refusal");
        await inspector.SendAsync("crossed", ("readings", block));

        await inspector.ShowsAsync("27.86", "tr:has-text('Analysis of variance')");
        await inspector.ShowsAsync("26.68", "tr:has-text('Means and ranges')");
    }
}
