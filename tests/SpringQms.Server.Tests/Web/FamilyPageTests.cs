using SpringQms.Quality.Routes;

namespace SpringQms.Server.Tests.Web;

[Collection(nameof(FormsOverHttp))]
public sealed class FamilyPageTests(RunningApi api)
{
    private const string Name = "Клапанные <1>";
    private const string Query = """
        query ($name: String!) { family(name: $name) { review { nodes { standing gaps { en } } } } }
        """;

    private static readonly string Address = $"?number={Uri.EscapeDataString(Name)}";

    [Fact]
    public async Task a_family_is_founded_drafted_from_its_proposal_mended_and_signed()
    {
        var number = await api.ApprovedValveAsync();
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        using var approver = await Visitor.SignInAsync(api, "approver");
        await StoreAsync(technologist, "/families", "join", ("name", Name), ("partNumbers", $"{number}\r\n"));
        await StoreAsync(technologist, $"/family/edit{Address}", "draft");
        Assert.Equal("UNFILLED", await StandingAsync());
        Assert.Contains(
            "020 Grinding the ends still lacks the equipment",
            (await approver.OpenAsync($"/family{Address}")).Text
        );
        var outdated = await approver.OpenAsync("/families/approve");

        await StoreAsync(
            technologist,
            $"/family/edit{Address}",
            "draft",
            [
                .. Enumerable.Range(0, 4).Select(step => ($"step{step}.equipment", "Line 1")),
                ("step2.setting0.deviation", "7,5"),
                ("step2.setting1.deviationPercent", "10"),
            ]
        );
        (await outdated.SendAsync("approve", ("password", RunningApi.Password))).AssertRefused(Name, "has changed");
        Assert.Contains("412.5", (await approver.OpenAsync($"/family/member?number={number}")).Text);
        await StoreAsync(approver, "/families/approve", "approve", ("password", RunningApi.Password));

        // The trial was tempered at 420 °C for 30 minutes.
        var tempering = (await api.LoadAsync<ProcessRoute>(ProcessRoute.IdOf(number))).InForce.Draft.Operations[2];
        Assert.Equal([(412.5, 427.5), (27, 33)], tempering.Settings.Select(one => (one.Lower.Value, one.Upper.Value)));
        Assert.Equal("FOLLOWING", await StandingAsync());

        await StoreAsync(
            technologist,
            $"/family/edit{Address}",
            "draft",
            ("step0.equipment", "Slip"),
            ("reason", "A slip.")
        );
        Assert.Equal("AWAITING", await StandingAsync());
        Assert.Matches("(?s)Line 1 → .*Slip.*A slip", (await approver.OpenAsync("/families/approve")).Text);
        var form = await technologist.OpenAsync($"/family/edit{Address}");
        var refused = await form.SendAsync("draft", ("step2.setting0.deviation", "-1"), ("reason", "Wider."));
        Assert.Contains("must not be negative", refused.FaultOf("step2.setting0.deviation"));
        await StoreAsync(technologist, $"/family{Address}", "discard", ("reason", "A slip."));
        await StoreAsync(technologist, $"/route/edit?number={number}", "draft", ("reason", "Its own."));
        Assert.Equal("DEPARTED", await StandingAsync());
        await StoreAsync(technologist, $"/family/member?number={number}", "return", ("reason", "Not needed."));
        Assert.Equal("AWAITING", await StandingAsync());
    }

    private static async Task StoreAsync(
        Visitor user,
        string address,
        string action,
        params (string, string)[] typed
    ) => (await (await user.OpenAsync(address)).SendAsync(action, typed)).AssertStored();

    private async Task<string> StandingAsync() =>
        (string)(await api.Technologist.QueryAsync(Query, new { name = Name }))["review"]["nodes"][0]["standing"];
}
