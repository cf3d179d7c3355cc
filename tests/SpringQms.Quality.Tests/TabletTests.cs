using SpringQms.Calculations.Input;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Tests;

public class TabletTests(Plant plant) : IClassFixture<Plant>
{
    private const string Password = "correct horse battery";
    private const string Pin = "58203917";

    private SharedTablets Tablets => plant.Service<SharedTablets>();

    private Authenticator Gate => plant.Service<Authenticator>();

    [Fact]
    public async Task a_pin_gives_an_operators_rights_alone_and_only_on_its_tablet()
    {
        var (tablet, key) = await EnrolAsync();
        var (_, otherKey) = await EnrolAsync();
        var user = await OperatorAsync(Role.Inspector, Role.Admin);

        var session = (await ByPinAsync(key, user)).Value.Secret;

        var actor = await WhoAsync(session, key);
        Assert.Equal((user.Name, tablet), (actor.Name, actor.Tablet));
        Assert.Equal([Role.Operator], actor.Roles);
        Assert.Null(await WhoAsync(session, otherKey));
        Assert.Null(await WhoAsync(session, key: null));
        Assert.Null(await Gate.AuthenticateAsync(session, Cancellation));
        Assert.Equal("FORBIDDEN", (await ByPinAsync("no key", user)).Faults.Single().Code);
        Assert.Equal(["FORBIDDEN"], await plant.RefusedAsync(actor, new RegisterGauge("G-1", "Calliper")));
        Assert.Equal(["FORBIDDEN"], await plant.RefusedAsync(actor, new IssueToken("script")));
        Assert.Equal(["FORBIDDEN"], await plant.RefusedAsync(actor, new SetPin(user.Name, "4729", Password)));
        Assert.Equal(["FORBIDDEN"], await plant.RefusedAsync(actor, new ChangePassword(user.Name, Password, Password)));
    }

    [Fact]
    public async Task a_code_connects_one_browser_within_a_day_and_is_no_key_itself()
    {
        var code = (await plant.DoAsync(Admin, new EnrolTablet(Unique("tablet")))).Code;
        var late = (await plant.DoAsync(Admin, new EnrolTablet(Unique("tablet")))).Code;
        Assert.Null(await Tablets.NameOfAsync(code.Replace("-", ""), Cancellation));

        var attempts = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Tablets.ConnectAsync(code, Cancellation)));

        Assert.Single(attempts, attempt => attempt.IsAccepted);
        plant.Clock.Shift += TimeSpan.FromDays(1);
        Assert.False((await Tablets.ConnectAsync(late, Cancellation)).IsAccepted);
    }

    [Fact]
    public async Task the_next_operator_ends_the_session_and_revoking_the_tablet_ends_it_for_good()
    {
        var (tablet, key) = await EnrolAsync();
        var (first, second) = (await OperatorAsync(), await OperatorAsync());
        var earlier = (await ByPinAsync(key, first)).Value.Secret;
        var later = (await ByPinAsync(key, second)).Value.Secret;
        Assert.Null(await WhoAsync(earlier, key));
        Assert.Equal(second.Name, (await WhoAsync(later, key)).Name);
        Assert.Equal(["ALREADY_EXISTS"], await plant.RefusedAsync(Admin, new EnrolTablet(tablet)));

        await plant.DoAsync(Admin, new RevokeTablet(tablet, "Lost."));
        await plant.DoAsync(Admin, new EnrolTablet(tablet));

        Assert.Null(await WhoAsync(later, key));
        Assert.False((await ByPinAsync(key, second)).IsAccepted);
    }

    [Fact]
    public async Task disabling_ends_the_session_the_pin_and_the_badge_and_enabling_brings_none_back()
    {
        var (_, key) = await EnrolAsync();
        var user = await OperatorAsync();
        var badge = (await plant.DoAsync(Admin, new IssueBadge(user.Name))).Code;
        var session = (await ByPinAsync(key, user)).Value.Secret;

        await plant.DoAsync(Admin, new ChangeUser(user.Name, IsEnabled: false));
        user = await plant.DoAsync(Admin, new ChangeUser(user.Name, IsEnabled: true));

        Assert.Equal((null, null), (user.PinSetAt, user.BadgeIssuedAt));
        Assert.Null(await WhoAsync(session, key));
        Assert.False((await ByPinAsync(key, user)).IsAccepted);
        Assert.False((await ByBadgeAsync(key, badge)).IsAccepted);
    }

    [Fact]
    public async Task whoever_is_no_longer_an_operator_is_out()
    {
        var (_, key) = await EnrolAsync();
        var user = await OperatorAsync();
        var session = (await ByPinAsync(key, user)).Value.Secret;

        await plant.DoAsync(Admin, new ChangeUser(user.Name, Roles: [Role.Inspector]));

        Assert.Null(await WhoAsync(session, key));
        Assert.Equal("FORBIDDEN", (await ByPinAsync(key, user)).Faults.Single().Code);
        Assert.Equal(["OUT_OF_ORDER"], await plant.RefusedAsync(Admin, new IssueBadge(user.Name)));
    }

    [Fact]
    public async Task five_wrong_pins_bring_a_pause_and_ten_block_the_pin_until_a_new_one_is_set()
    {
        var (_, key) = await EnrolAsync();
        var user = await OperatorAsync();
        var atOnce = await Task.WhenAll(Enumerable.Range(0, 7).Select(_ => ByPinAsync(key, user, "0000")));
        Assert.Equal(5, atOnce.Count(guess => guess.Faults[0].Code == "WRONG_PASSWORD"));
        Assert.Equal("TOO_MANY_ATTEMPTS", (await ByPinAsync(key, user)).Faults.Single().Code);
        for (var guess = 6; guess <= 10; guess++)
        {
            plant.Clock.Shift += TimeSpan.FromMinutes(1);
            Assert.Equal("WRONG_PASSWORD", (await ByPinAsync(key, user, "0000")).Faults.Single().Code);
        }

        plant.Clock.Shift += TimeSpan.FromDays(2);
        Assert.Contains("blocked", (await ByPinAsync(key, user)).Faults.Single().Message.En);

        await plant.DoAsync(user, new SetPin(user.Name, "4729", Password));
        Assert.True((await ByPinAsync(key, user, "4729")).IsAccepted);
    }

    [Fact]
    public async Task a_badge_works_under_either_layout_until_it_is_replaced_and_guesses_are_limited()
    {
        var (_, key) = await EnrolAsync();
        var user = await OperatorAsync();
        var lost = (await plant.DoAsync(Admin, new IssueBadge(user.Name))).Code;
        var session = (await ByBadgeAsync(key, lost.Replace("BADGE", "ИФВПУ"))).Value.Secret;
        Assert.Equal(user.Name, (await WhoAsync(session, key)).Name);

        var badge = (await plant.DoAsync(Admin, new IssueBadge(user.Name))).Code;

        Assert.Null(await WhoAsync(session, key));
        Assert.True((await ByBadgeAsync(key, badge)).IsAccepted);
        for (var guess = 0; guess < 5; guess++)
        {
            Assert.Equal("WRONG_PASSWORD", (await ByBadgeAsync(key, lost)).Faults.Single().Code);
        }

        Assert.Equal("TOO_MANY_ATTEMPTS", (await ByBadgeAsync(key, badge)).Faults.Single().Code);
    }

    [Theory]
    [InlineData("123")]
    [InlineData("472947294")]
    [InlineData("47a9")]
    [InlineData("7777")]
    [InlineData("345678")]
    [InlineData("4321")]
    public void a_pin_that_is_malformed_or_obvious_is_refused(string pin)
    {
        var faults = new FaultList();
        StoredPin.Validate(pin, faults);
        Assert.Equal("pin", Assert.Single(faults).Field);
    }

    [Fact]
    public async Task no_secret_is_stored_as_it_is_and_no_event_holds_its_hash()
    {
        var (_, key) = await EnrolAsync();
        var user = await OperatorAsync();
        var badge = (await plant.DoAsync(Admin, new IssueBadge(user.Name) { RequestId = "badge" })).Code;
        const string hashes = """
            select id from mt_doc_badge union select id from mt_doc_tablet_key
            union select data ->> 'hash' from mt_doc_pin
            """;

        var events = await DumpAsync("mt_events");
        var all = events + await DumpAsync("mt_doc_pin", "mt_doc_badge", "mt_doc_tablet_key", "mt_doc_request");

        Assert.All([key, $"\"{Pin}\"", badge[^30..]], secret => Assert.DoesNotContain(secret, all));
        var stored = await plant.ReadAsync(session => session.QueryAsync<string>(hashes, Cancellation));
        Assert.InRange(stored.Count, 3, int.MaxValue);
        Assert.All(stored, hash => Assert.DoesNotContain(hash, events));
    }

    private async Task<string> DumpAsync(params string[] tables)
    {
        var query = string.Join(" union all ", tables.Select(table => $"select data::text from {table}"));
        return string.Concat(await plant.ReadAsync(session => session.QueryAsync<string>(query, Cancellation)));
    }

    private async Task<(string Name, string Key)> EnrolAsync()
    {
        var enrolled = await plant.DoAsync(Admin, new EnrolTablet(Unique("tablet")));
        return (enrolled.Tablet.Name, (await Tablets.ConnectAsync(enrolled.Code, Cancellation)).Value);
    }

    private async Task<User> OperatorAsync(params Role[] others)
    {
        var user = await plant.DoAsync(Admin, new CreateUser(Unique("setter"), [Role.Operator, .. others], Password));
        return await plant.DoAsync(Admin, new SetPin(user.Name, Pin));
    }

    private Task<Result<IssuedToken>> ByPinAsync(string key, User user, string pin = Pin) =>
        Tablets.ChangeOverByPinAsync(key, user.Name, pin, Cancellation);

    private Task<Result<IssuedToken>> ByBadgeAsync(string key, string badge) =>
        Tablets.ChangeOverByBadgeAsync(key, badge, Cancellation);

    private Task<Actor> WhoAsync(string session, string key) =>
        Gate.AuthenticateBrowserAsync(session, key, Cancellation);
}
