using System.Text.Json;
using Npgsql;
using SpringQms.Calculations;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Tests.Releases;

/// <summary>
/// The store of release 0.2.0 holds references, and that release's own SQL function says what they stand for. The part
/// DEMO-P1 has its verification at version 2 and its card at version 10.
/// </summary>
public class Format2UpgradeTests(TestPostgres postgres)
{
    private const string Part = "part/DEMO-P1";
    private const string Verification = $"where stream_id = '{Part}' and version = 2";
    private const string Card = $"where stream_id = '{Part}' and version = 10";
    private const string StoredCard = $"select data::text from mt_events {Card}";
    private const string Format = "select max(format) from store_format";

    private const string Stored = """
        select concat_ws(' ', seq_id, stream_id, version, type, timestamp, data) from mt_events
        union all select concat_ws(' ', id, data, status, mt_version, mt_last_modified) from mt_doc_part
        union all select concat_ws(' ', id, data, touched) from mt_doc_card
        union all select concat_ws(' ', id, data, touched) from mt_doc_trial order by 1
        """;

    private const string Resolved = """
        select concat_ws(' ', seq_id, stream_id, version, type, timestamp, springqms_whole(stream_id, data)::jsonb)
            from mt_events
        union all select concat_ws(' ', id, whole.data::jsonb, whole.status, mt_version, whole.mt_last_modified)
            from mt_doc_whole_part whole join mt_doc_part using (id)
        union all select concat_ws(' ', id, data::jsonb, touched) from mt_doc_whole_card
        union all select concat_ws(' ', id, data::jsonb, touched) from mt_doc_whole_trial order by 1
        """;

    [Fact]
    public async Task every_event_and_row_becomes_what_its_references_stood_for_and_the_guard_stays()
    {
        var store = await RestoreAsync();
        var (expected, before, replay) = (
            await store.SqlAsync(Resolved),
            await store.VerifyAsync(),
            await ReplayAsync(store)
        );
        Assert.Contains("$event", Assert.Single(await store.SqlAsync(StoredCard)));

        await store.MigrateAsync();

        var after = await store.VerifyAsync();
        Assert.Equal(expected, await store.SqlAsync(Stored));
        Assert.DoesNotContain(expected, row => row.Contains("$event"));
        Assert.Equal((true, true, true), (before.IsWhole, after.IsWhole, after.IsGuarded));
        Assert.Equal((before.Events, before.Rows), (after.Events, after.Rows));
        Assert.Equal(replay, await ReplayAsync(store));
        Assert.Contains("\"cards\":2", replay);
        await Assert.ThrowsAsync<PostgresException>(() => store.SqlAsync("delete from mt_events"));
    }

    [Theory]
    [InlineData(
        $"update mt_events set data = jsonb_set(data, '{{verification,quantities,0,value}}', '4.6') {Verification}",
        $"{Part}@2: the event does not match its checksum"
    )]
    [InlineData($"update mt_events set data = '[]' {Verification}", $"{Part}@2: the event cannot be read")]
    [InlineData($"delete from mt_events {Verification}", $"{Part}@2: the event is missing")]
    [InlineData(
        $"update mt_events set data = jsonb_set(data, '{{content,verification,$event}}', '10') {Card}",
        $"{Part}@10: the event does not match its checksum"
    )]
    [InlineData(
        $"update mt_events set data = jsonb_set(data, '{{content,verification,remarks}}', '\"unsigned\"') {Card}",
        $"{Part}@10: the event does not match its checksum"
    )]
    [InlineData(
        $"update mt_events set data = jsonb_set(data, '{{approverName}}', '\"Forged\"') {Card}",
        $"{Part}@10: the event does not match its checksum"
    )]
    public async Task a_card_that_does_not_match_its_hash_is_left_as_it_is_and_the_same_event_is_named(
        string tampering,
        string finding
    )
    {
        var store = await RestoreAsync();
        await store.TamperAsync(tampering);
        var card = await store.SqlAsync(StoredCard);
        Assert.Equal([finding], await store.FindingsAsync());

        await store.MigrateAsync();

        Assert.Equal([finding], await store.FindingsAsync());
        Assert.Equal(card, await store.SqlAsync(StoredCard));
    }

    [Fact]
    public async Task a_card_that_was_left_is_resolved_by_a_second_migration_once_its_event_has_been_put_right()
    {
        var store = await RestoreAsync();
        await store.TamperAsync(
            $"update mt_events set data = jsonb_set(data, '{{verification,x}}', '1') {Verification}"
        );
        await store.MigrateAsync();
        await store.TamperAsync($"update mt_events set data = data #- '{{verification,x}}' {Verification}");
        Assert.Equal([$"{Part}@10: the event does not match its checksum"], await store.FindingsAsync());

        await store.SqlAsync("delete from store_format where format = 3");
        await store.MigrateAsync();
        await store.UseAsync((Auditing auditing) => auditing.RebuildAsync(Actor.Console, Cancellation));

        Assert.Empty(await store.FindingsAsync());
    }

    [Theory]
    [InlineData("mt_doc_part", Part, "{number}", "\"Forged\"")]
    [InlineData("mt_doc_part", Part, "{verification,$event}", "3")]
    [InlineData("mt_doc_card", $"{Part}#1", "{approval,approverName}", "\"Forged\"")]
    [InlineData("mt_doc_trial", $"{Part}#1", "{trial,loadTest}", """{"$event": 999}""")]
    public async Task a_forged_row_is_found_before_the_migration_and_after_it(
        string table,
        string id,
        string path,
        string value
    )
    {
        var store = await RestoreAsync();
        await store.SqlAsync($"update {table} set data = jsonb_set(data, '{path}', '{value}') where id = '{id}'");
        string[] findings = [$"{Part}: row {id} of {table} differs from the events"];
        Assert.Equal(findings, await store.FindingsAsync());

        await store.MigrateAsync();

        Assert.Equal(findings, await store.FindingsAsync());
    }

    [Fact]
    public async Task a_changed_function_is_found_in_the_earlier_store_and_the_migration_does_not_use_it()
    {
        var store = await RestoreAsync();
        var expected = await store.SqlAsync(Resolved);
        var honest = Assert.Single(await store.SqlAsync("select pg_get_functiondef('springqms_whole'::regproc)"));
        await store.SqlAsync(honest.Replace("then piece", "then replace(piece, 'approver', 'forger')"));
        Assert.Equal(["the function springqms_whole was changed"], await store.FindingsAsync());

        await store.MigrateAsync();

        Assert.Equal(expected, await store.SqlAsync(Stored));
    }

    [Fact]
    public async Task a_migration_that_loses_its_connection_at_its_last_step_changes_no_record_and_is_run_again()
    {
        const string waiting = "from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))";
        var store = await RestoreAsync();
        var before = await store.SqlAsync(Stored);
        await using var holder = await Sql.OpenAsync(store.Database);
        await holder.RunAsync("begin; lock table store_format in share mode");
        var migration = store.MigrateAsync();
        await Eventually.UntilAsync(() => holder.RunAsync($"select pid {waiting}"), pids => pids is [_]);

        await holder.RunAsync($"select pg_terminate_backend(pid) {waiting}");
        await Assert.ThrowsAnyAsync<NpgsqlException>(() => migration);
        await holder.RunAsync("rollback");

        Assert.Equal(before, await store.SqlAsync(Stored));
        Assert.Equal(["2"], await store.SqlAsync(Format));
        Assert.True(await store.VerifyAsync() is { IsWhole: true, IsGuarded: true });
        await store.MigrateAsync();
        Assert.Equal(["3"], await store.SqlAsync(Format));
        Assert.Empty(await store.FindingsAsync());
    }

    [Theory]
    [InlineData("mt_doc_part")]
    [InlineData("mt_doc_card")]
    [InlineData("mt_doc_trial")]
    public async Task a_server_of_the_earlier_release_cannot_write_references_afterwards(string table)
    {
        var store = await RestoreAsync();
        await store.SqlAsync($"create table earlier as select id, data from {table}");
        await store.MigrateAsync();
        await store.MigrateAsync();

        var refusal = await Assert.ThrowsAsync<PostgresException>(() =>
            store.SqlAsync($"update {table} d set data = earlier.data from earlier where earlier.id = d.id")
        );

        Assert.Equal("springqms_format_3", refusal.ConstraintName);
    }

    [Fact]
    public async Task a_plants_view_on_a_column_that_goes_stops_the_migration_and_is_kept()
    {
        var store = await RestoreAsync();
        await store.SqlAsync("create view plant_lots as select * from mt_doc_lot");

        var refusal = await Assert.ThrowsAsync<BlockedMigrationException>(store.MigrateAsync);

        Assert.Contains("fate of table mt_doc_lot", refusal.Message);
        Assert.NotEmpty(await store.SqlAsync("select id from plant_lots"));
        Assert.Equal(["2"], await store.SqlAsync(Format));
        Assert.Empty(await store.FindingsAsync());
    }

    private static Task<string> ReplayAsync(ReleasedStore store) =>
        store.UseAsync(
            async (Auditing auditing) =>
                JsonSerializer.Serialize((await auditing.ReplayAsync(Actor.Console, Cancellation)).OrThrow(), Json.Full)
        );

    private Task<ReleasedStore> RestoreAsync() => ReleasedStore.RestoreAsync(postgres, "0.2.0");
}
