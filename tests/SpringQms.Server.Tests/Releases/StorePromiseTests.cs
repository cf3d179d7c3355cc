using System.Text.Json.Nodes;
using SpringQms.Server.Platform.Postgres;

namespace SpringQms.Server.Tests.Releases;

public class StorePromiseTests(TestPostgres postgres)
{
    [Fact]
    public async Task this_versions_store_is_kept()
    {
        if (
            Environment.GetEnvironmentVariable("SPRINGQMS_KEEP_RELEASE") == "1"
            && !Directory.Exists(Release.Current.Folder)
        )
        {
            await Release.Current.KeepAsync(await postgres.CreateDatabaseAsync());
        }

        Assert.True(
            File.Exists(Release.Current.Backup),
            "Run this test with SPRINGQMS_KEEP_RELEASE=1, and commit what it writes."
        );
    }

    [Theory]
    [MemberData(nameof(Release.Versions), MemberType = typeof(Release))]
    public async Task a_releases_backup_opens_whole_with_its_credentials_its_proofs_and_its_unfinished_work(
        string version
    )
    {
        var (release, database) = (new Release(version), await postgres.CreateDatabaseAsync());
        var record = JsonNode.Parse(await File.ReadAllTextAsync(release.Record, Cancellation));
        using var folder = new TemporaryFolder();

        await SucceedsAsync("restore", release.Backup);
        await using var server = await Executable.ListenAsync("serve", folder.Path, database);
        var auditor = new Client(server.Address, (string)record["user"]["token"]);

        Assert.Equal(4, (int)(await auditor.PartAsync(Release.StuckPart, "VERIFIED"))["version"]);
        var answer = await auditor.AskAsync((string)record["query"]);
        answer["data"]["parts"]["nodes"].AsArray().RemoveAll(part => (string)part["number"] == Release.StuckPart);
        Assert.Equal(record["answer"].Text(), answer.Text());
        Assert.True((await auditor.SendAsync(HttpMethod.Post, "/auth/sign-in", record["user"])).IsSuccessStatusCode);
        await AssertFeedTellsEveryLotAsync(auditor);
        SignedCardText.AssertKept(release, await CardAsync("en"));
        if (File.Exists(release.RussianCard))
        {
            SignedCardText.AssertSame(release.RussianCard, await CardAsync("ru"));
        }

        await SucceedsAsync("audit", "verify", "--checkpoint", release.Checkpoint, "--key", release.PublicKey);
        await SucceedsAsync("audit", "verify", release.Dossier);

        async Task<byte[]> CardAsync(string language)
        {
            var address = $"/papers/card.pdf?number={AuditedDemo.ValveNumber}&lang={language}";
            var card = await auditor.SendAsync(HttpMethod.Get, address);
            return await card.Content.ReadAsByteArrayAsync(Cancellation);
        }

        async Task SucceedsAsync(params string[] command)
        {
            var run = await Executable.RunAsync(command, database);
            Assert.True(run.ExitCode == 0, run.Output + run.Errors);
        }
    }

    [Theory]
    [InlineData("on")]
    [InlineData("off")]
    public async Task the_switch_for_lean_cards_is_still_accepted_and_says_that_cards_are_whole(string state)
    {
        var store = await ReleasedStore.RestoreAsync(postgres, "0.2.0");

        var switched = await Executable.RunAsync(["db", "lean-cards", state], store.Database);

        Assert.Equal(
            (0, true),
            (switched.ExitCode, switched.Output.StartsWith("New cards are stored whole.", StringComparison.Ordinal))
        );
        Assert.Empty(await store.SqlAsync("select tgname::text from pg_trigger where tgname = 'springqms_lean_card'"));
    }

    [Theory]
    [InlineData("0.1.0", 1)]
    [InlineData("0.2.0", 2)]
    public async Task an_earlier_store_verifies_before_its_migration_and_a_dossier_asks_for_that(
        string version,
        int format
    )
    {
        var (release, database) = (new Release(version), await postgres.CreateDatabaseAsync());
        await new Dump(database).RestoreAsync(release.Backup);
        using var folder = new TemporaryFolder();
        var zip = folder.File("lot.zip");

        var whole = await Executable.RunAsync(["audit", "verify"], database);
        var dossier = await Executable.RunAsync(["audit", "dossier", "lot", "DEMO-L2", "--out", zip], database);
        await Sql.RunAsync(database, "drop table mt_doc_gauge");
        var broken = await Executable.RunAsync(["audit", "verify"], database);

        Assert.True(whole.ExitCode == 0, whole.Output + whole.Errors);
        Assert.Equal((2, false), (dossier.ExitCode, File.Exists(zip)));
        Assert.Contains($"format {format}. Bring it to 3 with `springqms db migrate`", dossier.Errors);
        Assert.Equal(1, broken.ExitCode);
        Assert.Contains("the table mt_doc_gauge is missing", broken.Output);
    }

    [Fact]
    public async Task a_store_of_a_later_format_is_refused_untouched()
    {
        var database = await postgres.CreateDatabaseAsync();
        await Executable.RunAsync(["db", "migrate"], database);
        await Sql.RunAsync(
            database,
            "insert into store_format values (1000); alter table mt_doc_part add column later text"
        );

        var refused = await Executable.RunAsync(["serve", "--port", "0"], database);

        Assert.Equal((2, true), (refused.ExitCode, refused.Errors.Contains("Use a later springqms")));
        Assert.Empty(await Sql.RunAsync(database, "select later from mt_doc_part"));
    }

    private static async Task AssertFeedTellsEveryLotAsync(Client auditor)
    {
        const string changes = """
            query ($after: String) {
              changes(first: 200, after: $after) { nodes { number stockChange } pageInfo { endCursor hasNextPage } }
            }
            """;
        List<JsonNode> feed = [];
        JsonNode page = null;
        do
        {
            page = await auditor.QueryAsync(changes, new { after = (string)page?["pageInfo"]["endCursor"] });
            feed.AddRange(page["nodes"].AsArray());
        } while ((bool)page["pageInfo"]["hasNextPage"]);

        var lots = (await auditor.QueryAsync("{ lots(first: 200) { nodes { number inStock } } }"))["nodes"].AsArray();
        Assert.NotEmpty(lots);
        Assert.Equal(
            lots.ToDictionary(lot => (string)lot["number"], lot => (int)lot["inStock"]),
            feed.GroupBy(change => (string)change["number"])
                .ToDictionary(lot => lot.Key, lot => lot.Sum(change => (int)change["stockChange"]))
        );
    }
}
