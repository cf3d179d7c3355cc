using SpringQms.Quality.Lots;
using SpringQms.Quality.Operations;
using SpringQms.Server.Platform.Http;
using static SpringQms.Server.Tests.Web.LotSteps;

namespace SpringQms.Server.Tests.Web;

[Collection(nameof(FormsOverHttp))]
public sealed class ChargePageTests(RunningApi api)
{
    [Fact]
    public async Task an_operator_records_one_charge_for_two_lots_and_it_holds_both()
    {
        var (part, charge) = (await api.RoutedValveAsync(), NewNumber("C"));
        string[] lots = [await api.LotAsync(part, upTo: 10), await api.LotAsync(part, upTo: 10)];
        using var worker = await Visitor.SignInAsync(api, "operator");
        var home = await worker.OpenAsync("/");
        var page = await worker.OpenAsync(home.Html.QuerySelector("a:contains('furnace charge')").GetAttribute("href"));

        (await page.SendAsync("add", ("lot", "none"))).AssertRefused("there is no lot \"none\"");
        (await page.SendAsync("add", ("lot", lots[0]), ("operation", "30"))).AssertRefused("no operation 30 in a");
        foreach (var lot in lots)
        {
            page = await worker.OpenAsync((await page.SendAsync("add", ("lot", lot))).Location);
        }

        (string, string)[] typed = [("number", charge), ("value0", "600"), ("load1.scrapped", "5")];
        var refused = await page.SendAsync("record", typed);
        refused.AssertRefused($"lot {lots[1]}: 100 good and 5 scrapped springs make 105, but there are only 100");
        Assert.Single((await api.StoredLotAsync(lots[0])).Operations);
        (await refused.SendAsync("record", ("load1.quantity", "95"))).AssertStored();
        var secondClick = await refused.SendAsync("record", ("load1.quantity", "95"));

        var shown = await worker.OpenAsync(secondClick.Location);
        Assert.Equal("600", shown.Html.QuerySelector("dt:contains('Temperature') + dd").TextContent.Trim());
        Assert.Equal(2, shown.Html.QuerySelectorAll(".badge:contains('outside the limits')").Length);
        Assert.Equal(["Set aside at operation 020: 100"], await worker.PlacesAsync(lots[0]));
        Assert.Equal(["Set aside at operation 020: 95", "Scrapped: 5"], await worker.PlacesAsync(lots[1]));
    }

    [Fact]
    public async Task a_disputed_charge_says_so_and_is_corrected_in_all_its_lots_by_whoever_saw_it_last()
    {
        var part = await api.RoutedValveAsync();
        var (first, second) = (await api.LotAsync(part, upTo: 20), await api.LotAsync(part, upTo: 10));
        await api.RunAsync(new RecordOperation(20, [new("celsius", 405)], Charge: $"{first}/C") { Lot = second });
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        var page = await inspector.OpenAsync(Links.Of("/charge", $"{first}/C"));
        var late = await inspector.OpenAsync(page.Address);
        Assert.Contains("recorded with different settings", page.Text);

        (await page.SendAsync("correct", ("value0", "402,5"), ("reason", "By the chart."))).AssertStored();
        var refused = await late.SendAsync("correct", ("value0", "399"), ("reason", "By memory."));

        refused.AssertRefused("The record has changed");
        Assert.Contains("Temperature, °C (390…410) | 402.5 | 399 | 399", refused.Differences);
        Assert.DoesNotContain("recorded with different settings", refused.Text);
        foreach (var lot in new[] { first, second })
        {
            Assert.Equal([new ActualValue("celsius", 402.5)], (await api.StoredLotAsync(lot)).Operations[1].Values);
        }
    }
}
