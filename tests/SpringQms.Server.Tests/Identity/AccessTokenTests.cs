using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using static SpringQms.Server.Tests.Identity.LocalIssuer;

namespace SpringQms.Server.Tests.Identity;

public class AccessTokenTests(LocalIssuer issuer, TestPostgres postgres) : IClassFixture<LocalIssuer>
{
    private const string Technologists = "CN=Технологи,DC=plant";

    [Fact]
    public async Task a_token_makes_one_user_with_the_mapped_roles_whose_name_the_events_carry()
    {
        var user = As(Claims("setter", Technologists, "qc", "unrelated"));

        var answers = await Task.WhenAll(
            Enumerable.Range(0, 5).Select(_ => user.QueryAsync("{ me { name fullName roles } }"))
        );
        await user.DoAsync("Submit", new { drawing = Valve with { PartNumber = "BY-TOKEN" } });

        Assert.All(answers, me =>
            Assert.Equal(
                """{"name":"setter","fullName":"Full setter","roles":["TECHNOLOGIST","INSPECTOR","AUDITOR"]}""",
                me.Text()
            )
        );
        Assert.Equal("setter", (await user.PartAsync("BY-TOKEN", "VERIFIED"))["history"].Each("by")[0]);
        Assert.Equal(["UserCreated", "UserLinked"], await EventsAsync("setter"));
        Assert.Equal(
            "setter",
            (string)
                (
                    await As(new(Claims("setter", "qc")) { ["preferred_username"] = "renamed" })
                        .QueryAsync("{ me { name } }")
                )["name"]
        );
    }

    [Fact]
    public async Task the_issuer_that_the_provider_names_for_its_access_tokens_is_taken()
    {
        var user = As(new(Claims("by-ad-fs", "qc")) { ["iss"] = $"{issuer.Address}/services/trust" });

        Assert.Equal("by-ad-fs", (string)(await user.QueryAsync("{ me { name } }"))["name"]);
    }

    [Fact]
    public async Task a_token_that_is_forged_stale_or_meant_for_another_opens_nothing()
    {
        var good = Claims("stranger", "qc");
        using var otherKey = RSA.Create(2048);
        string[] tokens =
        [
            issuer.Token(good, otherKey),
            issuer.Token(good, algorithm: "none"),
            issuer.Token(new(good) { ["exp"] = In(-120) }),
            issuer.Token(new(good) { ["aud"] = "qms-pages" }),
            issuer.Token(new(good) { ["iss"] = "https://other.invalid" }),
            issuer.Token(new(good) { ["sub"] = "" }),
            issuer.Token(Claims("stranger", "unrelated")),
            "a.b.c",
        ];

        foreach (var token in tokens)
        {
            Assert.Equal("UNAUTHENTICATED", (await MeAsync(new(issuer.Api.Address, token))).ErrorCode());
        }

        Assert.Empty(await EventsAsync("stranger"));
        Assert.Null((await MeAsync(As(good))).ErrorCode());
    }

    [Theory]
    [InlineData("approver")]
    [InlineData("System")]
    [InlineData("console")]
    [InlineData("PLANT\\setter")]
    public async Task a_name_from_the_provider_never_takes_over_a_local_or_reserved_one(string name) =>
        Assert.Equal("UNAUTHENTICATED", (await MeAsync(As(Claims(name, "chiefs")))).ErrorCode());

    [Fact]
    public async Task a_role_that_a_newer_token_lacks_is_gone_for_the_older_one_too()
    {
        var older = As(new(Claims("mover", Technologists, "chiefs")) { ["iat"] = In(-60) });
        await MeAsync(older);

        await MeAsync(As(new(Claims("mover", "chiefs")) { ["iat"] = In(5) }));
        Assert.Equal(["FORBIDDEN"], (await older.RunAsync("Submit", new { drawing = Valve }))["errors"].Each("code"));

        await MeAsync(As(new(Claims("mover")) { ["iat"] = In(10) }));
        Assert.Equal("UNAUTHENTICATED", (await MeAsync(older)).ErrorCode());
        Assert.Equal(["UserCreated", "UserLinked", "UserChanged", "UserChanged"], await EventsAsync("mover"));
    }

    [Fact]
    public async Task a_linked_user_gets_no_credential_of_ours_and_an_admin_can_still_disable_them()
    {
        var (user, admin) = (As(Claims("leaver", "qc")), issuer.Api.As(Role.Admin));
        (Client By, string Mutation)[] refused =
        [
            (user, """issueToken(input: { label: "for ever" })"""),
            (admin, """changePassword(input: { name: "leaver", password: "twelve letters" })"""),
            (admin, """changeUser(input: { name: "leaver", roles: [APPROVER] })"""),
        ];
        foreach (var (by, mutation) in refused)
        {
            Assert.Equal(
                ["FORBIDDEN"],
                (await by.QueryAsync($"mutation {{ {mutation} {{ errors {{ code }} }} }}"))["errors"].Each("code")
            );
        }

        await admin.QueryAsync(
            """mutation { changeUser(input: { name: "leaver", isEnabled: false }) { errors { code } } }"""
        );
        Assert.Equal(
            "UNAUTHENTICATED",
            (await MeAsync(As(new(Claims("leaver", "chiefs")) { ["iat"] = In(5) }))).ErrorCode()
        );
    }

    [Fact]
    public async Task linking_from_the_console_keeps_the_name_and_ends_the_password_and_tokens()
    {
        var local = new Client(issuer.Api.Address, (await issuer.Api.AddUserAsync("veteran", Role.Approver)).Secret);

        Assert.Equal(
            0,
            (
                await Executable.RunAsync(
                    ["user", "link", "veteran", "id-of-newcomer"],
                    issuer.Api.Database,
                    environment: issuer.Settings
                )
            ).ExitCode
        );

        Assert.Equal(["UserCreated", "TokenIssued", "UserLinked", "TokenRevoked"], await EventsAsync("veteran"));
        Assert.Equal("veteran", (string)(await As(Claims("newcomer", "chiefs")).QueryAsync("{ me { name } }"))["name"]);
        Assert.Equal("UNAUTHENTICATED", (await MeAsync(local)).ErrorCode());
        Assert.False(
            (
                await local.SendAsync(
                    HttpMethod.Post,
                    "/auth/sign-in",
                    new { name = "veteran", password = RunningApi.Password }
                )
            ).IsSuccessStatusCode
        );
    }

    [Fact]
    public async Task a_new_key_of_the_provider_is_taken_up_without_a_restart()
    {
        await using var rotating = new LocalIssuer(postgres);
        await rotating.InitializeAsync();
        Assert.Null((await MeAsync(new(rotating.Api.Address, rotating.Token(Claims("setter", "qc"))))).ErrorCode());

        rotating.ReplaceKey();

        await Eventually.UntilAsync(
            () => MeAsync(new(rotating.Api.Address, rotating.Token(Claims("setter", "qc")))),
            answer => answer.ErrorCode() is null
        );
    }

    [Fact]
    public async Task a_person_whose_sub_differs_in_each_application_is_known_by_the_claim_that_the_plant_names()
    {
        await using var api = await RunningApi.StartAsync(
            postgres,
            [.. issuer.Settings, ("SPRINGQMS_OIDC_SUBJECT_CLAIM", "oid")]
        );
        await api.AddUserAsync("veteran", Role.Inspector);
        var link = new LinkUser("veteran", issuer.Address, "sub-for-pages");
        (await api.Services.GetRequiredService<Commands>().ExecuteAsync(link, Actor.Console, Cancellation)).OrThrow();

        Assert.Equal("veteran", await NameAsync(sub: "sub-for-pages", oid: "first"));
        Assert.Equal("veteran", await NameAsync(sub: "sub-for-api", oid: "first"));
        Assert.Equal("newcomer", await NameAsync(sub: "sub-for-pages", oid: "second"));

        async Task<string> NameAsync(string sub, string oid)
        {
            var token = issuer.Token(new(Claims("newcomer", "qc")) { ["sub"] = sub, ["oid"] = oid });
            return (string)(await new Client(api.Address, token).QueryAsync("{ me { name } }"))["name"];
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task while_the_provider_is_away_its_users_are_told_so_and_local_ones_work(bool isListening)
    {
        // A port that is taken but not listened on refuses every connection.
        using var closed = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        closed.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        await using var empty = await LocalServer.StartAsync(_ => { });
        var address = isListening ? empty.Urls.Single() : $"http://{closed.LocalEndPoint}";
        await using var api = await RunningApi.StartAsync(
            postgres,
            [("SPRINGQMS_OIDC_ISSUER", address), .. issuer.Settings[1..]]
        );

        Assert.Equal(
            "UNAVAILABLE",
            (await MeAsync(new(api.Address, issuer.Token(Claims("setter", "qc"))))).ErrorCode()
        );
        Assert.Contains(
            "provider does not answer",
            await (await api.Anonymous.SendAsync(HttpMethod.Get, "/auth/oidc")).Content.ReadAsStringAsync(Cancellation)
        );
        Assert.Null((await MeAsync(api.Technologist)).ErrorCode());
    }

    private static Task<JsonNode> MeAsync(Client user) => user.AskAsync("{ me { name } }");

    private Client As(Dictionary<string, object> claims) => new(issuer.Api.Address, issuer.Token(claims));

    private Task<List<string>> EventsAsync(string name) =>
        Sql.RunAsync(
            issuer.Api.Database,
            "select type from mt_events where stream_id = $1 order by version",
            User.IdOf(name)
        );
}
