using System.Text;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace SpringQms.Server.Tests.Web;

[Collection(nameof(DemoSite))]
public sealed class FileJourneyTests(DemoSite site) : IAsyncDisposable
{
    public ValueTask DisposeAsync() => site.LeaveAsync();

    [Fact]
    public async Task a_strange_sheet_is_assigned_once_and_then_read_by_its_mapping_everywhere()
    {
        var inspector = await OpenAsync("FILE-L1");
        await inspector.Box("readings.1.totalCoils").FillAsync("8.5");
        await inspector.UploadAsync(
            "sheet",
            "a.csv",
            "Cecha;Wymagane;Zmierzono\nWymiar A;38,5;38,62\nH0;64;64,1\n"u8.ToArray()
        );
        await inspector.ShowsAsync("does not say that it holds readings", ".refusal");
        await PointAsync(inspector, "Zmierzono", "Measured values");
        await PointAsync(inspector, "Wymiar A", "Outer diameter");

        await inspector.GetByRole(AriaRole.Button, new() { Name = "Wymagane" }).PressAsync("Enter");
        await inspector.LookAsync("sheet-meanings");
        await inspector.Keyboard.PressAsync("Escape");
        await inspector.LookAsync("sheet-grid");
        await PointAsync(inspector, "Wymagane", "Nominal");
        await Expect(inspector.Box("readings.1.outerDiameter")).ToHaveValueAsync("38.62");
        await Expect(inspector.Box("readings.1.totalCoils")).ToHaveValueAsync("8.5");
        await inspector.SendAsync("record");

        var next = new
        {
            name = "b.csv",
            base64 = Convert.ToBase64String("Cecha;Wymagane;Zmierzono\nWymiar A;38,5;39,4\nH0;64;64\n"u8),
        };
        var imported = await site.As("INSPECTOR")
            .QueryAsync(
                """mutation ($file: SheetUploadInput!) { importInspection(lot: "FILE-L1", file: $file) { result { lot { status } } } }""",
                new { file = next }
            );
        Assert.Equal("HELD", (string)imported["result"]["lot"]["status"]);
    }

    [Fact]
    public async Task a_curve_needs_its_zero_and_a_difference_of_a_curve_or_a_journal_needs_an_answer()
    {
        var inspector = await OpenAsync("FILE-L2");
        var curve = "Ход, мм;Сила, Н\n0;0\n10;170\n20;340\n30;510\n"u8.ToArray();

        await inspector.UploadAsync("sheet", "curve.csv", curve);
        await inspector.ShowsAsync("length at zero travel", ".refusal");
        await inspector.TypeInAsync("sheet", ("zeroAt", "64"));
        await inspector.UploadAsync("sheet", "curve.csv", [.. "Партия;B-18\n"u8, .. curve]);

        // 17 N/mm over the 21.7 mm to the working length.
        await Expect(inspector.Box("readings.1.force2")).ToHaveValueAsync("368.9");
        await inspector.ShowsAsync("the file names lot \"B-18\"", ".notice");
        await inspector.Form("record").EvaluateAsync("form => form.noValidate = true");
        await inspector.SendAsync("record");
        await inspector.ShowsAsync("Explanation: a value is required", ".refusal");
        await inspector.SendAsync("record", ("answer", "The tester kept the last lot"));
        await inspector.ShowsAsync("Explanation: The tester kept the last lot");
        await inspector.ShowsAsync("measured", "figure");
        await inspector.ShowsAsync("curve.csv");
        await inspector.LookAsync("lot-with-a-curve");

        await inspector.GotoAsync("/lots/journal");
        await inspector.UploadAsync("preview", "journal.csv", "Lot;De, mm;Result\nFILE-L2;38.65;NOK\n"u8.ToArray());
        await inspector.ShowsAsync("lot FILE-L2: cell C2", ".notice");
        await inspector.SendAsync("import", ("answer", "NOK was meant for the box"));
        await inspector.ShowsAsync("The readings are saved.");
        await inspector.GotoAsync("/lot?number=FILE-L2");
        await inspector.ShowsAsync("Explanation: NOK was meant for the box");

        await inspector.GotoAsync("/lots/journal");
        await inspector.UploadAsync("preview", "obcy.csv", "Seria;Wymiar C\nFILE-L2;38.71\n"u8.ToArray());
        await inspector.GetByRole(AriaRole.Button, new() { Name = "Seria" }).PressAsync("Enter");
        await inspector.Keyboard.TypeAsync("lot");
        await inspector.GoAsync(inspector.Locator("[data-apply]"));
        await PointAsync(inspector, "Wymiar C", "Outer diameter");
        await inspector.LookAsync("journal-grid");
        await inspector.UploadAsync("preview", "next.csv", "Seria;Wymiar C\nFILE-L2;38.73\n"u8.ToArray());
        await inspector.ShowsAsync("38.73", "section");
    }

    [Fact]
    public async Task a_registers_unread_numbers_are_acknowledged_before_it_is_stored()
    {
        var page = await site.SignInAsync("technologist");
        await page.GotoAsync("/parts/import");
        const string register =
            "Обозначение;Вид;Класс;Материал;d;Габарит;H0;n;n1;n3;H2;Цена;Ед\nFILE-P1;сжатия;II;Проволока II-2 ГОСТ 9389-75;2;20;50;8;10;1,5;35;17;кгс";
        await page.UploadAsync("preview", "register.csv", Encoding.UTF8.GetBytes(register));
        await page.GetByRole(AriaRole.Button, new() { Name = "Габарит" }).PressAsync("Enter");
        await page.Keyboard.TypeAsync("наружн диам");
        await page.LookAsync("register-preview");
        await page.GoAsync(page.Locator("[data-apply]"));

        await page.Form("import").EvaluateAsync("form => form.noValidate = true");
        await page.SendAsync("import");
        await page.ShowsAsync("Some numbers in the file are not read", ".refusal");
        await page.Form("import").Locator("[name=acknowledged]").CheckAsync();
        await page.SendAsync("import");

        await page.ShowsAsync("Added: 1.");
    }

    [Fact]
    public async Task a_watched_folder_takes_each_whole_file_once_and_sets_a_refused_one_aside()
    {
        await OpenAsync("FILE-L3");
        using var drop = new TemporaryFolder();
        Directory.CreateDirectory(drop.Path);
        const string description = "K0100 1\nK2002/1 Outer diameter\n",
            piece = "38.6\u00140\u0014\u0014\u0014#FILE-L3\n";
        string Dropped(string name) => Path.Combine(drop.Path, name);
        string[] Files(string folder) => Directory.Exists(Dropped(folder)) ? Directory.GetFiles(Dropped(folder)) : [];
        (string, string)[] token = [("SPRINGQMS_TOKEN", site.TokenOf("inspector"))];
        await using var watch = new Executable(
            ["import", "--watch", drop.Path, "--settle", "0.2"],
            site.Database,
            environment: token
        );

        await File.WriteAllTextAsync(Dropped("a.dfq"), description + piece, Client.Cancellation);
        await File.WriteAllTextAsync(Dropped("b.dfq"), description + piece, Client.Cancellation);
        await File.WriteAllTextAsync(Dropped("c.dfq"), description + piece + "38.", Client.Cancellation);
        await File.WriteAllTextAsync(Dropped("d.dfd"), description, Client.Cancellation);
        await File.WriteAllTextAsync(Dropped("d.dfx"), piece.Replace("38.6", "38.7"), Client.Cancellation);
        await Eventually.UntilAsync(
            () => Task.FromResult((Files("taken").Length, Files("refused").Length)),
            counts => counts == (4, 2)
        );

        Assert.Equal(0, await watch.StopAsync());
        Assert.Contains(
            "the file may be incomplete",
            await File.ReadAllTextAsync(
                Files("refused").Single(file => file.EndsWith(".txt", StringComparison.Ordinal)),
                Client.Cancellation
            )
        );
        var export = await (
            await site.As("AUDITOR").SendAsync(HttpMethod.Get, "/exports/measurements.dfq?lot=FILE-L3")
        ).Content.ReadAsByteArrayAsync(Client.Cancellation);
        var read = await site.As("AUDITOR")
            .RunAsync(
                "MeasurementFile",
                new { file = new { name = "a.dfq", base64 = Convert.ToBase64String(export) } }
            );
        Assert.Equal("""{"characteristics":[{"name":"Outer diameter","values":[38.6,38.7]}]}""", read.Text());
    }

    private static async Task PointAsync(IPage page, string heading, string meaning)
    {
        await page.GetByRole(AriaRole.Button, new() { Name = heading }).ClickAsync();
        await page.GetByRole(AriaRole.Radio, new() { Name = meaning }).CheckAsync();
        await page.GoAsync(page.Locator("[data-apply]"));
    }

    private async Task<IPage> OpenAsync(string lot)
    {
        await site.As("INSPECTOR")
            .DoAsync(
                "OpenLot",
                new
                {
                    number = await site.ApprovedValveAsync(),
                    lot,
                    wireLot = "DEMO-W1",
                    quantity = 10,
                }
            );
        var inspector = await site.SignInAsync("inspector");
        await inspector.GotoAsync($"/lot/inspection?number={lot}");
        return inspector;
    }
}
