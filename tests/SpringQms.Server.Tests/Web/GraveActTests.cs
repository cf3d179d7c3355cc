using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Users;
using SpringQms.Quality.WireLots;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Tests.Web;

/// <summary>What cannot be undone, and what looks like a slip, is asked about before it is stored.</summary>
[Collection(nameof(FormsOverHttp))]
public sealed class GraveActTests(RunningApi api)
{
    [Fact]
    public async Task a_reading_far_outside_its_tolerance_is_asked_about_and_the_typing_is_kept()
    {
        var lot = await api.LotAsync(await api.ApprovedValveAsync());
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        var page = await inspector.LotPageAsync(lot, "/inspection");

        // The band is 34.93 to 40.59 kgf, so it is 5.66 wide, and readings from 29.27 to 46.25 are not asked about.
        (string, string)[] typed =
        [
            ("readings.1.force2", "46,2"),
            ("readings.2.force2", "73,6"),
            ("readings.3.force2", "29,3"),
            ("readings.4.force2", "29,2"),
        ];
        var asked = await page.SendAsync("record", typed);

        asked.AssertRefused("may be mistyped: 2.", "spring 2: 73.6 kgf", "spring 4: 29.2 kgf");
        Assert.Equal("73,6", asked.ValueOf("record", "readings.2.force2"));
        var other = await asked.ConfirmAsync("record", ("readings.2.force2", "376"));
        other.AssertRefused("spring 2: 376 kgf");
        Assert.Empty((await api.StoredLotAsync(lot)).Sittings);

        (await other.ConfirmAsync("record")).AssertStored();
        Assert.Equal(LotStatus.Held, (await api.StoredLotAsync(lot)).Status);
    }

    [Fact]
    public async Task scrapping_says_how_many_and_an_answer_counts_only_for_that_number()
    {
        var lot = await api.LotAsync(await api.ApprovedValveAsync());
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        var page = await inspector.LotPageAsync(lot, "/springs");

        var asked = await page.SendAsync("scrap", ("quantity", "7"), ("reason", "Rust."));
        asked.AssertRefused($"7 pcs of lot {lot} will be scrapped.");
        (await asked.SendAsync("scrap")).AssertRefused("7 pcs");
        (await asked.ConfirmAsync("scrap", ("quantity", "70"))).AssertRefused("70 pcs");
        Assert.Equal(100, (await api.StoredLotAsync(lot)).InStock);

        (await asked.ConfirmAsync("scrap")).AssertStored();
        Assert.Equal(93, (await api.StoredLotAsync(lot)).InStock);
    }

    [Fact]
    public async Task merging_says_how_many_springs_are_mixed_and_asks_again_if_that_changes()
    {
        var part = await api.ApprovedValveAsync();
        var (lot, other) = (await api.LotAsync(part), await api.LotAsync(part));
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        var page = await inspector.LotPageAsync(lot, "/springs");
        Assert.Contains($"Lots of this revision with stock: {other}.", page.Text);
        (await page.SendAsync("merge", ("others", $"{other}\r\nnone"))).AssertRefused("none");

        var asked = await page.SendAsync("merge", ("others", other));
        asked.AssertRefused($"100 pcs of {other} will be mixed with the 100 pcs of lot {lot}.");
        await api.RunAsync(new ScrapLot("Rust.") { Lot = other, Quantity = 20 });
        asked = await asked.ConfirmAsync("merge");
        asked.AssertRefused($"80 pcs of {other}");
        Assert.Equal(100, (await api.StoredLotAsync(lot)).InStock);

        (await asked.ConfirmAsync("merge")).AssertStored();
        (await asked.ConfirmAsync("merge")).AssertStored();
        Assert.Equal(180, (await api.StoredLotAsync(lot)).InStock);
    }

    [Fact]
    public async Task one_spring_fails_and_closing_with_scrap_says_that_the_whole_lot_goes()
    {
        var lot = await api.LotAsync(await api.ApprovedValveAsync());
        var report = (await api.InspectAsync(lot, force: 41)).Reports.Single();
        using var approver = await Visitor.SignInAsync(api, "approver");
        var page = await approver.OpenAsync(Links.Of("/report", report));

        var asked = await page.SendAsync("close", ("decision", "SCRAP"), ("reason", "Too stiff."));
        asked.AssertRefused($"100 pcs of lot {lot} will be scrapped.");
        Assert.Equal(LotStatus.Held, (await api.StoredLotAsync(lot)).Status);

        await api.RunAsync(new DisposeSprings(report, [new(Decision.Scrap, 1)], Quantity: 1));
        var narrowed = await asked.ConfirmAsync("close");
        narrowed.AssertRefused("The record has changed", $"1 pcs of lot {lot} will be scrapped.");
        Assert.DoesNotContain("100 pcs of lot", narrowed.Refusal);

        (await narrowed.ConfirmAsync("close")).AssertStored();
        (await narrowed.ConfirmAsync("close")).AssertStored();
        Assert.Equal(99, (await api.StoredLotAsync(lot)).InStock);
    }

    [Fact]
    public async Task a_report_that_was_narrowed_meanwhile_is_not_closed_even_if_nothing_is_scrapped()
    {
        var lot = await api.LotAsync(await api.ApprovedValveAsync());
        var report = (await api.RunAsync(new RaiseNonconformance("Burrs.", lot))).Number;
        using var approver = await Visitor.SignInAsync(api, "approver");
        var page = await approver.OpenAsync(Links.Of("/report", report));
        await api.RunAsync(new DisposeSprings(report, [new(Decision.Rework, 5)], Quantity: 5));

        var refused = await page.SendAsync("close", ("decision", "REWORK"), ("reason", "Deburr them all."));

        refused.AssertRefused("The record has changed");
        Assert.Equal([report], (await api.StoredLotAsync(lot)).OpenReports);
    }

    [Fact]
    public async Task lifting_a_hold_that_returns_springs_to_the_supplier_says_that_their_wire_is_rejected()
    {
        var lot = await api.LotAsync(await api.ApprovedValveAsync());
        var raise = new RaiseNonconformance("Seams.", lot) { Characteristics = [Nonconformance.Wire] };
        var report = (await api.RunAsync(raise)).Number;
        await api.RunAsync(new DisposeSprings(report, [new(Decision.ReturnToSupplier, 100)]), Role.Approver);
        await api.RunAsync(new AssignAction(report, "Claim.", "inspector", new(2099, 1, 1)));
        using var approver = await Visitor.SignInAsync(api, "approver");
        var page = await approver.OpenAsync(Links.Of("/report", report));
        var wire = WireLot.IdOf((await api.StoredLotAsync(lot)).WireLot);

        var asked = await page.SendAsync("lift", ("reason", "The lorry is here."));
        asked.AssertRefused($"100 pcs of lot {lot} will go back to the supplier.", "Their wire will be rejected");
        Assert.NotEqual(WireStatus.Rejected, (await api.LoadAsync<WireLot>(wire)).Status);

        (await asked.ConfirmAsync("lift")).AssertStored();
        Assert.Equal(WireStatus.Rejected, (await api.LoadAsync<WireLot>(wire)).Status);
    }

    [Theory]
    [InlineData("HOLD", LotStatus.Held)]
    [InlineData("FINISH", LotStatus.Open)]
    public async Task an_approver_who_makes_a_part_obsolete_must_say_what_becomes_of_its_lots(
        string fate,
        LotStatus then
    )
    {
        var part = await api.ApprovedValveAsync();
        var lot = await api.LotAsync(part);
        using var approver = await Visitor.SignInAsync(api, "approver");
        var page = await approver.OpenAsync(Links.Of("/part", part, ("tab", "revisions")));

        var refused = await page.SendAsync("obsolete", ("reason", "No orders."));
        Assert.NotNull(refused.FaultOf("lots"));
        (await refused.SendAsync("obsolete", ("lots", fate))).AssertStored();

        Assert.Equal(then, (await api.StoredLotAsync(lot)).Status);
    }
}
