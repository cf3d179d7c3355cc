using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Transfers;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Http;
using static SpringQms.Server.Tests.Web.LotSteps;

namespace SpringQms.Server.Tests.Web;

/// <summary>The forms that move a lot's springs, and what its page then shows.</summary>
[Collection(nameof(FormsOverHttp))]
public sealed class LotLedgerPageTests(RunningApi api)
{
    [Fact]
    public async Task a_lot_is_opened_on_two_wires_gets_a_third_and_has_a_report_on_one_of_them()
    {
        var lot = NewNumber("L");
        string[] wires = [await api.CertifiedWireAsync(), NewNumber("W"), await api.CertifiedWireAsync()];
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        using var worker = await Visitor.SignInAsync(api, "operator");
        var lots = await inspector.OpenAsync(Links.To("/lots", ("open", await api.RoutedValveAsync())));

        var asked = await lots.SendAsync(
            "open",
            ("lot", lot),
            ("quantity", "100"),
            ("wireLot", wires[0]),
            ("moreWireLots", wires[1])
        );
        asked.AssertRefused($"Nobody has named this before: {wires[1]}.");
        (await asked.SendAsync("open", ("confirmedNames", wires[1]))).AssertStored();
        (await (await worker.LotPageAsync(lot, "/wire")).SendAsync("add-wire", ("wireLot", wires[2]))).AssertStored();

        var page = await inspector.LotPageAsync(lot);
        Assert.Equal(wires, page.Html.QuerySelectorAll("dd a[href^='/wire-lot']").Select(link => link.TextContent));
        (await page.SendAsync("raise", ("description", "Seams."), ("wireLot", wires[2]))).AssertStored();
        var report = await inspector.OpenAsync(Links.Of("/report", (await api.StoredLotAsync(lot)).Reports.Single()));
        Assert.Equal(wires[2], report.Html.QuerySelector("dd a[href^='/wire-lot']").TextContent);
    }

    [Fact]
    public async Task a_permit_is_recorded_on_its_page_and_shown_on_the_lot_until_it_is_narrowed()
    {
        var part = await api.RoutedValveAsync();
        var (permit, lot) = (NewNumber("P"), await api.LotAsync(part, upTo: 30));
        using var approver = await Visitor.SignInAsync(api, "approver");
        await api.RunAsync(new RegisterPartner(PartnerKind.Customer, "Permit works"), Role.Approver);
        var list = await approver.OpenAsync(Links.To("/permits", ("partNumber", part)));

        var asked = await list.SendAsync(
            "record",
            ("number", permit),
            ("quantity", "60"),
            ("force2.upper", "420"),
            ("customer", "Permit works")
        );
        Assert.Contains("far beyond the drawing's", asked.Text);
        (await asked.SendAsync("record", ("force2.upper", "42"))).AssertStored();
        await api.InspectAsync(lot, force: 41.5);
        await api.RunAsync(new ReleaseLot { Lot = lot });
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        var released = await inspector.LotPageAsync(lot);
        Assert.Matches($@"The springs are covered by deviation permit\s+{permit}", released.Text);
        Assert.Equal("60", released.ValueOf("ship", "quantity"));
        Assert.Contains(permit, (await approver.OpenAsync(Links.Of("/customer", "PERMIT WORKS"))).Text);

        var correction = $$"""
            mutation { correctPermit(input: { number: "{{permit}}", characteristic: "force2", upper: 41, quantity: 60,
                                              reason: "Mistyped." }) { permit { status standing { left } } } }
            """;
        var corrected = (await api.As(Role.Approver).QueryAsync(correction))["permit"];
        Assert.Equal(("IN_FORCE", 60), ((string)corrected["status"], (int)corrected["standing"]["left"]));
        Assert.Contains("is 41.5, and must be 34.93…40.59", (await inspector.LotPageAsync(lot)).Text);
    }

    [Fact]
    public async Task a_sorted_lot_shows_the_set_up_of_each_wire_and_takes_the_sorters_counts()
    {
        var drawing = Valve.Renumbered() with
        {
            ProcessTolerances = new() { MeanDiameter = 0.2, FreeLength = 2 },
        };
        var part = drawing.PartNumber;
        await api.As(Role.Approver).ApproveAsync(await api.Technologist.PrepareAsync(drawing));
        var (lot, measured, unknown) = (NewNumber("L"), await api.CertifiedWireAsync(), NewNumber("W"));
        await api.RunAsync(new OpenLot(part, lot, measured, 5000) { MoreWireLots = [unknown] });
        using var inspector = await Visitor.SignInAsync(api, "inspector");

        var form = await inspector.LotPageAsync(lot, "/inspection");
        (await form.SendAsync("record", ("force2.checked", "5000"), ("force2.failed", "0"))).AssertStored();

        var page = (await inspector.LotPageAsync(lot)).Text;
        Assert.Contains($"Wire lot {measured} measures 4.52 mm. Outer diameter: 38.", page);
        Assert.Contains($"Wire lot {unknown} has not been measured", page);
        Assert.Contains("Approve a control plan that tests", (await inspector.OpenAsync(Links.Of("/plan", part))).Text);
        Assert.DoesNotContain("force2", (await api.StoredLotAsync(lot)).Unmeasured);
    }

    [Fact]
    public async Task operations_count_good_and_scrapped_springs_and_offer_those_that_wait()
    {
        var lot = await api.LotAsync(await api.RoutedValveAsync());
        using var worker = await Visitor.SignInAsync(api, "operator");

        var coiling = await worker.OperationPageAsync(lot, 10);
        Assert.Null(coiling.Html.QuerySelector("[name=place]"));
        (await coiling.SendAsync("record", ("quantity", "102"), ("scrapped", "3"))).AssertStored();
        var tempering = await worker.OperationPageAsync(lot, 20);
        Assert.Equal("102", tempering.ValueOf("record", "quantity"));
        Assert.Equal(
            ["Oven 1", "Oven 2"],
            tempering
                .Html.QuerySelectorAll("[name=equipment] + datalist option")
                .Select(one => one.GetAttribute("value"))
        );
        (string, string)[] tooHot = [("value0", "600"), ("charge", $"{lot}/1"), ("quantity", "40")];
        (await tempering.SendAsync("record", tooHot)).AssertStored();

        Assert.Equal(
            ["Scrapped: 3", "Set aside at operation 020: 40", "Waiting for operation 020: 62"],
            (await worker.PlacesAsync(lot)).Order()
        );
        var failed = (await worker.LotPageAsync(lot)).Html.QuerySelector("td:last-child > .bad + small");
        Assert.Contains("600", failed.TextContent);

        var again = await worker.OperationPageAsync(lot, 20);
        (string, string)[] anew = [("value0", "400"), ("charge", $"{lot}/2"), ("equipment", "Oven 9")];
        (await again.SendAsync("record", [.. anew, ("place", "SET_ASIDE 20"), ("quantity", "41")])).AssertRefused(
            "must be from 1 to 40"
        );
        (await again.SendAsync("record", [.. anew, ("place", "SET_ASIDE 20"), ("quantity", "40")])).AssertStored();
        Assert.Equal(new(LotPlace.SetAside, 20), (await api.StoredLotAsync(lot)).Operations[^1].From);
        Assert.Contains("done on Oven 9, which the route does not name", (await worker.LotPageAsync(lot)).Text);
    }

    [Fact]
    public async Task springs_go_to_a_subcontractor_and_come_back_by_count_and_certificate()
    {
        var lot = await api.LotAsync(await api.RoutedValveAsync(), upTo: 10);
        using var worker = await Visitor.SignInAsync(api, "operator");
        await SendAsync("Wrong works");
        var wrong = await worker.EntryPageAsync(lot, "Sent to a subcontractor");
        (await wrong.SendAsync("withdraw", ("reason", "Another lot."))).AssertStored();
        Assert.Equal(["Waiting for operation 020: 100"], await worker.PlacesAsync(lot));

        await SendAsync("Heat works");
        Assert.Contains("100 pcs have been with Heat works since", (await worker.LotPageAsync(lot)).Text);
        var receipt = $"receive-{(await api.StoredLotAsync(lot)).Dispatches.Single().Stamp.Version}";
        var page = await worker.OperationPageAsync(lot, 20);
        (string, string)[] counted = [("quantity", "70"), ("scrapped", "2"), ("certificate", "S-7"), ("value0", "405")];
        (await page.SendAsync(receipt, counted)).AssertStored();
        (await page.SendAsync(receipt, counted)).AssertStored();

        Assert.Equal(
            ["At a subcontractor for operation 020: 28", "Scrapped: 2", "Waiting for operation 030: 70"],
            (await worker.PlacesAsync(lot)).Order()
        );
        Assert.Contains("Certificate S-7", (await worker.LotPageAsync(lot)).Text);

        async Task SendAsync(string to) =>
            (await (await worker.OperationPageAsync(lot, 20)).SendAsync("send", ("subcontractor", to))).AssertStored();
    }

    [Fact]
    public async Task a_split_takes_the_chosen_place_and_both_pages_lead_to_each_other()
    {
        var (parent, child) = (await api.LotAsync(await api.RoutedValveAsync(), upTo: 20), NewNumber("L"));
        await api.RunAsync(new RecordOperation(30, Quantity: 60) { Lot = parent });
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        var lotPage = await inspector.LotPageAsync(parent);
        (await lotPage.SendAsync("raise", ("description", "Dropped."), ("place", "WAITING 30"))).AssertStored();

        var page = await inspector.LotPageAsync(parent, "/springs");
        (await page.SendAsync("split", ("newLot", child), ("quantity", "25"), ("place", "WAITING 30"))).AssertStored();

        Assert.Equal(["Waiting for operation 030: 25"], await inspector.PlacesAsync(child));
        Assert.Equal(["Finished: 60", "Waiting for operation 030: 15"], (await inspector.PlacesAsync(parent)).Order());
        Assert.Equal(child, await LinkAsync(parent, "Split off into lot"));
        Assert.Equal(parent, await LinkAsync(child, "Split off from lot"));
        var raised = await api.LoadAsync<Nonconformance>(
            Nonconformance.IdOf((await api.StoredLotAsync(parent)).Reports.Single())
        );
        var continued = await inspector.OpenAsync(Links.Of("/report", (await api.StoredLotAsync(child)).Reports[0]));
        Assert.Equal(40, raised.Quantity);
        Assert.Equal(raised.Number, continued.Html.QuerySelector("dd a[href^='/report']").TextContent);

        async Task<string> LinkAsync(string lot, string kind) =>
            (await inspector.LotPageAsync(lot)).Html.QuerySelector($"td:contains('{kind}') a").TextContent;
    }

    [Fact]
    public async Task the_page_says_whose_readings_count_and_why_others_do_not()
    {
        var (parent, child) = (await api.LotAsync(await api.RoutedValveAsync(), upTo: 20), NewNumber("L"));
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        await api.InspectAsync(parent);
        await api.RunAsync(new RecordOperation(30) { Lot = parent });
        Assert.Contains("before the springs' last operation: 2", (await inspector.LotPageAsync(parent)).Text);

        await api.InspectAsync(parent);
        await api.RunAsync(new SplitLot(child, 30) { Lot = parent });

        var page = await inspector.LotPageAsync(child);
        Assert.Equal(parent, page.Html.QuerySelector("small:contains('Checked in lot') a").TextContent);
        Assert.DoesNotContain("do not count", page.Text);
    }

    [Fact]
    public async Task returned_springs_hold_the_lot_and_a_wrong_return_is_withdrawn()
    {
        var lot = (await api.ShippedLotAsync(await api.RoutedValveAsync())).Number;
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        var page = await inspector.LotPageAsync(lot);

        (await page.SendAsync("return", ("quantity", "41"), ("reason", "Rust."))).AssertRefused("from 1 to 40");
        (await page.SendAsync("return", ("quantity", "15"), ("reason", "Rust."), ("document", "R-1"))).AssertStored();

        Assert.Contains("Returned by the customer: 15", await inspector.PlacesAsync(lot));
        var shown = await inspector.LotPageAsync(lot);
        Assert.Equal("Works", shown.Html.QuerySelector("table:contains('Returned by') td").TextContent);
        Assert.Equal(LotStatus.Held, (await api.StoredLotAsync(lot)).Status);

        var entry = await inspector.EntryPageAsync(lot, "Springs returned");
        (await entry.SendAsync("withdraw", ("reason", "Another lot's."))).AssertStored();
        Assert.Contains("Shipped: 40", await inspector.PlacesAsync(lot));
    }
}
