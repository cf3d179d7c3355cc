using SpringQms.Quality.Cards;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;
using SpringQms.Quality.Users;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Tests;

public class AccessTests(Plant plant) : IClassFixture<Plant>
{
    private const string Password = "correct horse battery";

    private Authenticator Gate => plant.Service<Authenticator>();

    [Fact]
    public async Task each_command_is_open_to_its_roles_alone()
    {
        const string number = "none";
        await OnlyAsync(new SubmitPart(new()), Technologist);
        await OnlyAsync(new ReviseDrawing(new(), ""), Technologist);
        await OnlyAsync(new RecordTrialCoil("", []) { PartNumber = number }, Technologist, Inspector);
        await OnlyAsync(new RecordHeatTreatment(0, 0, []) { PartNumber = number }, Technologist, Inspector);
        await OnlyAsync(new RecordLoadTest(0, [], []) { PartNumber = number }, Technologist, Inspector);
        await OnlyAsync(
            new WithdrawEntry(0, "") { PartNumber = number },
            Technologist,
            Approver,
            Inspector,
            QualityManager
        );
        await OnlyAsync(new ApproveCard(number, 0), Approver);
        await OnlyAsync(new ReturnCard("") { PartNumber = number }, Approver);
        await OnlyAsync(new MakePartObsolete("") { PartNumber = number }, Approver);
        await OnlyAsync(new CloseNonconformance("", Decision.Scrap, ""), Approver, QualityManager);
        await OnlyAsync(new DefineMaterial(new()), Technologist, Approver);
        await OnlyAsync(new RegisterWireLot(""), Technologist, Inspector);
        await OnlyAsync(new AcceptWire { Number = number }, Inspector, Approver, QualityManager);
        await OnlyAsync(new ReportWire("") { Number = number }, Technologist, Inspector, Approver, QualityManager);
        await OnlyAsync(new RejectWire("") { Number = number }, Approver, QualityManager);
        await OnlyAsync(new RegisterGauge("", ""), Inspector);
        await OnlyAsync(new OpenLot("", "", "", 0), Inspector);
        await OnlyAsync(new RecordInspection([]) { Lot = number }, Inspector);
        await OnlyAsync(new ReleaseLot { Lot = number }, Inspector);
        await OnlyAsync(new RaiseNonconformance(""), Inspector, Approver, QualityManager);
        await OnlyAsync(new DisposeSprings(number, []), Technologist, Inspector, Approver, QualityManager);
        await OnlyAsync(new EnrolTablet(""), Admin);
        await OnlyAsync(new RevokeTablet(number, ""), Admin);
        await OnlyAsync(new IssueBadge(number), Admin);
        await OnlyAsync(new SetPin(number, ""), Admin);
        await OnlyAsync(new CreateUser("", [], ""), Admin);
        await OnlyAsync(new ChangeUser(number), Admin);
        await OnlyAsync(new ChangePassword(number, ""), Admin);
    }

    [Fact]
    public void the_only_commands_open_to_an_auditor_concern_their_own_credentials_and_mail()
    {
        var open = typeof(CommandBase)
            .Assembly.GetTypes()
            .Where(type => type.IsAssignableTo(typeof(CommandBase)) && !type.IsAbstract)
            .Where(type => RolesOf(type).Contains(Role.Auditor))
            .Select(type => type.Name);

        Assert.Equal(["ChangePassword", "ChooseMail", "IssueToken", "RevokeToken"], open.Order());

        static IReadOnlyList<Role> RolesOf(Type command) =>
            (IReadOnlyList<Role>)
                command
                    .GetProperty(
                        nameof(PartCommand.AllowedRoles),
                        System.Reflection.BindingFlags.NonPublic | System.Reflection.BindingFlags.Instance
                    )
                    .GetValue(System.Runtime.CompilerServices.RuntimeHelpers.GetUninitializedObject(command));
    }

    [Fact]
    public async Task a_password_opens_a_session_that_ends_after_a_shift()
    {
        var user = await CreateAsync();

        Assert.Null((await Gate.SignInAsync(user.Name, Password + "!", Cancellation)).Value);
        Assert.Null((await Gate.SignInAsync("nobody", Password, Cancellation)).Value);
        var session = (await Gate.SignInAsync(user.Name.ToUpperInvariant(), Password, Cancellation)).Value;
        Assert.Equal(user.Name, (await Gate.AuthenticateAsync(session.Secret, Cancellation)).Name);
        plant.Clock.Shift += TimeSpan.FromHours(12);
        Assert.Null(await Gate.AuthenticateAsync(session.Secret, Cancellation));
    }

    [Fact]
    public async Task a_token_works_until_its_owner_or_an_admin_revokes_it()
    {
        var issued = await plant.DoAsync(await CreateAsync(), new IssueToken("script"));

        Assert.NotNull(await Gate.AuthenticateAsync(issued.Secret, Cancellation));
        Assert.Null(await Gate.AuthenticateAsync(issued.Secret[..^1] + "x", Cancellation));
        Assert.Equal(["FORBIDDEN"], await plant.RefusedAsync(Auditor, new RevokeToken(issued.Token.Id)));
        await plant.DoAsync(Admin, new RevokeToken(issued.Token.Id));
        Assert.Null(await Gate.AuthenticateAsync(issued.Secret, Cancellation));
    }

    [Fact]
    public async Task a_disabled_user_is_out_at_once_and_a_changed_role_counts_at_once()
    {
        var user = await CreateAsync();
        var token = (await plant.DoAsync(user, new IssueToken("script"))).Secret;

        await plant.DoAsync(Admin, new ChangeUser(user.Name, Roles: [Role.Auditor]));
        Assert.Equal([Role.Auditor], (await Gate.AuthenticateAsync(token, Cancellation)).Roles);
        await plant.DoAsync(Admin, new ChangeUser(user.Name, IsEnabled: false));
        Assert.Null(await Gate.AuthenticateAsync(token, Cancellation));
        Assert.Null((await Gate.SignInAsync(user.Name, Password, Cancellation)).Value);
    }

    [Fact]
    public async Task changing_ones_password_takes_the_old_one_and_ends_the_sessions()
    {
        var user = await CreateAsync();
        var session = (await Gate.SignInAsync(user.Name, Password, Cancellation)).Value;

        Assert.Equal(
            ["WRONG_PASSWORD"],
            await plant.RefusedAsync(user, new ChangePassword(user.Name, "a wholly new password"))
        );
        await plant.DoAsync(user, new ChangePassword(user.Name, "a wholly new password", Password));
        Assert.Null(await Gate.AuthenticateAsync(session.Secret, Cancellation));
        Assert.NotNull((await Gate.SignInAsync(user.Name, "a wholly new password", Cancellation)).Value);
    }

    [Fact]
    public async Task no_secret_is_stored_and_no_hash_of_one_is_in_an_event()
    {
        var user = await CreateAsync();
        var issue = new IssueToken("script") { RequestId = "token" };
        var secret = (await plant.DoAsync(user, issue)).Secret;
        async Task<string> Dump(string table) =>
            string.Concat(await Sql.RunAsync(plant.Database, $"select t::text from {table} t"));

        var events = await Dump("mt_events");
        var everything =
            events
            + await Dump("mt_doc_token")
            + await Dump("mt_doc_password")
            + await Dump("mt_doc_user")
            + await Dump("mt_doc_request");

        Assert.All([Password, secret[^64..]], hidden => Assert.DoesNotContain(hidden, everything));
        Assert.All([CanonicalJson.Sha256(secret), (await plant.LoadAsync<StoredPassword>(user.Id)).Hash], hash =>
            Assert.DoesNotContain(hash, events)
        );
        Assert.Null((await plant.DoAsync(user, issue)).Secret);
    }

    [Fact]
    public async Task names_that_look_alike_or_like_the_systems_are_taken_and_weak_passwords_refused()
    {
        await plant.DoAsync(Admin, new CreateUser("operator", [Role.Inspector], Password));

        Assert.Equal(
            ["ALREADY_EXISTS"],
            await plant.RefusedAsync(Admin, new CreateUser("Ореrator", [Role.Inspector], Password))
        );
        Assert.Equal(
            ["ALREADY_EXISTS"],
            await plant.RefusedAsync(Admin, new CreateUser("System", [Role.Inspector], Password))
        );
        Assert.Equal(
            ["UNREADABLE", "REQUIRED", "OUT_OF_RANGE"],
            await plant.RefusedAsync(Admin, new CreateUser("a b\0", [], "short"))
        );
    }

    [Fact]
    public async Task an_admin_cannot_make_themselves_an_approver_or_get_anothers_token()
    {
        var admin = await CreateAsync(Role.Admin);
        var other = await CreateAsync();

        Assert.Equal(["OWN_WORK"], await plant.RefusedAsync(admin, new ChangeUser(admin.Name, Roles: [Role.Approver])));
        var issued = await plant.DoAsync(admin, IssueToken.For(other.Name, "theirs"));
        Assert.Equal(admin.Name, (await Gate.AuthenticateAsync(issued.Secret, Cancellation)).Name);
    }

    private Task<User> CreateAsync(Role role = Role.Inspector) =>
        plant.DoAsync(Admin, new CreateUser($"user-{Guid.NewGuid():N}", [role], Password));

    private async Task OnlyAsync<T>(Command<T> command, params Actor[] allowed)
        where T : class
    {
        foreach (var actor in new[] { Technologist, Approver, QualityManager, Inspector, Auditor, Admin })
        {
            var isForbidden = await plant.RefusedAsync(actor, command) is ["FORBIDDEN"];
            Assert.True(allowed.Contains(actor) != isForbidden, $"{command.GetType().Name} by {actor.Name}");
        }
    }
}
