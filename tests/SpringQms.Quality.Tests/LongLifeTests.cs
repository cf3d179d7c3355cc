using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Documents.Exports;
using SpringQms.Documents.Registers;
using SpringQms.Quality.Importing;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Tests;

public class LongLifeTests(Plant plant) : IClassFixture<Plant>
{
    private const string Password = "correct horse battery";

    [Fact]
    public async Task a_lots_commands_do_not_read_the_notes_of_other_lots()
    {
        var part = await plant.ApprovedAsync();
        await plant.LotAsync(part);
        await plant.LotAsync(part);
        const string edit =
            "update mt_events set data = jsonb_set(data, '{status}', $3::jsonb) where stream_id = $1 and version = $2";
        await plant.TamperAsync(edit, part.Id, part.Version + 1, "\"UNREADABLE\"");

        var held = await plant.InspectAsync(await plant.LotAsync(part), Read("outerDiameter", 45));
        await plant.DoAsync(Approver, new CloseNonconformance(held.Reports[0], Decision.Scrap, "why"));

        await plant.TamperAsync(edit, part.Id, part.Version + 1, "\"OPEN\"");
        Assert.Empty((await plant.VerifyAsync()).In(part.Id));
        Assert.Equal(3, (await plant.LoadAsync<Part>(part.Id)).Lots.Count);
    }

    [Fact]
    public async Task a_lot_is_held_while_an_import_with_a_failing_drawing_is_under_way()
    {
        var lot = await plant.LotAsync();
        Drawing[] drawings = [Overstressed.Renumbered(), .. Enumerable.Range(0, 100).Select(_ => Tractor.Renumbered())];
        Lot held = null;

        await ImportAsync(
            drawings,
            async _ => held ??= await plant.InspectAsync(lot, Read("outerDiameter", 45)),
            Cancellation
        );

        var failed = await plant.LoadAsync<Part>(Part.IdOf(drawings[0].PartNumber));
        Assert.Equal(LotStatus.Held, held.Status);
        Assert.Equal(ReportNumber.OrdinalOf(held.Reports[0]) + 1, ReportNumber.OrdinalOf(failed.Reports[0]));
    }

    [Fact]
    public async Task the_handlers_raise_the_reports_of_an_import_that_ends_before_it_could()
    {
        var drawing = Overstressed.Renumbered();
        var id = Part.IdOf(drawing.PartNumber);
        using var stop = new CancellationTokenSource();
        await using (var holder = await Sql.OpenAsync(plant.Database))
        {
            await holder.RunAsync("select 1 from pg_advisory_lock(hashtextextended('report numbers', 0))");
            var import = ImportAsync([drawing], null, stop.Token);
            await Eventually.UntilAsync(() => plant.LoadAsync<Part>(id), part => part is not null);
            await stop.CancelAsync();
            await Assert.ThrowsAnyAsync<Exception>(() => import);
        }

        var answered = await plant.SettledAsync(await plant.LoadAsync<Part>(id));

        Assert.Equal(PartStatus.Nonconforming, answered.Status);
        Assert.NotEmpty(answered.OpenReports);
    }

    [Fact]
    public async Task a_store_of_a_later_format_is_not_called_whole()
    {
        await Sql.RunAsync(plant.Database, "insert into store_format values (99)");

        await Assert.ThrowsAsync<NewerStoreException>(() => plant.VerifyAsync());

        await Sql.RunAsync(plant.Database, "delete from store_format where format = 99");
    }

    [Fact]
    public async Task a_token_takes_the_password_once_the_plant_demands_it_and_ends_with_an_admins_reset()
    {
        Actor user = await plant.DoAsync(Admin, new CreateUser("holder", [Role.Approver], Password));
        var authenticator = plant.Service<Authenticator>();
        var token = await plant.DoAsync(user, new IssueToken("as before"));

        Assert.Equal(["WRONG_PASSWORD"], await plant.RefusedAsync(user, new IssueToken("x") { Password = "" }));
        await plant.DoAsync(Admin, new ChangeSettings("why") { PasswordForTokens = true });
        Assert.Equal(["REQUIRED"], await plant.RefusedAsync(user, new IssueToken("x")));
        await plant.DoAsync(user, new IssueToken("confirmed") { Password = Password });
        await plant.DoAsync(user, new ChangePassword("holder", $"{Password} 2", Password));
        Assert.NotNull(await authenticator.AuthenticateAsync(token.Secret, Cancellation));
        await plant.DoAsync(Admin, new ChangePassword("holder", $"{Password} 3"));
        Assert.Null(await authenticator.AuthenticateAsync(token.Secret, Cancellation));
        Assert.Equal(2, (await plant.HistoryAsync(User.IdOf("holder"))).OfType<TokenRevoked>().Count());
    }

    private async Task ImportAsync(
        Drawing[] drawings,
        Func<ImportProgress, ValueTask> progress,
        CancellationToken cancellation
    )
    {
        var file = RegisterExport.Write(drawings, SheetFormat.Csv, Language.En);
        var commands = plant.Service<Commands>();
        (
            await plant.ReadAsync(session =>
                commands.ImportRegisterAsync(
                    session,
                    new(file.FileName, file.Content),
                    new(),
                    Technologist,
                    progress,
                    cancellation
                )
            )
        ).OrThrow();
    }
}
