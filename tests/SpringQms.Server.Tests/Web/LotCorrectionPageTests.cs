using System.Globalization;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Tests.Web;

/// <summary>Each kind of a lot's entries is corrected on its own page.</summary>
[Collection(nameof(FormsOverHttp))]
public sealed class LotCorrectionPageTests(RunningApi api)
{
    [Fact]
    public async Task a_lots_quantity_and_other_wire_are_corrected()
    {
        var (lot, wire) = (await api.LotAsync(await api.RoutedValveAsync()), await api.CertifiedWireAsync());
        using var inspector = await Visitor.SignInAsync(api, "inspector");

        var page = await inspector.LotPageAsync(lot, "/amend");
        (
            await page.SendAsync("amend", ("quantity", "1 000"), ("moreWireLots", wire), ("reason", "Slip"))
        ).AssertStored();
        Assert.Equal(["Waiting for operation 010: 1000"], await inspector.PlacesAsync(lot));
        Assert.Equal([wire], (await api.StoredLotAsync(lot)).MoreWireLots);

        page = await inspector.LotPageAsync(lot, "/amend");
        (await page.SendAsync("amend", ("hasNoOtherWire", "true"), ("reason", "Another lot's."))).AssertStored();
        Assert.Single((await api.StoredLotAsync(lot)).WireLots);
    }

    [Fact]
    public async Task a_recount_to_fewer_springs_than_have_been_worked_on_is_asked_about()
    {
        var lot = await api.LotAsync(await api.RoutedValveAsync(), upTo: 20);
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        var page = await inspector.LotPageAsync(lot, "/amend");

        var asked = await page.SendAsync("amend", ("quantity", "10"), ("reason", "Recounted."));

        asked.AssertRefused("90 pcs will no longer be counted");
        (await asked.SendAsync("amend", ("confirmed", asked.SendsWhenTicked("confirmed")))).AssertStored();
        Assert.Equal(10, (await api.StoredLotAsync(lot)).Quantity);
    }

    [Fact]
    public async Task a_refusal_names_the_setting_and_adds_up_the_counts_and_a_report_shows_the_correction()
    {
        var lot = await api.LotAsync(await api.RoutedValveAsync(), upTo: 10);
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        var page = await inspector.OperationPageAsync(lot, 20);
        (string, string)[] heat = [("charge", $"{lot}/C"), ("value0", "4000")];

        (await page.SendAsync("record", ("charge", $"{lot}/C"), ("value0", "hot"))).AssertRefused("Temperature");
        (await page.SendAsync("record", [.. heat, ("scrapped", "3")])).AssertRefused("100 good and 3 scrapped");
        (await page.SendAsync("record", heat)).AssertStored();
        var entry = await inspector.EntryPageAsync(lot, $"{lot}/C");
        (await entry.SendAsync("correct", ("value0", "400"), ("reason", "A zero too many."))).AssertStored();

        var report = Assert.Single((await api.StoredLotAsync(lot)).OpenReports);
        Assert.Contains("A zero too many.", (await inspector.OpenAsync($"/report?number={report}")).Text);
    }

    [Fact]
    public async Task a_shipment_and_a_charge_number_are_corrected_after_everything_has_been_shipped()
    {
        var lot = (await api.ShippedLotAsync(await api.RoutedValveAsync())).Number;
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        var shipment = await inspector.EntryPageAsync(lot, "Springs shipped");
        (await shipment.SendAsync("correct", ("reason", "Nothing."))).AssertRefused("changes nothing");

        (await shipment.SendAsync("correct", ("quantity", "100"), ("order", ""), ("reason", "All."))).AssertStored();
        var tempering = await inspector.EntryPageAsync(lot, $"{lot}/C");
        (await tempering.SendAsync("correct", ("charge", $"{lot}/D"), ("reason", "Mistyped."))).AssertStored();

        var stored = await api.StoredLotAsync(lot);
        Assert.Equal(
            (LotStatus.Shipped, null, "N-1"),
            (stored.Status, stored.Shipments[0].Order, stored.Shipments[0].Document)
        );
        Assert.Equal(($"{lot}/D", 400), (stored.Operations[1].Charge, stored.Operations[1].Values[0].Value));
        Assert.Contains("corrected by", (await inspector.LotPageAsync(lot)).Text);

        shipment = await inspector.EntryPageAsync(lot, "Springs shipped");
        (await shipment.SendAsync("withdraw", ("reason", "It never left."))).AssertStored();
        (await shipment.SendAsync("withdraw", ("reason", "It never left."))).AssertStored();
        Assert.Equal(100, (await api.StoredLotAsync(lot)).InStock);
        Assert.Null((await inspector.OpenAsync(shipment.Address)).Html.QuerySelector("main form"));
    }

    [Fact]
    public async Task an_operator_corrects_the_counts_of_their_own_record_and_withdraws_it_but_not_anothers()
    {
        var lot = await api.LotAsync(await api.RoutedValveAsync(), upTo: 20);
        using var worker = await Visitor.SignInAsync(api, "operator");
        var anothers = await worker.EntryPageAsync(lot, "Operation recorded");
        (await anothers.SendAsync("correct", ("value0", "401"), ("reason", "Slip."))).AssertRefused("Only inspector");
        (await (await worker.OperationPageAsync(lot, 30)).SendAsync("record")).AssertStored();

        var own = await worker.EntryPageAsync(lot, "Operation recorded");
        (
            await own.SendAsync("correct", ("quantity", "93"), ("scrapped", "7"), ("reason", "Recounted."))
        ).AssertStored();
        Assert.Equal(["Finished: 93", "Scrapped: 7"], await worker.PlacesAsync(lot));

        (await own.SendAsync("withdraw", ("reason", "Too early."))).AssertRefused("The record has changed");
        (await (await worker.OpenAsync(own.Address)).SendAsync("withdraw", ("reason", "Too early."))).AssertStored();
        Assert.Equal(["Waiting for operation 030: 100"], await worker.PlacesAsync(lot));
    }

    [Fact]
    public async Task one_reading_is_corrected_and_its_report_waits_for_an_approver()
    {
        var lot = await api.LotAsync(await api.RoutedValveAsync(), upTo: 30);
        await api.InspectAsync(lot, force: 73.6);
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        var page = await inspector.EntryPageAsync(lot, "Lot inspected");
        Assert.EndsWith("spring 2: 73.6 kgf", page.Html.QuerySelector("[value='force2/2']").TextContent);

        var asked = await page.SendAsync(
            "correct-reading",
            ("reading", "force2/2"),
            ("value", "376"),
            ("reason", "Slip")
        );
        asked.AssertRefused("spring 2: 376 kgf");
        (await asked.SendAsync("correct-reading", ("value", "37,6"))).AssertStored();

        var corrected = await inspector.OpenAsync(page.Address);
        Assert.EndsWith("spring 1: 37.8 kgf", corrected.Html.QuerySelector("[value='force2/1']").TextContent);
        Assert.EndsWith("spring 2: 37.6 kgf", corrected.Html.QuerySelector("[value='force2/2']").TextContent);
        Assert.Equal(LotStatus.Held, (await api.StoredLotAsync(lot)).Status);
    }

    [Fact]
    public async Task an_inspection_is_entered_late_has_its_stage_time_and_counts_corrected_and_is_withdrawn()
    {
        var lot = await api.LotAsync(await api.RoutedValveAsync());
        var yesterday = new DateTimeOffset(DateTime.UtcNow.Date.AddDays(-1));
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        var form = await inspector.LotPageAsync(lot, "/inspection");
        (string, string)[] late = [("surface.checked", "2"), ("surface.failed", "0"), ("measuredAt", Typed(yesterday))];
        (await form.SendAsync("record", late)).AssertStored();
        Assert.Equal(yesterday, (await api.StoredLotAsync(lot)).Sittings.Single().MeasuredAt);

        var page = await inspector.EntryPageAsync(lot, "Lot inspected");
        (string, string)[] right = [("stage", "FIRST_OFF"), ("measuredAt", Typed(yesterday.AddHours(3)))];
        (await page.SendAsync("correct", [.. right, ("surface.checked", "20"), ("reason", "Slips.")])).AssertStored();

        var stored = (await api.StoredLotAsync(lot)).Sittings.Single();
        Assert.Equal(
            (InspectionStage.FirstOff, yesterday.AddHours(3), 20),
            (stored.Stage, stored.MeasuredAt, stored.Attributes.Single().Checked)
        );
        (
            await (await inspector.OpenAsync(page.Address)).SendAsync("withdraw", ("reason", "Wrong lot."))
        ).AssertStored();
        Assert.True((await api.StoredLotAsync(lot)).Sittings.Single().IsWithdrawn);

        static string Typed(DateTimeOffset moment) => moment.ToString("yyyy-MM-ddTHH:mm", CultureInfo.InvariantCulture);
    }

    [Fact]
    public async Task a_wrong_decision_on_shipped_springs_is_replaced()
    {
        var lot = (await api.ShippedLotAsync(await api.RoutedValveAsync())).Number;
        await api.RunAsync(new RaiseNonconformance("Rust.", lot));
        await api.RunAsync(new JudgeShipments(ShipmentJudgement.Accept, "Fit.") { Lot = lot }, Role.Approver);
        using var approver = await Visitor.SignInAsync(api, "approver");

        var page = await approver.EntryPageAsync(lot, "Decision on shipped springs");
        (await page.SendAsync("correct", ("decision", "RECALL"), ("reason", "The wrong line."))).AssertStored();

        Assert.True((await api.StoredLotAsync(lot)).IsRecalled);
    }
}
