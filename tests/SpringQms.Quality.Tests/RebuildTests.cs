using Microsoft.Extensions.Hosting;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Tests;

/// <summary>Each test leaves the store whole.</summary>
public class RebuildTests(Plant plant) : IClassFixture<Plant>
{
    [Theory]
    [InlineData(
        "update mt_doc_card set data = jsonb_set(data, '{approval,approverName}', '\"Somebody\"') where part_id = $1",
        "#1 of mt_doc_card differs"
    )]
    [InlineData("update mt_doc_card set touched = '{}' where part_id = $1", "#1 of mt_doc_card differs")]
    [InlineData("update mt_doc_part set status = null where id = $1", " of mt_doc_part differs")]
    [InlineData("update mt_doc_part set search_text = 'OTHER' where id = $1", " of mt_doc_part differs")]
    [InlineData("update mt_doc_part set mt_version = 99 where id = $1", " of mt_doc_part differs")]
    [InlineData("update mt_doc_trial set data = '7' where part_id = $1", "#1 of mt_doc_trial differs")]
    [InlineData("delete from mt_doc_measurement where id = $1 || '@5'", "@5 of mt_doc_measurement is missing")]
    [InlineData(
        "insert into mt_doc_card (id, data) select $1 || '#2', data from mt_doc_card where part_id = $1",
        "#2 of mt_doc_card follows from no event"
    )]
    public async Task an_edited_row_is_found_and_restored(string sql, string cause)
    {
        var part = await plant.ApprovedAsync();
        var before = await RowsAsync(ReadModels.All.Select(model => model.Table));
        await Sql.RunAsync(plant.Database, sql, part.Id);

        Assert.StartsWith(
            $"{part.Id}: row {part.Id}{cause}",
            Assert.Single((await plant.VerifyAsync()).Findings).Message.En
        );
        Assert.True((await plant.VerifyAsync(new(EventsOnly: true))).IsWhole);
        Assert.Equal(1, (await plant.RebuildAsync()).MendedCount);
        Assert.Equal(before, await RowsAsync(ReadModels.All.Select(model => model.Table)));
    }

    [Fact]
    public async Task a_user_who_was_never_created_is_found_and_removed()
    {
        await Sql.RunAsync(
            plant.Database,
            """insert into mt_doc_user (id, data) values ('user/GHOST', '{"name": "ghost", "roles": ["APPROVER"]}')"""
        );

        Assert.Equal("user/GHOST", Assert.Single((await plant.VerifyAsync()).Findings).Stream);
        await plant.RebuildAsync();
        Assert.Null(await plant.LoadAsync<User>("user/GHOST"));
    }

    [Fact]
    public async Task emptied_read_models_come_back_identical_and_secrets_are_left_alone()
    {
        var lot = await plant.InspectAsync(await plant.LotAsync(), Read("force2", 99));
        await plant.DoAsync(
            Inspector,
            new WithdrawInspection(lot.Sittings[0].Stamp.Version, "Mistyped.") { Lot = lot.Number }
        );
        await plant.DoAsync(Inspector, new RegisterGauge(Unique("G"), "Caliper"));
        var user = await plant.DoAsync(
            Admin,
            new CreateUser("setter", [Role.Inspector], "twelve letters") { RequestId = "once" }
        );
        await plant.DoAsync(user, new IssueToken("tests"));
        string[] made = [.. ReadModels.All.Select(model => model.Table)],
            kept = ["mt_doc_password", "mt_doc_token", "mt_doc_request"];
        var (rows, secrets) = (await RowsAsync(made), await RowsAsync(kept));
        await Sql.RunAsync(plant.Database, $"truncate {string.Join(", ", made)}");

        Assert.Equal(rows.Count, (await plant.RebuildAsync()).MendedCount);
        Assert.Equal(rows, await RowsAsync(made));
        Assert.Equal(secrets, await RowsAsync(kept));
        Assert.Equal(3, secrets.Count);
        await plant.StepAsync(Approver, new MakePartObsolete("Replaced.") { PartNumber = lot.Opening.PartNumber });
        Assert.Empty((await plant.VerifyAsync()).Findings);
    }

    [Fact]
    public async Task a_verification_beside_writers_sees_one_whole_state()
    {
        var writers = Task.WhenAll(Enumerable.Range(0, 6).Select(_ => Task.Run(() => plant.LotAsync())));
        var sizes = new HashSet<long>();
        while (!writers.IsCompleted || sizes.Count < 2)
        {
            var report = await plant.VerifyAsync();
            Assert.Empty(report.Findings);
            sizes.Add(report.Events);
            await (writers.IsCompleted ? plant.SubmitAsync() : Task.CompletedTask);
        }

        await writers;
    }

    [Fact]
    public async Task a_rebuild_takes_in_what_was_written_while_it_waited()
    {
        var gauge = await plant.DoAsync(Inspector, new RegisterGauge(Unique("G"), "Caliper"));
        await Sql.RunAsync(
            plant.Database,
            "update mt_doc_gauge set data = data || '{\"name\": \"Forged\"}' where id = $1",
            gauge.Id
        );
        await using var holder = await Sql.OpenAsync(plant.Database);
        await holder.RunAsync("select pg_advisory_lock(hashtextextended($1, 0))::text", gauge.Id);
        var command = plant.DoAsync(Inspector, new RecordCalibration(gauge.Number, new(2020, 1, 1), Passed: false));
        await QueueAsync("1");
        var rebuild = plant.RebuildAsync();
        await QueueAsync("2");
        await holder.RunAsync("select pg_advisory_unlock_all()::text");
        await Task.WhenAll(command, rebuild);
        var mended = await plant.LoadAsync<Gauge>(gauge.Id);

        Assert.Equal(("Caliper", 1), (mended.Name, mended.Calibrations.Count));

        Task QueueAsync(string length) =>
            Eventually.UntilAsync(
                () =>
                    holder.RunAsync(
                        "select count(*) from pg_stat_activity where wait_event = "
                            + "'advisory' and datname = current_database()"
                    ),
                now => now[0] == length
            );
    }

    [Fact]
    public async Task a_rebuild_waits_for_a_writer_that_holds_only_the_streams_row()
    {
        var part = await plant.SubmitAsync();
        await Sql.RunAsync(plant.Database, "delete from mt_doc_part where id = $1", part.Id);
        await using var writer = await Sql.OpenAsync(plant.Database);
        await writer.RunAsync("begin");
        await writer.RunAsync("update mt_streams set version = version where id = $1", part.Id);
        var rebuild = plant.RebuildAsync();
        await Eventually.UntilAsync(
            () =>
                writer.RunAsync(
                    "select pid from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))"
                ),
            waiting => waiting.Count > 0 || rebuild.IsCompleted
        );

        Assert.False(rebuild.IsCompleted);
        await writer.RunAsync("commit");
        Assert.Equal(1, (await rebuild).MendedCount);
    }

    [Fact]
    public async Task a_start_keeps_the_guard_and_the_indexes_and_puts_a_lifted_guard_back()
    {
        const string ours = """
            select oid::text from pg_trigger where tgname like 'springqms%' union all select oid::text from pg_class where relname like 'springqms%' order by 1
            """;
        var before = await Sql.RunAsync(plant.Database, ours);
        await StartAgainAsync();
        Assert.Equal(46, before.Count);
        Assert.Equal(before, await Sql.RunAsync(plant.Database, ours));

        await Sql.RunAsync(plant.Database, "alter table mt_events disable trigger all");
        Assert.False((await plant.VerifyAsync()).IsGuarded);
        await StartAgainAsync();
        Assert.True((await plant.VerifyAsync()).IsGuarded);
    }

    [Fact]
    public async Task a_dropped_table_is_a_finding_and_comes_back()
    {
        await plant.ApprovedAsync();
        await Sql.RunAsync(plant.Database, "drop table mt_doc_card cascade");

        Assert.Equal(
            "the table mt_doc_card is missing",
            Assert.Single((await plant.VerifyAsync()).Findings).Message.En
        );
        await StartAgainAsync();
        await plant.RebuildAsync();
        Assert.Empty((await plant.VerifyAsync()).Findings);
    }

    [Fact]
    public async Task verifying_takes_an_auditor_or_an_admin_and_rebuilding_an_admin()
    {
        Assert.Equal(
            "FORBIDDEN",
            (await plant.Service<Auditing>().VerifyAsync(Approver, new(), Cancellation)).Faults[0].Code
        );
        Assert.Equal("FORBIDDEN", (await plant.Service<Auditing>().RebuildAsync(Auditor, Cancellation)).Faults[0].Code);
    }

    private async Task StartAgainAsync()
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Services.AddQuality(plant.Database);
        using var host = builder.Build();
        await host.Services.PrepareStoreAsync();
    }

    private Task<List<string>> RowsAsync(IEnumerable<string> tables) =>
        Sql.RunAsync(
            plant.Database,
            string.Join(
                " union all ",
                tables.Select(table => $"select (to_jsonb(d) - 'mt_last_modified' - 'mt_version')::text from {table} d")
            ) + " order by 1"
        );
}
