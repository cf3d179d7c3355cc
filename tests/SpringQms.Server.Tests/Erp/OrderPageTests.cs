using SpringQms.Quality.Users;
using SpringQms.Server.Tests.Web;

namespace SpringQms.Server.Tests.Erp;

[Collection(nameof(FormsOverHttp))]
public class OrderPageTests(RunningApi api)
{
    [Fact]
    public async Task an_order_is_imported_found_made_and_cancelled_on_its_pages()
    {
        var (part, id, lot) = (await api.ApprovedValveAsync(), Unique("O"), Unique("L"));
        using var inspector = await api.ColleagueAsync(Role.Inspector);
        var sheet = $"GUID;Контрагент;Артикул;Количество\n{id};Моторный завод;{part};750";

        var preview = await (await inspector.OpenAsync("/orders/import")).UploadAsync("preview", sheet);
        Assert.Contains("Rows saved: 1.", (await preview.SendAsync("import")).Text);
        Assert.Contains("Моторный завод", (await inspector.OpenAsync($"/orders?search={id}")).Text);

        var page = await inspector.OpenAsync($"/order?number={id}");
        (await page.SendAsync("open", ("lot", lot), ("wireLot", "W-1"))).AssertStored();
        Assert.NotNull(
            (await inspector.OpenAsync($"/lot?number={lot}")).Html.QuerySelector($"a[href='/order?number={id}']")
        );
        var opened = await api.Technologist.QueryAsync(
            $$"""{ order(erpId: "{{id}}") { progress { toMake lots { quantity customer } } } }"""
        );
        Assert.Equal(
            """{"toMake":0,"lots":[{"quantity":750,"customer":"Моторный завод"}]}""",
            opened["progress"].Text()
        );

        (await page.SendAsync("amend", ("isCancelled", "true"))).AssertStored();
        Assert.Contains("750 pcs of its lots are still in the plant", (await inspector.OpenAsync(page.Address)).Text);
    }
}
