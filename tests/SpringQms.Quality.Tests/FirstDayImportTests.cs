using System.Text;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Units;
using SpringQms.Documents.FirstDay;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.FirstDay;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;
using SpringQms.Quality.Tests.RealSprings;
using SpringQms.Quality.Users;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Tests;

[Collection(nameof(Shop))]
public sealed class FirstDayImportTests(Shop shop)
{
    private const string Password = "a password of my own";
    private const string Gauges = "Инв. №;Наименование;Вид;Диапазон;Цена деления;Дата поверки;Годен до";
    private const string Wire =
        "Wire lot;Supplier;Grade;Diameter;Weight;Date;Heat;Actual diameter;Rm, MPa;Grounds for accepting";
    private const string Lots = "Партия;Деталь;Кол-во;Проволока;Операция;Контроль;Документ;Дата";

    private readonly Plant plant = shop.Plant;
    private readonly string own = Unique("X")[..12];

    [Fact]
    public async Task gauges_come_in_once_and_a_later_calibration_does_not_make_the_file_differ()
    {
        var file = Csv(
            Gauges,
            $"{own}1;Штангенциркуль ШЦ-I;штангенциркуль;0-150 мм;0,05;03.02.2020;03.02.2021",
            $"{own}2;МИП-100;force tester;0,1…1 кН;0,001;2020-02-03;31/12/2020",
            $"{own}3;Шаблон;;;;;",
            "Итого: 3"
        );

        Assert.Equal(3, (await ImportAsync(Inspector, file)).OrThrow().Stored);
        var tester = await plant.LoadAsync<Gauge>(Gauge.IdOf($"{own}2"));
        Assert.Equal(new(GaugeKind.ForceTester, 100, 1000, 1, UnitSystem.Newton), tester.Specification);
        Assert.Equal((new DateOnly(2020, 12, 31), "list.csv"), (tester.DueOn, tester.Updated.File.Name));

        await plant.DoAsync(Inspector, new RecordCalibration($"{own}1", new(2021, 2, 1), true, new(2022, 2, 1)));
        var again = (await ImportAsync(Inspector, file)).OrThrow();
        Assert.Equal((0, 3), (again.Stored, again.Preview.Count(RowStanding.Unchanged)));
    }

    [Fact]
    public async Task a_preview_in_russian_writes_dates_and_figures_in_russian_and_leaves_names_alone()
    {
        await ImportAsync(Inspector, Csv(Gauges, $"{own}1;Скоба 1.5;штангенциркуль;0-150;0.05;2020-02-03;2021-02-03"));
        var file = Csv(Gauges, $"{own}1;Скоба 1.5;штангенциркуль;0-150;0.1;2020-02-03;2031-02-03");

        var preview = await plant.Service<Commands>().PreviewFirstDayAsync(file, null, Inspector, Cancellation);

        var row = Assert.Single(preview.OrThrow().Rows);
        Assert.Matches(
            @"Скоба 1\.5 .*: 0,1 .*: 03\.02\.2020 .*: 03\.02\.2031$",
            string.Join(' ', row.Cells.Select(cell => cell.Ru))
        );
        Assert.Equal(
            [("0,05", "0,1"), ("03.02.2021", "03.02.2031")],
            row.Differences.Select(cell => (cell.Stored.Ru, cell.InRow.Ru))
        );
    }

    [Fact]
    public async Task a_row_that_differs_or_is_faulty_stops_the_file_unless_it_is_left_out()
    {
        await ImportAsync(Inspector, Csv(Gauges, $"{own}1;Скоба;;;;03.02.2020;03.02.2021"));
        var file = Csv(
            Gauges,
            $"{own}1;Скоба;;;;03.02.2020;03.02.2031",
            $"{own}2;Скоба;;;;03.02.2020;03.02.2019",
            $"{own}3;Скоба;;;;;"
        );

        var refused = await ImportAsync(Inspector, file);

        Assert.Collection(
            refused.Faults.Select(fault => fault.Cause.En),
            cause =>
                Assert.Contains("Next due on: the saved record has 2021-02-03, but the file has 2031-02-03", cause),
            cause => Assert.StartsWith("cell G3 \"Годен до\": a passed calibration", cause)
        );
        Assert.Null(await plant.LoadAsync<Gauge>(Gauge.IdOf($"{own}3")));
        Assert.Equal(1, (await ImportAsync(Inspector, file, skipsFaulty: true)).OrThrow().Stored);
        Assert.Null(await plant.LoadAsync<Gauge>(Gauge.IdOf($"{own}2")));
        Assert.Equal(new(2021, 2, 3), (await plant.LoadAsync<Gauge>(Gauge.IdOf($"{own}1"))).DueOn);
    }

    [Theory]
    [InlineData(Gauges, "G;Скоба;;;;03/02/2020;03.02.2021", "AMBIGUOUS", "cell F2")]
    [InlineData(Gauges, "G;Скоба;;;;;03.02.2021", "REQUIRED", "cell F2")]
    [InlineData(Gauges, "G;МИП;force tester;0…100;;;", "AMBIGUOUS", "cell D2")]
    [InlineData(Gauges, "G;ШЦ;calliper;0…100 N;;;", "CONTRADICTION", "cell D2")]
    [InlineData(Gauges, "G;ШЦ;ruler;;;;", "UNREADABLE", "cell C2")]
    [InlineData(Gauges, "G;ШЦ;;;;;\ng ;ШЦ;;;;;", "DUPLICATE", "cell A2")]
    [InlineData(Wire, "W;Mill;65Г;3;250;03.02.2020;;;;не принята, брак", "CONTRADICTION", "cell J2")]
    [InlineData(Wire, "W;Mill;65Г;3;1,250;03.02.2020;;;;", "AMBIGUOUS", "cell E2")]
    [InlineData(Wire, "W;Mill;65Г;3;250;03.02.2020;H1;;1700;", "REQUIRED", "cell H2")]
    [InlineData(Wire, "W;Mill;65Г;3 ±0.02;250;03.02.2020;H1;3.2;1700;Journal 4", "WIRE_UNSUITABLE", "cell J2")]
    [InlineData(Lots, "L;P;1,000;W;;;МЛ 1;03.02.2020", "AMBIGUOUS", "cell C2")]
    [InlineData(Lots, "L;No such part;10;W;все;;МЛ 1;03.02.2020", "NOT_FOUND", "cell B2")]
    public async Task a_fault_names_its_cell(string header, string rows, string code, string cell)
    {
        var preview = await plant
            .Service<Commands>()
            .PreviewFirstDayAsync(Csv(header, rows), null, Inspector, Cancellation);

        var fault = Assert.Single(preview.OrThrow().Rows[0].Faults);
        Assert.Equal((code, cell), (fault.Code, fault.Cause.En[..cell.Length]));
    }

    [Theory]
    [InlineData("Логин;Роль;Пароль\nqc;ОТК;12345", "passwords are never imported")]
    [InlineData("Партия;Деталь;Количество\nL;P;10", "also needs these columns: Wire lot; Earlier document")]
    [InlineData("Colour;Taste\nred;sweet", "no row of recognised column headings")]
    public async Task a_header_that_will_not_do_refuses_the_file(string text, string cause) =>
        Assert.Contains(cause, Assert.Single((await ImportAsync(Admin, Csv(text))).Faults).Cause.En);

    [Fact]
    public async Task equipment_has_a_row_for_each_check()
    {
        var file = Csv(
            "Оборудование;Вид;Проверка;Дата проверки;Срок",
            $"{own};печь;Равномерность;03.02.2020;03.08.2020",
            $"{own};печь;Термопара;;"
        );

        Assert.Equal(2, (await ImportAsync(Technologist, file)).OrThrow().Stored);

        var furnace = await plant.LoadAsync<EquipmentItem>(EquipmentItem.IdOf(own));
        Assert.Equal(["Равномерность", "Термопара"], furnace.Details.Checks);
        Assert.Equal(new(2020, 8, 3), Assert.Single(furnace.Checks).Entry.DueOn);
        Assert.Equal(0, (await ImportAsync(Technologist, file)).OrThrow().Stored);
    }

    [Fact]
    public async Task a_workbook_brings_lots_with_their_wire_and_leaves_the_users_to_an_admin()
    {
        var part = shop.Opening().PartNumber;
        var file = Workbook(
            (
                "Задел",
                [
                    Lots,
                    $"{own}1;{part};500 шт;{own};отпуск;;МЛ 7;03.02.2020",
                    $"{own}2;{part};20;{own};все;окончательный;МЛ 8;03.02.2020",
                ]
            ),
            ("Sheet2", [Wire, $"{own};Mill;51ХФА;4,5;310,5;01.02.2020;H-1;4,51;1600;Journal 4"]),
            ("People", ["Login;Roles", $"{own};Inspector"]),
            ("Notes", ["Ask the storekeeper."])
        );

        var preview = await plant.Service<Commands>().PreviewFirstDayAsync(file, null, Inspector, Cancellation);
        Assert.Equal(
            [RowStanding.New, RowStanding.New, RowStanding.New, RowStanding.ForAnotherRole],
            preview.OrThrow().Rows.Select(row => row.Standing)
        );
        Assert.Contains("\"Notes\"", Assert.Single(preview.Value.Notes).En);
        Assert.Empty(await plant.HistoryAsync(WireLot.IdOf(own)));

        Assert.Equal(3, (await ImportAsync(Inspector, file)).OrThrow().Stored);
        var wire = await plant.LoadAsync<WireLot>(WireLot.IdOf(own));
        var tempered = await plant.EvidenceAsync(Lot.IdOf($"{own}1"));
        Assert.Equal((WireStatus.Accepted, 310.5), (wire.Status, wire.Receipt.Weight));
        Assert.Equal([new(LotPlace.Waiting, Shop.Setting, 500)], tempered.Ledger);
        Assert.NotNull(tempered.Lot.WireFit);
        await plant.DoAsync(Inspector, new ReleaseLot { Lot = $"{own}2" });
        Assert.Equal(3, (await ImportAsync(Inspector, file)).OrThrow().Preview.Count(RowStanding.Unchanged));
        Assert.Equal(1, (await ImportAsync(Admin, file)).OrThrow().Stored);
        Assert.Equal("FORBIDDEN", (await ImportAsync(Operator, file)).Faults[0].Code);
    }

    [Fact]
    public async Task an_imported_user_gets_in_only_by_their_latest_code_and_only_once()
    {
        var authenticator = plant.Service<Authenticator>();
        var file = Csv("Логин;ФИО;Роли", $"{own};Контролёр смены;ОТК, оператор");
        var first = Assert.Single((await ImportAsync(Admin, file)).OrThrow().Invitations).Code;
        Assert.False((await authenticator.SignInAsync(own, first, Cancellation)).IsAccepted);
        Assert.Empty((await ImportAsync(Admin, file)).OrThrow().Invitations);

        var renewal = new RenewInvitations([own]);
        var second = (await plant.DoAsync(Admin, renewal)).Invitations[0].Code;

        Assert.False(await AcceptsAsync(own, first));
        Assert.True(await AcceptsAsync(own, second.Replace('-', ' ').ToLowerInvariant()));
        Assert.False(await AcceptsAsync(own, second));
        Assert.True((await authenticator.SignInAsync(own, Password, Cancellation)).IsAccepted);
        Assert.Equal(["OUT_OF_ORDER"], await plant.RefusedAsync(Admin, renewal));
        Assert.Equal([Role.Inspector, Role.Operator], (await plant.LoadAsync<User>(User.IdOf(own))).Roles);
    }

    [Fact]
    public async Task a_code_ends_after_two_weeks_and_when_its_user_is_disabled()
    {
        var late = await plant.DoAsync(Admin, new InviteUser($"{own}1", [Role.Operator]));
        var dismissed = await plant.DoAsync(Admin, new InviteUser($"{own}2", [Role.Operator]));
        await plant.DoAsync(Admin, new ChangeUser(dismissed.Name, IsEnabled: false));
        await plant.DoAsync(Admin, new ChangeUser(dismissed.Name, IsEnabled: true));
        var inTwoWeeks = new Authenticator(
            plant.Service<Marten.IDocumentStore>(),
            new ShiftedClock { Shift = TimeSpan.FromDays(14) }
        );

        Assert.False(await AcceptsAsync(dismissed.Name, dismissed.Code));
        Assert.False((await inTwoWeeks.AcceptInvitationAsync(late.Name, late.Code, Password, Cancellation)).IsAccepted);
        Assert.True(await AcceptsAsync(late.Name, late.Code));
    }

    private static SheetFile Csv(params string[] lines) =>
        new("list.csv", Encoding.UTF8.GetBytes(string.Join('\n', lines)));

    private static SheetFile Workbook(params (string Name, string[] Lines)[] sheets) =>
        new("lists.xls", XmlWorkbook.Of(sheets));

    private async Task<bool> AcceptsAsync(string name, string code) =>
        (await plant.Service<Authenticator>().AcceptInvitationAsync(name, code, Password, Cancellation)).IsAccepted;

    private Task<Result<ImportedFirstDay>> ImportAsync(Actor actor, SheetFile file, bool skipsFaulty = false) =>
        plant.Service<Commands>().ImportFirstDayAsync(file, new(SkipFaulty: skipsFaulty), actor, Cancellation);
}
