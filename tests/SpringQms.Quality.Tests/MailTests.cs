using Marten;
using Microsoft.Extensions.DependencyInjection;
using SpringQms.Calculations;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Mail;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.PeriodicTests;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Users;
using SpringQms.Quality.WireLots;
using Wolverine.Runtime;

namespace SpringQms.Quality.Tests;

/// <summary>Each test has a store and a mail server of its own, since everyone with a role is told.</summary>
public sealed class MailTests(TestPostgres postgres) : IAsyncDisposable
{
    private readonly MailServer server = new();
    private Plant plant;

    [Fact]
    public async Task people_are_told_of_what_waits_for_them_as_they_chose_and_never_of_their_own_acts()
    {
        server.Start();
        await OpenAsync();
        await plant.DoAsync(Admin, new DescribePlant("Set up.", WebAddress: "https://qms.plant.example"));
        await HireAsync(Approver, Language.Ru);
        await HireAsync(Inspector);
        await HireAsync(Technologist);
        await HireAsync(
            QualityManager,
            Language.En,
            new(MailTopic.Holds, MailFrequency.Never),
            new(MailTopic.Recalls, MailFrequency.Daily)
        );
        var lots = new ShippedLots(plant);

        var part = await plant.TrialAsync(await plant.SubmitAsync());
        var toSign = await server.MailToAsync("approver@plant.example");
        Assert.Equal($"Карта детали {part.Number}, редакция 1, ждёт вашей подписи", toSign.Subject);
        Assert.Contains(
            $"https://qms.plant.example/part/approval?number={Uri.EscapeDataString(part.Number)}",
            toSign.TextBody
        );

        var lot = await lots.ShipAsync(await lots.ReleasedAsync(await plant.ApproveAsync(part)), 100);
        var report = await plant.DoAsync(Inspector, new RaiseNonconformance("Stains.", lot.Number));
        await plant.DoAsync(Approver, new JudgeShipments(ShipmentJudgement.Recall, "Rust.") { Lot = lot.Number });
        await plant.DoAsync(
            Inspector,
            new AssignAction(report.Number, "Dry them.", Technologist.Name, new(2099, 1, 31))
        );
        await plant.DoAsync(Inspector, new AssignAction(report.Number, "Sort them.", Inspector.Name, new(2099, 1, 31)));

        var letters = await SettledAsync();
        var ofLot = $"lot {lot.Number}, part {part.Number},";
        Assert.Equal(
            [
                $"Lot {lot.Number} of part {part.Number} is held by report {report.Number}",
                $"Shipped springs of {ofLot} are in doubt",
                $"The card of part {part.Number}, revision 1, waits for your signature",
            ],
            HeadlinesOf(letters, Approver)
        );
        Assert.Equal([$"Shipped springs of {ofLot} are recalled"], HeadlinesOf(letters, Inspector));
        var assigned = Assert.Single(server.To("technologist@plant.example"));
        Assert.Equal($"You are given an action in {report.Number}, due on 2099-01-31", assigned.Subject);
        Assert.Equal(
            [$"Shipped springs of {ofLot} are in doubt", $"Shipped springs of {ofLot} are recalled"],
            HeadlinesOf(letters, QualityManager)
        );
        Assert.All(letters.Where(letter => letter.UserId == User.IdOf(QualityManager.Name)), letter =>
            Assert.True(letter.IsDigest)
        );
    }

    [Fact]
    public async Task whoever_fails_a_gauge_is_not_told_of_the_holds_that_the_program_then_makes()
    {
        server.Start();
        await OpenAsync();
        await HireAsync(Approver);
        await HireAsync(Inspector);
        var gauge = await plant.GaugeAsync();
        var lot = await plant.LotAsync();
        await plant.InspectAsync(lot, [.. ValveTreated.Select(one => one with { Gauge = gauge.Number })]);

        var today = new PlantDetails().DayOf(plant.Clock.GetUtcNow());
        await plant.DoAsync(Inspector, new RecordCalibration(gauge.Number, today, Passed: false));

        var letters = await SettledAsync();
        Assert.Contains(HeadlinesOf(letters, Approver), headline =>
            headline.StartsWith($"Lot {lot.Number}", StringComparison.Ordinal)
        );
        Assert.Empty(HeadlinesOf(letters, Inspector));
    }

    [Fact]
    public async Task a_term_is_told_of_once_in_the_mornings_letter_however_many_servers_and_days_there_are()
    {
        server.Start();
        await OpenAsync();
        using var second = plant.BuildHost(plant.Database);
        await second.StartAsync(Cancellation);
        await HireAsync(Inspector);
        var today = new PlantDetails().DayOf(plant.Clock.GetUtcNow());
        await plant.DoAsync(Inspector, new RegisterGauge("SOON", "Calliper"));
        await plant.DoAsync(Inspector, new RecordCalibration("SOON", today, Passed: true, today.AddDays(10)));
        await plant.DoAsync(Inspector, new RegisterGauge("LATER", "Calliper"));
        await plant.DoAsync(Inspector, new RecordCalibration("LATER", today, Passed: true, today.AddDays(200)));

        await RoundsAsync();

        var letter = Assert.Single(await LettersAsync());
        const string scheduled =
            "select execution_time from wolverine.wolverine_incoming_envelopes where status = 'Scheduled'";
        var at = Assert.Single(
            await plant.ReadAsync(session => session.QueryAsync<DateTimeOffset>(scheduled, Cancellation))
        );
        Assert.Equal(letter.DueAt, at, TimeSpan.FromMinutes(4));
        Assert.Equal(TimeSpan.FromHours(7), letter.DueAt.TimeOfDay);

        plant.Clock.Shift += TimeSpan.FromDays(20);
        await RoundsAsync();
        var mail = await server.MailToAsync("inspector@plant.example");
        Assert.Contains($"The calibration of gauge SOON (Calliper) is due on {today.AddDays(10):O}.", mail.TextBody);
        Assert.DoesNotContain("LATER", mail.TextBody);
        await SettledAsync();
        await RoundsAsync();
        Assert.Equal([letter.Id], (await LettersAsync()).Select(one => one.Id));
        Assert.Single(server.Offered);
        await second.StopAsync(Cancellation);

        Task RoundsAsync() =>
            Task.WhenAll(
                plant.Service<MailRound>().MakeAsync(Cancellation),
                second.Services.GetRequiredService<MailRound>().MakeAsync(Cancellation)
            );
    }

    [Fact]
    public async Task a_complaint_its_deadlines_actions_checks_and_tests_are_each_told_of_once()
    {
        server.Start();
        await OpenAsync();
        await HireAsync(QualityManager);
        await HireAsync(Technologist);
        var today = new PlantDetails().DayOf(plant.Clock.GetUtcNow());
        var soon = today.AddDays(1);
        var part = await plant.SubmitAsync();
        var opening = new OpenComplaint("Broken springs.")
        {
            Customer = "Engine works",
            PartNumber = part.Number,
            Quantity = 3,
        };
        var number = (await plant.DoAsync(QualityManager, opening)).Number;
        await plant.DoAsync(QualityManager, new NameTeam(number, Technologist.Name));
        await plant.DoAsync(
            QualityManager,
            new AssignComplaintAction(number, default, "Sort.", Technologist.Name, soon)
        );
        await plant.DoAsync(Inspector, new RegisterEquipment("Furnace 1", new(EquipmentKind.Furnace, ["Survey"])));
        await plant.DoAsync(Inspector, new RecordEquipmentCheck("Furnace 1", "Survey", today, Passed: true, soon));
        var yearly = new TestDetails(PeriodicTestKind.Fatigue, new(part.Number), EveryMonths: 12);
        await plant.DoAsync(Technologist, new DefinePeriodicTest("Endurance", yearly));
        await plant.DoAsync(Inspector, new RecordTestResult("Endurance", today.AddDays(-350), true, "Report 7"));

        await plant.Service<MailRound>().MakeAsync(Cancellation);
        await plant.Service<MailRound>().MakeAsync(Cancellation);

        var letters = await SettledAsync();
        string[] due =
        [
            $"Containment for {number} is due on {soon:O}",
            "Periodic test “Endurance” falls due, and lots will not be released without it",
            $"The check “Survey” of Furnace 1 is due on {soon:O}",
        ];
        Assert.Equal(due, HeadlinesOf(letters, QualityManager));
        Assert.Equal(
            [
                .. due,
                $"You are given an action in {number}, due on {soon:O}",
                $"You are in the team for {number} (Engine works)",
                $"Your action in {number} is due on {soon:O}, and is not done",
            ],
            HeadlinesOf(letters, Technologist)
        );
    }

    [Fact]
    public async Task a_message_that_is_delivered_to_two_servers_at_once_sends_one_mail()
    {
        server.Start();
        await OpenAsync();
        using var second = plant.BuildHost(plant.Database);
        await second.StartAsync(Cancellation);
        await HireAsync(Approver);
        var letter = Letter.Begin(User.IdOf(Approver.Name), isDigest: false, plant.Clock.GetUtcNow(), new());
        letter = letter with { Items = [new(Text.Untranslated("Once"), null, "/")] };
        await plant.Service<IDocumentStore>().BulkInsertAsync([letter], cancellation: Cancellation);

        await Task.WhenAll(
            from runtime in new[]
            {
                plant.Service<IWolverineRuntime>(),
                second.Services.GetRequiredService<IWolverineRuntime>(),
            }
            from copy in Enumerable.Range(0, 3)
            select new MessageBus(runtime).InvokeAsync(new SendLetter(letter.Id, letter.Turn), Cancellation)
        );

        Assert.Single(server.Offered);
        await second.StopAsync(Cancellation);
    }

    [Fact]
    public async Task a_mail_server_that_is_away_defers_and_hangs_gets_the_same_mail_in_the_end()
    {
        await OpenAsync(timeout: TimeSpan.FromSeconds(2));
        await HireAsync(Approver);
        var log = plant.Service<MailLog>();
        await plant.DoAsync(Inspector, new RegisterWireLot("W-1"));
        await plant.DoAsync(Inspector, new ReportWire("Rust.") { Number = "W-1" });

        var id = (await FailsWithAsync("connection to the mail server failed")).Id;
        server.Mood = MailMood.Deferring;
        server.Start();
        await FailsWithAsync("451 try again later");
        server.Mood = MailMood.Hanging;
        await log.ResendAsync(Admin, id, Cancellation);
        await FailsWithAsync("did not answer in time");
        server.Mood = MailMood.Accepting;
        await log.ResendAsync(Admin, id, Cancellation);

        await SettledAsync();
        Assert.NotEmpty(server.Received);
        Assert.InRange(server.Offered.Count, 2, 100);
        Assert.Equal([$"{id}@plant.example"], server.Offered.Select(mail => mail.MessageId).Distinct());
        Assert.Single(server.Offered.Select(mail => (mail.Date, mail.TextBody)).Distinct());
        Assert.Empty((await log.FailedAsync(Admin, 10, Cancellation)).Value.Items);

        async Task<LoggedLetter> FailsWithAsync(string cause) =>
            await Eventually.UntilAsync(
                async () => (await log.FailedAsync(Admin, 10, Cancellation)).Value.Items.SingleOrDefault(),
                letter => letter?.Cause.En.Contains(cause, StringComparison.Ordinal) == true
            );
    }

    [Fact]
    public async Task without_a_mail_server_nothing_is_queued()
    {
        plant = new(postgres);
        await plant.InitializeAsync();
        await HireAsync(Approver);
        await plant.DoAsync(Inspector, new RegisterWireLot("W-1"));

        await plant.DoAsync(Inspector, new ReportWire("Rust.") { Number = "W-1" });

        const string announced =
            "select id from wolverine.wolverine_incoming_envelopes where message_type <> 'source-changed'";
        Assert.Empty(await Sql.RunAsync(plant.Database, announced));
        Assert.Empty(await LettersAsync());
    }

    public async ValueTask DisposeAsync()
    {
        await plant.DisposeAsync();
        server.Dispose();
    }

    private async Task OpenAsync(TimeSpan? timeout = null)
    {
        plant = new(postgres)
        {
            Mail = new()
            {
                Host = "127.0.0.1",
                Port = server.Port,
                Security = MailSecurity.None,
                From = "qms@plant.example",
                Timeout = timeout ?? TimeSpan.FromSeconds(45),
            },
        };
        await plant.InitializeAsync();
    }

    private async Task HireAsync(Actor person, Language? language = null, params TopicChoice[] topics)
    {
        await plant.DoAsync(
            Admin,
            new InviteUser(person.Name, person.Roles) { Email = $"{person.Name}@plant.example" }
        );
        await plant.DoAsync(person, new ChooseMail(person.Name, Language: language, Topics: topics));
    }

    private Task<IReadOnlyList<Letter>> LettersAsync() =>
        plant.ReadAsync(session => session.Query<Letter>().ToListAsync(Cancellation));

    /// <summary>The letters, once every event has been heard and every letter that is due has been sent.</summary>
    private async Task<IReadOnlyList<Letter>> SettledAsync()
    {
        const string waiting = "select id from wolverine.wolverine_incoming_envelopes where status = 'Incoming'";
        await Eventually.UntilAsync(() => Sql.RunAsync(plant.Database, waiting), ids => ids.Count == 0);
        return await Eventually.UntilAsync(LettersAsync, letters =>
            letters.All(letter =>
                letter is { State: LetterState.Sent } or { IsDigest: true, State: LetterState.Gathering }
            )
        );
    }

    private static string[] HeadlinesOf(IEnumerable<Letter> letters, Actor reader) =>
        [
            .. from letter in letters
            where letter.UserId == User.IdOf(reader.Name)
            from item in letter.Items
            orderby item.Headline.En
            select item.Headline.En,
        ];
}
