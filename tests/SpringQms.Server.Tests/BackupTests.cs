using SpringQms.Server.Tests.Releases;

namespace SpringQms.Server.Tests;

[Collection(nameof(AuditedDemo))]
public class BackupTests(AuditedDemo demo, TestPostgres postgres)
{
    private const string Events = "select md5(string_agg(event::text, '' order by seq_id)) from mt_events event";

    [Fact]
    public async Task a_backup_restores_every_event_with_its_guard_and_never_over_a_store()
    {
        var (file, empty) = (await BackUpAsync(), await postgres.CreateDatabaseAsync());
        Assert.Equal(2, (await Executable.RunAsync(["backup", file], demo.Database)).ExitCode);

        var restored = await Executable.RunAsync(["restore", file, "--json"], empty);
        Assert.Equal((0, ""), (restored.ExitCode, restored.Errors));
        Assert.Contains("\"isGuarded\":true", restored.Output);
        Assert.Equal(await Sql.RunAsync(demo.Database, Events), await Sql.RunAsync(empty, Events));
        Assert.Contains("there is a store here already", (await Executable.RunAsync(["restore", file], empty)).Errors);
    }

    [Fact]
    public async Task a_store_restored_into_a_folder_of_its_own_takes_new_work_and_the_cursors_of_its_feed()
    {
        const string changes =
            "query ($after: String) { changes(first: 5, after: $after) { nodes { id } pageInfo { endCursor } } }";
        var cursor = new { after = (string)(await demo.Auditor.QueryAsync(changes))["pageInfo"]["endCursor"] };
        var nextChanges = (await demo.Auditor.QueryAsync(changes, cursor)).Each("id");
        using var folder = new TemporaryFolder();
        var restored = await Executable.RunAsync(["restore", await BackUpAsync(), "--data", folder.Path]);
        Assert.Equal(0, restored.ExitCode);
        Assert.Contains("The signing key is missing", restored.Output);
        Assert.Contains(Path.Combine(folder.Path, "checkpoint.key"), restored.Output);
        var token = await Executable.RunAsync(["user", "token", "technologist", "--data", folder.Path]);

        await using var server = await Executable.ListenAsync("serve", folder.Path);
        var technologist = new Client(server.Address, token.Output.Trim());
        Assert.Equal(5, nextChanges.Length);
        Assert.Equal(nextChanges, (await technologist.QueryAsync(changes, cursor)).Each("id"));
        await technologist.QueryAsync(
            "mutation($drawing: DrawingInput!) { submitPart(input: { drawing: $drawing }) { part { id } } }",
            new { drawing = Valve with { PartNumber = "AFTER" } }
        );
        await Eventually.UntilAsync(
            () => technologist.QueryAsync("""{ part(number: "AFTER") { status } }"""),
            part => (string)part["status"] == "VERIFIED"
        );
        Assert.Equal(
            "APPROVED",
            (string)
                (await technologist.QueryAsync($$"""{ part(number: "{{AuditedDemo.ValveNumber}}") { status } }"""))[
                    "status"
                ]
        );
    }

    [Fact]
    public async Task half_a_backup_restores_nothing()
    {
        var (file, empty) = (await BackUpAsync(), await postgres.CreateDatabaseAsync());
        var whole = await File.ReadAllBytesAsync(file, Cancellation);
        await File.WriteAllBytesAsync(file, whole[..(whole.Length * 3 / 4)], Cancellation);

        Assert.Equal(2, (await Executable.RunAsync(["restore", file], empty)).ExitCode);
        Assert.Empty(
            await Sql.RunAsync(empty, "select tablename from pg_tables where schemaname in ('public', 'wolverine')")
        );
    }

    [Fact]
    public async Task a_restore_says_that_its_backup_held_a_forged_event()
    {
        string file = null;
        await demo.WhileForgedAsync(AuditedDemo.ValveStream, 2, async () => file = await BackUpAsync());

        var restored = await Executable.RunAsync(["restore", file], await postgres.CreateDatabaseAsync());
        Assert.Equal(1, restored.ExitCode);
        Assert.Contains(AuditedDemo.ValveStream, restored.Output);
    }

    [Fact]
    public async Task a_restore_of_a_later_format_says_that_it_restored_the_rows()
    {
        var later = await postgres.CreateDatabaseAsync();
        var empty = await postgres.CreateDatabaseAsync();
        var file = demo.NewFile(".dump");
        await Executable.RunAsync(["db", "migrate"], later);
        await Sql.RunAsync(later, "insert into store_format values (1000)");
        await Executable.RunAsync(["backup", file], later);

        var restored = await Executable.RunAsync(["restore", file], empty);

        Assert.Equal(1, restored.ExitCode);
        Assert.Contains("restored, but not verified: this store has format 1000", restored.Errors);
        Assert.Equal(["1000"], await Sql.RunAsync(empty, "select max(format) from store_format"));
    }

    [Fact]
    public async Task an_upgrade_drops_the_index_that_served_no_query()
    {
        const string indexes =
            "select indexname from pg_indexes where indexdef like '%(search_text)' or indexdef like '%(grams)'";
        var empty = await postgres.CreateDatabaseAsync();

        await Executable.RunAsync(["restore", new Release("0.1.0").Backup], empty);

        Assert.Equal(["mt_doc_part_idx_grams"], await Sql.RunAsync(empty, indexes));
    }

    [Fact]
    public async Task migrating_makes_an_empty_database_a_store()
    {
        var empty = await postgres.CreateDatabaseAsync();
        Assert.Equal(2, (await Executable.RunAsync(["backup", demo.NewFile(".dump")], empty)).ExitCode);
        Assert.Equal(0, (await Executable.RunAsync(["db", "migrate"], empty)).ExitCode);
        Assert.Equal(0, (await Executable.RunAsync(["audit", "verify"], empty)).ExitCode);
    }

    private async Task<string> BackUpAsync()
    {
        var file = demo.NewFile(".dump");
        var written = await Executable.RunAsync(["backup", file], demo.Database);
        Assert.Equal((0, ""), (written.ExitCode, written.Errors));
        return file;
    }
}
