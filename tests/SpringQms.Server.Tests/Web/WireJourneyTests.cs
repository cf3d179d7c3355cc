using System.Net;
using System.Text;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Users;
using SpringQms.Quality.WireLots;
using UglyToad.PdfPig;

namespace SpringQms.Server.Tests.Web;

/// <summary>The incoming inspection through its pages. Class 2 wire of 3 mm is held to ±0.03 mm (GOST 9389-75).</summary>
[Collection(nameof(FormsOverHttp))]
public sealed class WireJourneyTests(RunningApi api, TestPostgres postgres)
{
    [Fact]
    public async Task every_slip_in_a_delivery_is_corrected_and_the_history_shows_both_values()
    {
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        using var approver = await Visitor.SignInAsync(api, "approver");
        const string page = "/wire-lot?number=IN-1";
        await ReceiveAsync(inspector, "IN-1", "2021-03-05", ("measurement.diameter", "30,1"));
        Assert.Contains("Measured size: 30.1 mm; required: 2.97…3.03 mm.", await TextAsync(inspector, page));
        Assert.Contains("IN-1", await TextAsync(approver, "/"));

        await SendAsync(inspector, page, "correct-5", ("measurement.diameter", "3,01 мм"), ("reason", "A slip."));
        await SendAsync(inspector, page, "correct-receipt", ("receipt.weight", "0,52 т"), ("reason", "A slip."));
        await SendAsync(inspector, page, "certificate", ("certificate.heat", "H-71"), ("reason", "A slip."));
        await SendAsync(inspector, page, "supplier", ("supplier", "Right mill"), ("reason", "A slip."));
        await SendAsync(approver, page, "accept", ("reason", "It was a slip."), ("wasMistake", "true"));
        await SendAsync(
            inspector,
            page,
            "measure",
            ("measurement.tensileStrength", "1,65 ГПа"),
            ("measurement.units", "NEWTON")
        );
        Assert.Equal(WireStatus.Quarantined, await StatusAsync("IN-1"));
        await SendAsync(inspector, page, "withdraw", ("entryVersion", "12"), ("reason", "Another lot's."));
        await SendAsync(inspector, page, "accept");

        var history = await TextAsync(inspector, page);
        Assert.Equal(WireStatus.Accepted, await StatusAsync("IN-1"));
        Assert.Contains("3.01 mm · was: 30.1 mm", history);
        Assert.Contains("520 kg · was: 2021-03-05; Б-2 ГОСТ 9389-75; Ø 3 mm; 52 kg", history);
        Assert.Contains("heat H-71; 3.01 mm; 1700 MPa · was: heat H-17; 3.01 mm; 1700 MPa", history);
        Assert.Contains("Right mill · was: Mill", history);
        Assert.Contains("Accepted", await PrintedAsync("/papers/wire-label.pdf?number=IN-1"));
    }

    [Fact]
    public async Task rejected_wire_shows_in_the_journal_on_its_label_and_in_its_suppliers_rating()
    {
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        using var approver = await Visitor.SignInAsync(api, "approver");
        const string page = "/wire-lot?number=IN-2";
        await ReceiveAsync(inspector, "IN-2", "2021-04-30");
        await ReceiveAsync(inspector, "IN-3", "2021-05-01");
        await SendAsync(inspector, page, "report", ("description", "Rust."));
        Assert.Contains("IN-2/", await TextAsync(inspector, "/reports?status=OPEN"));
        Assert.Contains("IN-2/", await TextAsync(approver, "/"));
        await SendAsync(approver, page, "reject", ("reason", "Returned."));
        var closed = await api.Technologist.QueryAsync(
            "{ wireReports(filter: { status: CLOSED }) { nodes { number raised { description } } } }"
        );
        Assert.StartsWith("IN-2/", closed["nodes"].Each("number")[0]);

        var undone = await (await approver.OpenAsync(page)).SendAsync("accept", ("reason", "Cleaned."));
        var journal = await PrintedAsync("/papers/wire-journal.pdf?from=2021-04-01&to=2021-04-30");
        var quality = await approver.OpenAsync("/quality?from=2021-04-01&to=2021-05-01");
        var rating = quality.Html.QuerySelectorAll("tr").Single(row => row.Children[0].TextContent == "Mill");

        undone.AssertRefused("another approver or quality manager must accept it");
        Assert.All(["IN-2", "Rejected", "Rust.", "Returned.", "52kg"], words => Assert.Contains(words, journal));
        Assert.DoesNotContain("IN-3", journal);
        var label = await PrintedAsync("/papers/wire-label.pdf?number=IN-2&lang=ru");
        Assert.All(["Забракована", "РазмерпозаказуØ3мм"], words => Assert.Contains(words, label));
        Assert.Contains("Rejected", Encoding.UTF8.GetString(await FileAsync("/exports/deliveries.csv")));
        Assert.Equal(
            ["Mill", "2", "0", "1", "1", "0 %"],
            rating.Children.Select(cell => cell.FirstChild.TextContent.Trim())
        );
    }

    [Fact]
    public async Task what_a_gauge_measured_before_it_failed_is_accepted_only_with_a_reason()
    {
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        const string gauge = "/gauge?number=IN-G";
        await SendAsync(inspector, "/gauges", "register", ("number", "IN-G"), ("name", "Micrometer"));
        await SendAsync(
            inspector,
            gauge,
            "calibrate",
            ("on", "2021-01-01"),
            ("passed", "true"),
            ("dueOn", "2099-01-01")
        );
        await ReceiveAsync(
            inspector,
            "IN-4",
            "2021-06-01",
            ("measurement.diameter", "3"),
            ("measurement.gauge", "IN-G")
        );
        await SendAsync(inspector, gauge, "calibrate", ("on", "2021-07-01"), ("passed", "false"));

        var page = await inspector.OpenAsync("/wire-lot?number=IN-4");

        (await page.SendAsync("accept")).AssertRefused("is invalid: gauge IN-G has since failed a calibration");
        await SendAsync(inspector, "/wire-lot?number=IN-4", "uncertify", ("reason", "Of another coil."));
        var shown = await TextAsync(inspector, "/wire-lot?number=IN-4");
        Assert.Contains("these entries made with IN-G are invalid", shown);
        Assert.Contains("certificate has not been recorded", shown);
    }

    [Theory]
    [InlineData("from=2021-04-02&to=2021-04-01", "must not be before the start of the period")]
    [InlineData("from=soon&to=2021-04-01", "expected a date")]
    public async Task a_journal_needs_a_period(string period, string cause)
    {
        using var answer = await api.As(Role.Auditor).SendAsync(HttpMethod.Get, $"/papers/wire-journal.pdf?{period}");

        Assert.Equal(HttpStatusCode.BadRequest, answer.StatusCode);
        Assert.Contains(cause, await answer.Content.ReadAsStringAsync(Cancellation));
    }

    [Fact]
    public async Task the_rules_of_the_shop_are_switched_one_by_one_and_the_trail_names_them()
    {
        // Other tests of this collection open lots on wire that nobody has accepted.
        await using var own = await RunningApi.StartAsync(postgres);
        using var admin = await Visitor.SignInAsync(own, "admin");
        Assert.Contains(
            "A lot can be opened only with wire that has passed incoming inspection",
            await TextAsync(admin, "/first-day")
        );

        await SendAsync(admin, "/settings", "change", ("wireAcceptedFirst", "true"), ("reason", "An audit."));
        await SendAsync(admin, "/settings", "change", ("firstOffBeforeCoiling", "true"), ("reason", "An audit."));

        var rules = (await own.LoadAsync<PlantSettings>(PlantSettings.Key)).Rules;
        Assert.Equal(new() { WireAcceptedFirst = true, FirstOffBeforeCoiling = true }, rules);
        Assert.Contains(
            "A lot can be opened only with wire that has passed incoming inspection: Yes",
            await TextAsync(admin, "/settings")
        );
    }

    private static Task ReceiveAsync(Visitor visitor, string number, string day, params (string, string)[] more) =>
        SendAsync(
            visitor,
            "/wire-lots",
            "receive",
            [
                ("number", number),
                ("supplier", "Mill"),
                ("receipt.on", day),
                ("receipt.grade", "Б-2 ГОСТ 9389-75"),
                ("receipt.size", "3"),
                ("receipt.weight", "52"),
                ("certificate.heat", "H-17"),
                ("certificate.diameter", "3,01"),
                ("certificate.tensileStrength", "1700"),
                ("certificate.units", "NEWTON"),
                .. more,
            ]
        );

    private static async Task SendAsync(Visitor visitor, string page, string form, params (string, string)[] typed) =>
        (await (await visitor.OpenAsync(page)).SendAsync(form, typed)).AssertStored();

    private static async Task<string> TextAsync(Visitor visitor, string page) =>
        (await visitor.OpenAsync(page)).Html.QuerySelector("main").TextContent;

    private async Task<WireStatus> StatusAsync(string number) =>
        (await api.LoadAsync<WireLot>(WireLot.IdOf(number))).Status;

    private async Task<byte[]> FileAsync(string address)
    {
        using var answer = await api.As(Role.Auditor).SendAsync(HttpMethod.Get, address);
        return await answer.EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync(Cancellation);
    }

    /// <summary>Without spaces, which a PDF need not hold.</summary>
    private async Task<string> PrintedAsync(string address)
    {
        using var pdf = PdfDocument.Open(await FileAsync(address));
        return string.Concat(pdf.GetPages().Select(page => page.Text)).Replace(" ", "");
    }
}
