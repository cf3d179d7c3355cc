using System.Net;
using System.Text.Json.Nodes;
using SpringQms.Quality.Users;
using SpringQms.Server.Tests.Web;
using static SpringQms.Server.Tests.Erp.WebhookReceiver;

namespace SpringQms.Server.Tests.Erp;

public class WebhookTests(TestPostgres postgres)
{
    private const string Setting = "SPRINGQMS_WEBHOOK_HOSTS";
    private const string Add =
        "mutation ($input: AddWebhookInput!) { addWebhook(input: $input) { webhook { id } secret errors { code } } }";
    private const string Resend = "mutation ($id: String!) { resendWebhook(input: { id: $id }) { errors { code } } }";
    private const string Standings =
        "{ webhooks { isStopped untried failedCount failed { dueAt cause { en } change { id } } } }";
    private const string Open = """
        mutation ($part: String!, $lot: String!) {
          openLot(input: { partNumber: $part, lot: $lot, wireLot: "W-1", quantity: 10 }) { errors { code } }
        }
        """;

    [Fact]
    public async Task nothing_is_lost_while_a_receiver_refuses_and_hangs_and_the_server_is_killed()
    {
        await using var troubled = await StartAsync();
        await using var sound = await StartAsync();
        await using var delisted = await StartAsync();
        var api = await RunningApi.StartAsync(postgres, (Setting, "127.0.0.1"));
        var part = await api.ApprovedValveAsync();
        var secret = (string)(await AddAsync(api.As(Role.Admin), new { url = troubled.Url }))["secret"];
        await AddAsync(api.As(Role.Admin), new { url = sound.Url });
        await AddAsync(api.As(Role.Admin), new { url = delisted.Url });
        await api.DisposeAsync();

        using var folder = new TemporaryFolder();
        (string, string)[] environment =
        [
            (Setting, $"{troubled.Authority},{sound.Authority}"),
            ("SPRINGQMS_LOG_LEVEL", "info"),
        ];
        await using var doomed = await Executable.SpawnAsync("serve", folder.Path, api.Database, environment);
        var inspector = api.As(Role.Inspector, doomed.Address);
        troubled.Answer = With(503);
        await OpenAsync(inspector, part, "П-1");
        await troubled.AwaitAttemptsAsync(1);
        troubled.Answer = HangAsync;
        await troubled.AwaitAttemptsAsync(troubled.Attempts.Count + 1);

        await OpenAsync(inspector, part, "П-2");
        await sound.AwaitAcceptedAsync(2);
        await OpenAsync(inspector, part, "П-3");
        doomed.Kill();
        Assert.Empty(troubled.Accepted);

        troubled.Answer = With(200);
        await using var revived = await Executable.ListenAsync("serve", folder.Path, api.Database, environment);
        await Task.WhenAll(troubled.AwaitAcceptedAsync(3), sound.AwaitAcceptedAsync(3));

        var admin = api.As(Role.Admin, revived.Address);
        var polled = JsonNode.Parse(await GetAsync(admin, "/changes"))["changes"].AsArray();
        Assert.Equal(["П-1", "П-2", "П-3"], polled.Each("number"));
        Assert.All(troubled.Attempts, attempt =>
        {
            attempt.Verify(secret);
            Assert.Equal(polled.Single(change => (string)change["id"] == attempt.Id).Text(), attempt.Data.Text());
        });
        Assert.InRange(troubled.Attempts.Count(attempt => attempt.Id == (string)polled[0]["id"]), 3, int.MaxValue);
        Assert.ThrowsAny<Exception>(() => sound.Accepted.First().Verify(secret));

        var standings = await AwaitAsync(admin, all =>
            (int)all[0]["failedCount"] == 0 && (int)all[2]["failedCount"] > 0
        );
        Assert.Contains("is not among the hosts", (string)standings[2]["failed"][0]["cause"]["en"]);
        Assert.Empty(delisted.Attempts);
        Assert.DoesNotContain(secret[6..], doomed.Output + revived.Output);
    }

    [Fact]
    public async Task an_admin_adds_a_webhook_sees_what_failed_sends_it_again_and_removes_it()
    {
        await using var receiver = await StartAsync();
        await using var elsewhere = await StartAsync();
        await using var api = await RunningApi.StartAsync(postgres, (Setting, receiver.Authority));
        var (admin, inspector) = (api.As(Role.Admin), api.As(Role.Inspector));
        var part = await api.ApprovedValveAsync();
        await OpenAsync(inspector, part, "BEFORE");
        Assert.Equal(["HOST_NOT_ALLOWED"], (await AddAsync(admin, new { url = elsewhere.Url }))["errors"].Each("code"));
        Assert.Equal(["FORBIDDEN"], (await AddAsync(inspector, new { url = receiver.Url }))["errors"].Each("code"));
        Assert.Equal("FORBIDDEN", (await inspector.AskAsync(Standings)).ErrorCode());

        var input = new
        {
            url = receiver.Url,
            user = "Aladdin",
            password = "open sesame",
            types = (string[])["lot.opened"],
            requestId = "1",
        };
        var added = await AddAsync(admin, input);
        var (id, secret) = ((string)added["webhook"]["id"], (string)added["secret"]);
        Assert.Null((await AddAsync(admin, input))["secret"]);
        const string stored = "select data::text from mt_events union all select data::text from mt_doc_webhook";
        Assert.DoesNotContain(await Sql.RunAsync(api.Database, stored), row =>
            row.Contains(secret[6..]) || row.Contains("sesame")
        );

        receiver.Answer = With(307, "Location", elsewhere.Url);
        await OpenAsync(inspector, part, "L-1");
        var redirected = await AwaitAsync(admin, all => (int)all[0]["failedCount"] == 1);
        Assert.Contains("Redirects are not followed", (string)redirected[0]["failed"][0]["cause"]["en"]);

        receiver.Answer = With(429, "Retry-After", "3000");
        await admin.QueryAsync(Resend, new { id });
        await AwaitAsync(admin, all => ((string)all[0]["failed"][0]["cause"]["en"]).Contains("429"));
        const string quiet = "select quiet_until > now() + '40 minutes' from springqms_webhook_receivers";
        Assert.Equal(["True"], await Sql.RunAsync(api.Database, quiet));

        receiver.Answer = With(410);
        await admin.QueryAsync(Resend, new { id });
        Assert.Null((await AwaitAsync(admin, all => (bool)all[0]["isStopped"]))[0]["failed"][0]["dueAt"]);
        receiver.Answer = With(200);
        await inspector.QueryAsync(
            """mutation { amendLot(input: { lot: "L-1", quantity: 9, reason: "Recounted." }) { errors { code } } }"""
        );
        await OpenAsync(inspector, part, "L-2");
        await AwaitAsync(admin, all => (int)all[0]["untried"] == 2);
        Assert.Empty(receiver.Accepted);

        using var visitor = await Visitor.SignInAsync(api, "admin");
        Assert.Contains("does not accept changes", (await visitor.OpenAsync("/")).Text);
        var page = await visitor.OpenAsync("/webhooks");
        Assert.Contains("The receiver answered 410.", page.Text);
        Assert.DoesNotContain(secret[6..], page.Html.DocumentElement.OuterHtml);
        (await page.SendAsync("resend", ("resent", id))).AssertStored();
        await AwaitAsync(admin, all => (int)all[0]["untried"] + (int)all[0]["failedCount"] == 0);

        Assert.Equal(["L-1", "L-2"], receiver.Accepted.Select(delivery => (string)delivery.Data["number"]));
        Assert.Equal(receiver.Attempts.First().Id, receiver.Accepted.First().Id);
        Assert.Equal("Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==", receiver.Accepted.First().Headers.Authorization); // RFC 7617
        Assert.Empty(elsewhere.Attempts);
        Assert.Equal(["OUT_OF_ORDER"], (await admin.QueryAsync(Resend, new { id }))["errors"].Each("code"));

        var asked = await (await visitor.OpenAsync("/webhooks")).SendAsync("remove", ("id", id));
        (await asked.ConfirmAsync("remove", ("id", id))).AssertStored();
        Assert.Empty((await admin.QueryAsync(Standings)).AsArray());
        Assert.Empty(await Sql.RunAsync(api.Database, "select secret from springqms_webhook_receivers"));
        Assert.Equal(["NOT_FOUND"], (await admin.QueryAsync(Resend, new { id }))["errors"].Each("code"));
        Assert.Contains(
            "whsec_",
            (await (await visitor.OpenAsync("/webhooks")).SendAsync("add", ("url", receiver.Url))).Text
        );

        await GetAsync(api.Anonymous, "/changes", HttpStatusCode.Unauthorized);
        await GetAsync(inspector, "/changes?first=201", HttpStatusCode.BadRequest);
        await GetAsync(inspector, "/changes?after=next", HttpStatusCode.BadRequest);
        await GetAsync(inspector, "/changes?after=1-0", HttpStatusCode.Conflict);
    }

    private static Task<JsonNode> AddAsync(Client user, object input) => user.QueryAsync(Add, new { input });

    private static async Task OpenAsync(Client inspector, string part, string lot) =>
        Assert.Null((await inspector.QueryAsync(Open, new { part, lot }))["errors"]);

    private static Task<JsonNode> AwaitAsync(Client admin, Func<JsonNode, bool> isAwaited) =>
        Eventually.UntilAsync(() => admin.QueryAsync(Standings), isAwaited);

    private static async Task<string> GetAsync(Client user, string path, HttpStatusCode status = HttpStatusCode.OK)
    {
        using var response = await user.SendAsync(HttpMethod.Get, path);
        Assert.Equal(status, response.StatusCode);
        return await response.Content.ReadAsStringAsync(Cancellation);
    }
}
