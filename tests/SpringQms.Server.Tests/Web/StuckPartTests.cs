using SpringQms.Server.Tests.Faults;

namespace SpringQms.Server.Tests.Web;

[Collection(nameof(DemoSite))]
public sealed class StuckPartTests(DemoSite site) : IAsyncDisposable
{
    public ValueTask DisposeAsync() => site.LeaveAsync();

    [Fact]
    public async Task an_open_page_shows_that_its_part_is_stuck_and_the_results_once_an_admin_has_retried()
    {
        var (page, admin) = (await site.SignInAsync("technologist"), await site.SignInAsync("admin", "ru"));
        await Sql.RunAsync(site.Database, StuckReactionTests.Break);
        try
        {
            await site.As("TECHNOLOGIST").DoAsync("Submit", new { drawing = Valve with { PartNumber = "STUCK" } });
            await page.GotoAsync("/part?number=STUCK");
            await page.ShowsAsync("Ask an administrator to retry it.");
            await page.LookAsync("stuck");
            await admin.ReloadAsync();
            await admin.LookAsync("home-admin");
            await admin.FollowAsync("Не выполнено расчётов: 1");
            await admin.SendAsync("retry");
            await admin.ShowsAsync("Расчёт снова не выполнен");
            await admin.LookAsync("reactions");
        }
        finally
        {
            await Sql.RunAsync(site.Database, StuckReactionTests.Mend);
        }

        await admin.SendAsync("retry");
        await admin.ShowsAsync("Сбоев нет.");
        await page.ShowsAsync("Verified", within: "h1");
        Assert.Equal(403, (await page.GotoAsync("/reactions")).Status);
    }
}
