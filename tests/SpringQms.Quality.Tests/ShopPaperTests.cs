using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;
using SpringQms.Calculations;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Papers;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Store;
using SpringQms.Quality.WireLots;
using UglyToad.PdfPig;

namespace SpringQms.Quality.Tests;

public class ShopPaperTests(Plant plant) : IClassFixture<Plant>
{
    [Fact]
    public void times_are_the_plants_with_their_offset()
    {
        var moment = new DateTimeOffset(2026, 12, 31, 21, 30, 0, TimeSpan.Zero);

        Assert.Equal("2026-12-31 21:30:00 UTC", In(null).Of(moment));
        Assert.Equal("2027-01-01 02:30:00 UTC+5", In("Asia/Yekaterinburg").Of(moment));
        Assert.Equal("2027-01-01 03:00:00 UTC+05:30", In("Asia/Kolkata").Of(moment));
        Assert.Equal(
            new DateTimeOffset(2026, 7, 1, 22, 0, 0, TimeSpan.Zero).AddTicks(-1),
            In("Europe/Berlin").Plant.EndOf(new(2026, 7, 1))
        );

        static CardWords In(string zone) => new(Language.En) { Plant = new(TimeZone: zone) };
    }

    [Fact]
    public async Task details_that_would_spoil_a_paper_are_refused()
    {
        var wrong = new DescribePlant("why", TimeZone: "MSK+2", WebAddress: "javascript:alert(1)", Logo: Logo()[..60]);

        Assert.Equal(["UNREADABLE", "UNREADABLE", "UNREADABLE"], await plant.RefusedAsync(Admin, wrong));
    }

    [Fact]
    public async Task a_certificate_names_plant_and_customer_and_gives_the_range_of_the_readings_that_count()
    {
        await plant.DoAsync(Admin, new DescribePlant("why", "Spring Works", TimeZone: "asia/omsk", Logo: Logo()));
        await plant.DoAsync(Admin, new ChangeSettings("The details outlive this."));
        var lot = await plant.DoAsync(
            Inspector,
            new OpenLot((await plant.ApprovedAsync()).Number, Unique("L"), "W-1", 100)
            {
                Customer = "Engine Works",
                Order = "O-7",
            }
        );
        var withdrawn = await plant.InspectAsync(lot, Read("outerDiameter", 38.31));
        await plant.DoAsync(Inspector, new WithdrawInspection(withdrawn.Updated.Version, "why") { Lot = lot.Number });
        lot = await ReleaseAsync(lot);

        using var pdf = PdfDocument.Open(
            await plant.ReadAsync(session => Papers.CertificateAsync(session, lot, Language.En, Cancellation))
        );
        var first = Squeezed(pdf.GetPage(1).Text);

        Assert.All(["SpringWorks", "EngineWorks", "O-7", "38.3…38.938.45…38.73/10met", "UTC+6", "QCstamp"], text =>
            Assert.Contains(text, first)
        );
        Assert.Single(pdf.GetPage(1).GetImages());
    }

    [Fact]
    public async Task the_set_up_sheet_is_of_the_revision_in_force_and_of_its_route()
    {
        var part = await plant.ApprovedAsync();
        var proposed = await SheetAsync(shop => shop.SetupAsync(part, null, 1000));
        await plant.RouteAsync(
            part.Number,
            new OperationDraft(OperationKind.CoilingOnMandrel, "Lathe 2", [new("mandrelDiameter", 26.5, 26.5, 26.5)])
        );
        var untried = part.Drawing with { TechnicalRequirements = "Inspect for cracks." };
        part = await plant.StepAsync(Technologist, new ReviseDrawing(untried, "why"));

        Assert.Contains("Mandrel,mm26.426.4provenbythetrial", proposed);
        Assert.Contains("911.3", proposed);
        Assert.Contains(
            "Lathe2Mandrel,mm26.526.5thetechnologist's",
            await SheetAsync(shop => shop.SetupAsync(part, null, null))
        );
        Assert.Matches(
            @"notforproduction.*26\.49fromtrialsofsimilarsprings,notproven.*NOTAPPROVED",
            await SheetAsync(shop => shop.SetupAsync(part, 2, null))
        );
    }

    [Fact]
    public async Task the_set_up_sheet_and_the_traveller_give_the_other_equipment_and_the_longest_wait()
    {
        const string baking = "Oven1orOven2within4hofthepreviousoperation";
        var part = await plant.ApprovedAsync();
        await plant.RouteAsync(
            part.Number,
            new(OperationKind.Coating, "Bath"),
            new(OperationKind.Baking, "Oven 1") { OtherEquipment = ["Oven 2"], LongestWaitHours = 4 }
        );
        var lot = await plant.LotAsync(part);

        Assert.Contains(baking, await SheetAsync(shop => shop.SetupAsync(part, null, null)));
        Assert.Contains(baking, await SheetAsync(shop => shop.TravellerAsync(lot, null)));
    }

    [Fact]
    public async Task a_traveller_gives_the_set_up_for_each_wire_lot_or_says_that_it_is_not_measured()
    {
        var coarse = Valve.Compression(spring => spring with { WireDiameter = "4,5±0,1" });
        var part = await plant.ApprovedAsync(coarse with { ProcessTolerances = null });
        var (thin, thick, unknown) = ("SET-THIN", "SET-THICK", "SET-UNKNOWN");
        await plant.DoAsync(Inspector, new RegisterWireLot(thin, new("H1", 4.42, 160, UnitSystem.Kgf)));
        await plant.DoAsync(Inspector, new RegisterWireLot(thick, new("H2", 4.58, 160, UnitSystem.Kgf)));
        var opening = new OpenLot(part.Number, Unique("L"), thin, 100) { MoreWireLots = [thick, unknown] };
        var lot = await plant.DoAsync(Inspector, opening);

        var printed = await PrintAsync(shop => shop.TravellerAsync(lot, null));

        using var pdf = PdfDocument.Open(printed);
        var text = Squeezed(pdf.GetPage(1).Text);
        Assert.Equal((Conclusion.Fit, 0), (part.Conclusion, part.Reports.Count));
        Assert.InRange(LengthFor(thin, "4.42"), 64.5, 66);
        Assert.InRange(LengthFor(thick, "4.58"), 62, 63.5);
        Assert.Contains($"Wirelot{unknown}hasnotbeenmeasured", text);

        double LengthFor(string wire, string size) =>
            double.Parse(
                Regex.Match(text, $@"{wire}measures{size}mm.*?Freelength:([\d.]+)±").Groups[1].Value,
                CultureInfo.InvariantCulture
            );
    }

    [Fact]
    public async Task a_label_and_a_traveller_say_when_their_lot_may_not_go()
    {
        var lot = await plant.InspectAsync(await plant.LotAsync(), Read("outerDiameter", 45));

        Assert.Contains("NOTRELEASED", await SheetAsync(shop => shop.LabelAsync(lot, 25, "https://qms.example/lot")));
        Assert.Contains("HELD", await SheetAsync(shop => shop.TravellerAsync(lot, null)));
    }

    [Fact]
    public async Task a_pack_says_what_it_lacks_and_declares_nothing_that_was_not_shown()
    {
        var part = await plant.ApprovedAsync(Valve with { TechnicalRequirements = "No burrs." });
        var lot = await ReleaseAsync(await plant.LotAsync(part, Unique("W")));

        using var pack = new ZipArchive(new MemoryStream(await PrintAsync(shop => shop.PackAsync(lot))));

        Assert.All(
            [
                "Acontrolplan:",
                "figuresofthecertificateforwirelot",
                "characteristic7:Noburrs.",
                "capabilityindex:Outerdiameter",
                "INCOMPLETE",
            ],
            lack => Assert.Contains(lack, TextOf("00-contents.pdf"))
        );
        Assert.Contains("requirementsmetnotshown", TextOf("01-warrant.pdf"));
        Assert.Contains("Thesecharacteristicshavenoresult:6,7.", TextOf("04-first-article.pdf"));
        Assert.Contains("2ViewOuterdiameter,mmØ38.5+0.4/-0.2Final:38.45;38.6;38.7met", TextOf("04-first-article.pdf"));

        string TextOf(string name)
        {
            using var bytes = new MemoryStream();
            pack.GetEntry(name).Open().CopyTo(bytes);
            using var pdf = PdfDocument.Open(bytes.ToArray());
            return Squeezed(string.Concat(pdf.GetPages().Select(page => page.Text)));
        }
    }

    [Fact]
    public async Task a_failed_gauges_readings_are_in_no_capability()
    {
        var (part, gauge) = (await plant.ApprovedAsync(), await plant.GaugeAsync());
        var lot = await plant.LotAsync(part);
        await plant.InspectAsync(lot, Read("outerDiameter", 38.4, 38.6));
        await plant.InspectAsync(lot, Read("outerDiameter", 38.8, 38.8) with { Gauge = gauge.Number });
        await plant.DoAsync(Inspector, new RecordCalibration(gauge.Number, plant.Clock.Today(), Passed: false));

        var study = await plant.ReadAsync(session =>
            session.CapabilityAsync(part, "outerDiameter", new(), Cancellation)
        );

        Assert.Equal((2, 38.5), (study.Value.Count, study.Value.Mean));
    }

    private static string Squeezed(string text) => text.Replace(" ", "");

    private static byte[] Logo()
    {
        using var image = new Image<Rgba32>(120, 40, Color.Navy);
        using var file = new MemoryStream();
        image.SaveAsPng(file);
        return file.ToArray();
    }

    private async Task<Lot> ReleaseAsync(Lot lot)
    {
        await plant.InspectAsync(lot, Read("outerDiameter", 38.45, 38.6, 38.7));
        await plant.InspectAsync(lot, [.. ValveLoaded, Read("wireDiameter", 4.5), Read("totalCoils", 8.5)]);
        return await plant.DoAsync(Inspector, new ReleaseLot { Lot = lot.Number });
    }

    private Task<byte[]> PrintAsync(Func<ShopPapers, Task<byte[]>> print) =>
        plant.ReadAsync(session => print(new(session, Language.En, Cancellation)));

    private async Task<string> SheetAsync(Func<ShopPapers, Task<byte[]>> print)
    {
        using var pdf = PdfDocument.Open(await PrintAsync(print));
        return Squeezed(Assert.Single(pdf.GetPages()).Text);
    }
}
