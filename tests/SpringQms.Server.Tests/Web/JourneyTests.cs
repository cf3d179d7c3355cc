using System.Text;
using SpringQms.Documents.Fields;
using SpringQms.Server.Platform.Http;
using UglyToad.PdfPig;
using static Microsoft.Playwright.Assertions;

namespace SpringQms.Server.Tests.Web;

[Collection(nameof(DemoSite))]
public sealed class JourneyTests(DemoSite site) : IAsyncDisposable
{
    public ValueTask DisposeAsync() => site.LeaveAsync();

    [Fact]
    public async Task three_users_take_a_part_from_the_form_to_a_signed_card()
    {
        const string number = "WEB/1 <b>&",
            name = "<script>alert(1)</script> пружина";
        var technologist = await site.SignInAsync("technologist");
        await technologist.FollowAsync("New part");
        await technologist.Locator("summary", new() { HasText = "Tolerances that the shop holds" }).ClickAsync();
        await technologist.TypeInAsync(
            "submit",
            [
                .. FieldSets
                    .Drawing.Write(Valve with { PartNumber = number, Name = name })
                    .Select(field => (field.Key, field.Value)),
            ]
        );

        // RTM 7.1 gives a working force of 37.73 kgf; the form shows it before anything is sent.
        await technologist.ShowsAsync("37.733", "#preview");
        await technologist.SendAsync("submit", ("spring.compression.activeCoils", "six"));
        await Expect(technologist.Box("spring.compression.activeCoils")).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(technologist.Box("name")).ToHaveValueAsync(name);
        await technologist.LookAsync("refused-drawing");
        await technologist.SendAsync("submit", ("spring.compression.activeCoils", "6,0"));
        await technologist.ShowsAsync(name, ".title");
        await technologist.FollowAsync("Record a trial coil");
        await technologist.SendAsync(
            "record",
            ("wireLot", "DEMO-W1"),
            ("mandrelDiameter", "26,4"),
            ("readings.1.outerDiameter", "38,8"),
            ("readings.1.freeLength", "66")
        );

        var inspector = await site.SignInAsync("inspector");
        await inspector.GotoAsync("/parts?search=web/1");
        await inspector.FollowAsync(number);
        await inspector.FollowAsync("Record the heat treatment");
        await inspector.SendAsync(
            "record",
            ("celsius", "260"),
            ("minutes", "30"),
            ("readings.1.outerDiameter", "38.5"),
            ("readings.1.freeLength", "65")
        );
        await inspector.FollowAsync("Record the load test");
        await inspector.LookAsync("load-test");
        await inspector.SendAsync(
            "record",
            ("before.1.freeLength", "65"),
            ("after.1.freeLength", "64,2"),
            ("after.1.force1", "15,4"),
            ("after.1.force2", "37,8")
        );

        // The technologist's page has stayed open all along.
        await technologist.ShowsAsync("Ready for approval", "h1");

        var approver = await site.SignInAsync("approver");
        await approver.FollowAsync(number);
        await approver.FollowAsync("Review and sign");
        await approver.SendAsync("sign", ("password", "not the password"));
        await approver.ShowsAsync("Nothing was signed");
        await approver.ShowsAsync("Ready for approval", "h1");
        await approver.SendAsync("sign", ("password", site.PasswordOf("approver")));
        await approver.ShowsAsync("Approved", "h1");

        var card = await approver.RunAndWaitForDownloadAsync(() => approver.GetByText("Card, PDF").ClickAsync());
        using var pdf = PdfDocument.Open(await card.PathAsync());
        var text = string.Join(' ', pdf.GetPages().SelectMany(page => page.GetWords()));
        Assert.Contains("Approved the card for production Approver (approver)", text);
        Assert.DoesNotContain("not signed", text);
    }

    [Fact]
    public async Task a_failed_inspection_holds_the_lot_until_its_report_is_closed()
    {
        var inspector = await site.SignInAsync("inspector");
        await inspector.GotoAsync(Links.Of("/part", await site.ApprovedValveAsync()));
        await inspector.FollowAsync("Open a lot");
        await inspector.SendAsync("open", ("lot", "WEB-L1"), ("wireLot", "DEMO-W1"), ("quantity", "1 000"));
        await inspector.FollowAsync("Record an inspection");

        // The band of the working force is 34.93 to 40.59 kgf, ends included.
        await inspector
            .Box("readings.1.force1")
            .PasteAsync("15,4\t37,7\r\n15,5\t40,59\r\n15,3\t37,9\r\n15,4\t38\r\n15,4\t38\r\n15,6\t40,6\r\n");
        await Expect(inspector.Locator("td[data-mark='▲'] input")).ToHaveAttributeAsync("name", "readings.6.force2");
        await inspector.Box("readings.1.outerDiameter").FocusAsync();
        await inspector.Keyboard.TypeAsync("38,5\n38,6\n");
        await Expect(inspector.Box("readings.3.outerDiameter")).ToBeFocusedAsync();
        await inspector.SetViewportSizeAsync(820, 1100);
        await inspector.LookAsync("inspection-on-a-tablet");
        await inspector.SendAsync("record", ("readings.gauge.force2", "DEMO-G2"), ("readings.1.totalCoils", "8,5"));
        await inspector.ShowsAsync("Held", "h1");
        await inspector.ShowsAsync("40.6 (+0.01)", "mark");

        await inspector.ShowsAsync("is 40.6, and must be", ".standing");
        await Expect(inspector.Locator(".badge:text-is('FIT')")).ToHaveCountAsync(0);

        await inspector.GoAsync(inspector.Locator(".standing .next a"));
        await inspector.SendAsync("cause", ("category", "MACHINE"), ("description", "The pitch tool had moved."));
        await inspector.SendAsync("assign", ("description", "Sort the lot."), ("dueOn", "2099-01-01"));
        var approver = await site.SignInAsync("approver");
        await approver.GotoAsync(inspector.Url);
        await approver.SendAsync("dispose", ("Decision.Scrap", "40"), ("Decision.UseAsIs", "960"));
        await approver.SendAsync("close", ("reason", "Sorted."));
        await approver.ShowsAsync("These corrective actions are open: 1.");
        await inspector.GotoAsync(inspector.Url);
        await inspector.SendAsync("complete-1", ("result", "40 springs were too stiff."));
        await approver.SendAsync("close");
        await approver.ShowsAsync("40 springs were too stiff.", ".conflict");
        await approver.GetByLabel("Yes, take 40 pcs out of the lot for good").CheckAsync();
        await approver.SendAsync("close");
        await approver.ShowsAsync("Closed", "h1");

        await inspector.FollowAsync("WEB-L1");
        await inspector.ShowsAsync("Scrapped: 40 pcs.", ".standing");
        await inspector.LookAsync("release");
        await inspector.SendAsync("release", ("password", "not the password"));
        await inspector.ShowsAsync("Open", "h1");
        await inspector.SendAsync("release", ("password", site.PasswordOf("inspector")));
        await inspector.ShowsAsync("Released", "h1");
        await inspector.ShowsAsync("Accepted by concession", "h1");
        await inspector.ShowsAsync("granted by Approver (approver)");
        await inspector.ShowsAsync("960", ".facts");
    }

    [Fact]
    public async Task a_reader_in_newtons_sees_and_types_newtons()
    {
        var inspector = await site.SignInAsync("inspector", "ru");
        await inspector.GotoAsync("/lot/inspection?number=DEMO-L5");
        await inspector.GoAsync(inspector.Locator("button[value=NEWTON]"));

        // 34.93 and 40.59 kgf at 9.80665 N each.
        await inspector.ShowsAsync("342,546…398,052", ".grid");
        await inspector.SendAsync("record", ("readings.1.force2", "372,6527"));
        await inspector.GoAsync(inspector.Locator("button[value=KGF]"));
        await Expect(inspector.Locator(".samples").First).ToHaveTextAsync("38");
    }

    [Fact]
    public async Task a_measurement_sheet_fills_the_grid_in_its_own_units()
    {
        var inspector = await site.SignInAsync("inspector");
        await inspector.GotoAsync("/lot/inspection?number=DEMO-L5");
        await inspector.UploadAsync(
            "sheet",
            "лист.csv",
            Encoding.UTF8.GetBytes("Образец;H0, мм;P2, Н\n1;64,1;370,5\n2;64,2;399\n")
        );

        await Expect(inspector.Box("readings.1.force2")).ToHaveValueAsync("370.5");
        await Expect(inspector.Locator("td[data-mark='▲'] input")).ToHaveAttributeAsync("name", "readings.2.force2");
    }

    [Fact]
    public async Task an_event_names_the_sheet_only_if_its_readings_were_left_as_they_were_and_a_lot_takes_a_sheet_once()
    {
        var (inspector, sheet) = (
            await site.SignInAsync("inspector"),
            Encoding.UTF8.GetBytes("H0, мм;P2, Н\n64,1;370,5\n")
        );
        await site.As("INSPECTOR")
            .DoAsync(
                "OpenLot",
                new
                {
                    number = await site.ApprovedValveAsync(),
                    lot = "WEB-L2",
                    wireLot = "DEMO-W1",
                    quantity = 10,
                }
            );

        await RecordAsync(("readings.1.force2", "371"));
        await RecordAsync(("readings.gauge.force2", "DEMO-G2"));
        await UploadAsync();
        await inspector.ShowsAsync("This file has already been imported into this lot.");
        await inspector.SendAsync("record");

        Assert.Equal(
            ["typed", $"лист.csv {Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(sheet))}"],
            await Sql.RunAsync(
                site.Database,
                """
                select coalesce((data #>> '{stamp,file,name}') || ' ' || (data #>> '{stamp,file,sha256}'), 'typed') from mt_events
                where stream_id = 'lot/WEB-L2' and data #>> '{stamp,cause}' = 'RecordInspection' order by version
                """
            )
        );

        async Task UploadAsync()
        {
            await inspector.GotoAsync("/lot/inspection?number=WEB-L2");
            await inspector.UploadAsync("sheet", "лист.csv", sheet);
        }

        async Task RecordAsync(params (string, string)[] changes)
        {
            await UploadAsync();
            await inspector.SendAsync("record", changes);
        }
    }

    [Theory]
    [InlineData("en")]
    [InlineData("ru")]
    public async Task a_designed_spring_is_taken_into_the_form_submitted_and_revised(string language)
    {
        var page = await site.SignInAsync("technologist", language);
        await page.GotoAsync("/design");
        await page.SendAsync(
            "design",
            ("spring.compression.preloadForce", "2"),
            ("spring.compression.workingForce", "8"),
            ("spring.compression.stroke", "30")
        );
        await Expect(page.Locator("figure polygon").First).ToBeAttachedAsync();
        await page.LookAsync("design-found");
        await page.GoAsync(page.Locator("td a").First);
        await page.GoBackAsync();
        await Expect(page.Box("spring.compression.stroke")).ToHaveValueAsync("30");
        await page.GoAsync(page.Locator("td a").First);
        await page.SendAsync("submit", ("partNumber", $"WEB-DESIGNED-{language}"));
        await Expect(page.Locator(".verdicts .badge").First).ToHaveClassAsync("badge good");

        await page.GoAsync(page.Locator(".actions a[href^='/parts/edit?number']"));
        await page.SendAsync(
            "submit",
            ("spring.compression.activeCoils", "21"),
            ("spring.compression.totalCoils", "22,5"),
            ("reason", "Stiffer.")
        );
        await page.GoAsync(page.Locator("a[href$='tab=revisions']"));
        await page.ShowsAsync("Stiffer.");
        await Expect(page.Locator("td.compared", new() { HasTextRegex = new("^21$") })).ToBeVisibleAsync();
        await page.LookAsync("revisions-compared");
    }

    [Theory]
    [InlineData("en")]
    [InlineData("ru")]
    public async Task an_import_is_previewed_and_stores_nothing_until_faulty_rows_are_left_out(string language)
    {
        var register = $"""
            part number,kind,units,class,material,wire diameter,outer diameter,free length,active coils,total coils,ground coils,working length
            WEB-I1-{language},compression,kgf,II,Проволока II-2 ГОСТ 9389-75,2,20,50,8,10,1.5,35
            WEB-I2-{language},compression,kgf,II,Проволока II-2 ГОСТ 9389-75,two,20,50,8,10,1.5,35
            """;
        var page = await site.SignInAsync("technologist", language);
        await page.GotoAsync("/parts/import");
        await page.UploadAsync("preview", "register.csv", Encoding.UTF8.GetBytes(register));
        await page.ShowsAsync("F3", ".table:not(.pointed) tbody");
        await page.LookAsync("import-preview");
        await page.SendAsync("import");
        await page.ShowsAsync("F3", ".refusal");
        Assert.Equal(404, (await page.APIRequest.GetAsync($"/part?number=WEB-I1-{language}")).Status);

        await page.Box("skip").CheckAsync();
        await page.SendAsync("import");
        await page.GotoAsync($"/part?number=WEB-I1-{language}&tab=history");
        await page.ShowsAsync("register.csv");
    }

    [Fact]
    public async Task the_plant_records_its_wire_gauges_and_materials()
    {
        var inspector = await site.SignInAsync("inspector");
        await inspector.GotoAsync("/wire-lots");
        await inspector.SendAsync(
            "register",
            ("number", "WEB-W1"),
            ("certificate.heat", "H-7"),
            ("certificate.diameter", "4,51"),
            ("certificate.tensileStrength", "1600"),
            ("certificate.units", "NEWTON")
        );
        await inspector.ShowsAsync("1600 MPa", ".facts");
        await inspector.GotoAsync("/gauges");
        await inspector.SendAsync("register", ("number", "WEB-G1"), ("name", "Micrometer"));
        await inspector.ShowsAsync("not calibrated");
        await inspector.SendAsync("calibrate", ("on", "2020-01-01"), ("passed", "true"), ("dueOn", "2099-01-01"));
        await inspector.ShowsAsync("2099-01-01", "tbody");

        var technologist = await site.SignInAsync("technologist");
        await technologist.GotoAsync("/materials/edit");
        await technologist.SendAsync(
            "define",
            ("name", "WEB-M1"),
            ("source", "Invented"),
            ("shearModulus", "7 900"),
            ("wires[0].diameter", "1…3"),
            ("wires[0].tensileStrength", "150")
        );
        await technologist.GotoAsync("/materials?material=WEB-M1&wireDiameter=2");
        await technologist.ShowsAsync("7900", "tbody");
    }
}
