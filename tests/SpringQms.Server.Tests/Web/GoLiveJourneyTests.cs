using System.Text;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Http;
using static Microsoft.Playwright.Assertions;

namespace SpringQms.Server.Tests.Web;

/// <summary>A working plant goes live: from a store with one admin to 400 live parts and a released lot.</summary>
[Collection(nameof(OnSecondDemoSite))]
public sealed class GoLiveJourneyTests(DemoSite site) : IAsyncDisposable
{
    private const int Parts = 400;
    private const string Password = RunningApi.Password;

    private static readonly string[] Families = ["Клапанные", "Нажимные", "Растяжения"];
    private static readonly string[] Attributes = ["surface", "squareness"];

    private readonly RunningApi api = new(site.Postgres) { Staff = [Role.Admin] };

    // The address of each form that a browser has posted, and the name of each that asked for a password.
    private readonly List<string> posted = [];
    private readonly List<string> signed = [];

    public async ValueTask DisposeAsync()
    {
        await site.LeaveAsync();
        await api.DisposeAsync();
    }

    [Fact]
    public async Task a_plant_of_400_parts_goes_live_in_15_forms_and_4_signatures()
    {
        await api.InitializeAsync();
        var codes = await SetUpAsync();
        var technologist = await WelcomeAsync("tech", codes);
        var approver = await WelcomeAsync("chief", codes);
        var inspector = await WelcomeAsync("qc", codes);

        await TakeStepAsync(technologist, "Import the drawings");
        await ImportAsync(technologist, "register.csv", Encoding.UTF8.GetBytes(Register()));
        await TakeStepAsync(approver, "Adopt the parts");
        await SignAsync(approver, "adopt", ("approval", "Order 12 of 2019"), ("reason", "Made for years."));
        foreach (var family in Families)
        {
            await DraftAsync(technologist, family);
        }

        await approver.GotoAsync(AddressOf("/families/approve"));
        Assert.DoesNotContain("still lacks", await approver.InnerTextAsync("main"));
        await SignAsync(approver, "approve");
        await TakeStepAsync(inspector, "Carry over the lots in progress and in stock");
        await ImportAsync(inspector, "lists.xls", Lists());
        await inspector.ShowsAsync("Rows saved: 6.");
        await InspectAndReleaseAsync(inspector);

        await using var store = api.Services.GetRequiredService<IDocumentStore>().QuerySession();
        var routes = await store.Query<ProcessRoute>().ToListAsync(Cancellation);
        var plans = await store.Query<ControlPlan>().ToListAsync(Cancellation);
        Assert.Equal(
            Parts,
            await store.Query<Part>().CountAsync(part => part.Status == PartStatus.Approved, Cancellation)
        );
        Assert.Equal(
            (Parts, Parts),
            (routes.Count(one => one.InForce is not null), plans.Count(one => one.InForce is not null))
        );
        Assert.Equal(LotStatus.Released, (await store.LoadAsync<Lot>(Lot.IdOf("2611"), Cancellation)).Status);

        // Each of the four people signs in once. Every other form counts, the previews too.
        var signIns = posted.ToLookup(path => path is "/sign-in" or "/welcome");
        Assert.Equal(4, signIns[true].Count());
        Assert.InRange(signIns[false].Count(), 1, 15);
        Assert.InRange(signed.Count, 1, 4);
        await inspector.GotoAsync(AddressOf("/"));
        await Expect(inspector.GetByRole(AriaRole.Link, new() { Name = "The first day" })).ToHaveCountAsync(0);
    }

    /// <summary>The drawings of the valve spring and of the tractor's extension spring, under 400 numbers.</summary>
    private static string Register()
    {
        const string header =
            "part number;family;name;kind;units;class;material;tensile strength;shear modulus;wire diameter;"
            + "outer diameter;free length;active coils;total coils;ground coils;preload length;preload force;"
            + "working length;working force;maximum length";
        const string valve =
            "Пружина;compression;kgf;II;51ХФА;155…170;8000;4,5 +0,03/-0,02;38,5 +0,4/-0,2;64*;6;8,5±0,2;1,5;"
            + "55,3;15,4±1,13;42,3;37,76±2,83;38*";
        const string extension =
            "Пружина;extension;kgf;II;Б-2-П-3 ГОСТ 9389-75;165…190;8000;3 +0,03/-0,02;22±0,75;128±10;31;;;;;"
            + "157,5;11,2±2,2;221";
        var rows = Enumerable
            .Range(0, Parts)
            .Select(index => $"ПР-{index};{Families[index % 3]};{(index % 3 == 2 ? extension : valve)}");
        return string.Join('\n', rows.Prepend(header));
    }

    private static byte[] Lists() =>
        XmlWorkbook.Of(
            (
                "СИ",
                [
                    "Инв. №;Наименование;Вид;Дата поверки;Годен до",
                    "17;ШЦ-I;штангенциркуль;03.02.2026;03.02.2099",
                    "18;МИП-100;force tester;03.02.2026;03.02.2099",
                ]
            ),
            ("Оборудование", ["Наименование;Вид", "Линия 1;прочее"]),
            (
                "Проволока",
                [
                    "Партия;Поставщик;Марка;Диаметр, мм;Масса, кг;Дата прихода;Плавка;Фактический диаметр;σв, МПа",
                    "Б-101;Метизный завод;51ХФА;4,5;310;12.01.2026;П-77;4,51;1600",
                ]
            ),
            (
                "Партии",
                [
                    "Партия;Деталь;Количество;Проволока;Операция;Контроль;Маршрутный лист;Дата",
                    "2611;ПР-0;3;Б-101;все;first-off;МЛ 2611;20.02.2026",
                    "2612;ПР-1;800;Б-101;10;first-off;МЛ 2612;21.02.2026",
                ]
            )
        );

    private static async Task ImportAsync(IPage page, string name, byte[] file)
    {
        await page.UploadAsync("preview", name, file);
        await AssertStoredAsync(page);
        await page.SendAsync("import");
        await AssertStoredAsync(page);
    }

    private static async Task AssertStoredAsync(IPage page)
    {
        var refusals = await page.Locator(".refusal[role=alert]").AllInnerTextsAsync();
        Assert.True(refusals is [], $"{page.Url}: {string.Join(' ', refusals)}");
    }

    private string AddressOf(string path) => new Uri(api.Address, path).AbsoluteUri;

    private async Task<IPage> VisitAsync(string path)
    {
        var page = await site.VisitAsync();
        page.Request += (_, request) =>
            posted.AddRange(request.Method == "POST" ? [new Uri(request.Url).AbsolutePath] : []);
        page.SetDefaultTimeout(90_000);
        await page.GotoAsync(AddressOf(path));
        return page;
    }

    /// <returns>The one-time codes, by the users' names.</returns>
    private async Task<Dictionary<string, string>> SetUpAsync()
    {
        var admin = await VisitAsync("/");
        await admin.SendAsync("sign-in", ("name", "admin"), ("password", Password));
        await admin.ShowsAsync("Steps done: 0 of 11.");
        await TakeStepAsync(admin, "Name the plant, and choose its time zone");
        await admin.SendAsync("describe", ("name", "Spring works"), ("timeZone", "Asia/Omsk"), ("reason", "Go live."));
        await TakeStepAsync(admin, "Decide on the stricter rules", isOnSamePage: true);
        await admin.SendAsync("change", ("reasonForUnproven", "true"), ("reason", "Go live."));
        await TakeStepAsync(admin, "Add the users");
        await ImportAsync(admin, "users.csv", "Логин;Роль\ntech;Технолог\nchief;Главный технолог\nqc;ОТК"u8.ToArray());
        await admin.LookAsync("one-time-codes");
        var slips = await admin.Locator(".slip code").AllTextContentsAsync();
        return slips.Chunk(2).ToDictionary(slip => slip[0], slip => slip[1]);
    }

    private async Task<IPage> WelcomeAsync(string name, Dictionary<string, string> codes)
    {
        var page = await VisitAsync("/welcome");
        await page.SendAsync("welcome", ("name", name), ("code", codes[name]), ("password", Password));
        return page;
    }

    private async Task TakeStepAsync(IPage page, string step, bool isOnSamePage = false)
    {
        await page.GotoAsync(AddressOf("/"));
        await page.FollowAsync("The first day");
        await (
            isOnSamePage ? page.GetByRole(AriaRole.Link, new() { Name = step }).ClickAsync() : page.FollowAsync(step)
        );
    }

    private async Task SignAsync(IPage page, string form, params (string Name, string Value)[] typed)
    {
        signed.Add(form);
        await page.SendAsync(form, [.. typed, ("password", Password)]);
        await AssertStoredAsync(page);
    }

    /// <summary>Fills in what the cards leave open: the equipment, and the limits of some settings.</summary>
    private async Task DraftAsync(IPage page, string family)
    {
        await page.GotoAsync(AddressOf(Links.Of("/family/edit", family)));
        var operations = page.Locator("fieldset:has([name$='.kind'] [selected]:not([value=INSPECTION]))");
        foreach (var equipment in await operations.Locator("[name$='.equipment']").AllAsync())
        {
            await equipment.FillAsync("Линия 1");
        }

        foreach (var setting in await page.Locator(".setting:has([name$='.name'][value]:not([value='']))").AllAsync())
        {
            var name = await setting.Locator("[name$='.name']").InputValueAsync();
            var (nominal, deviation) = name switch
            {
                "Temperature, °C" => (family == Families[2] ? "280" : "430", "10"),
                "Time at temperature, min" => ("30", "5"),
                "Hardness, HRC" => ("47", "2"),
                _ => ("", "0,2"),
            };
            await setting.Locator("[name$='.nominal']").FillAsync(nominal);
            await setting.Locator("[name$='.deviation']").FillAsync(deviation);
        }

        await page.SendAsync("draft");
        await AssertStoredAsync(page);
    }

    /// <summary>The lot was finished before the first day, and has its final inspection here.</summary>
    private async Task InspectAndReleaseAsync(IPage page)
    {
        (string Key, string Value, string Gauge)[] good =
        [
            ("outerDiameter", "38,6", "17"),
            ("force1", "15,4", "18"),
            ("force2", "37,8", "18"),
        ];
        var gauges = good.Select(reading => ($"readings.gauge.{reading.Key}", reading.Gauge));
        var readings =
            from reading in good
            from spring in Enumerable.Range(1, 3)
            select ($"readings.{spring}.{reading.Key}", reading.Value);
        var counts = Attributes.SelectMany(key => new[] { ($"{key}.checked", "3"), ($"{key}.failed", "0") });
        await page.GotoAsync(AddressOf("/lot/inspection?number=2611"));
        await page.SendAsync("record", [.. readings, .. gauges, .. counts]);
        await AssertStoredAsync(page);
        await page.GotoAsync(AddressOf("/lot?number=2611"));
        await page.GlanceAsync("go-live-lot");
        await SignAsync(page, "release");
    }
}
