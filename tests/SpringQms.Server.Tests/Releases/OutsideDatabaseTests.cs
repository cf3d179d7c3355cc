using Marten;
using Microsoft.Extensions.DependencyInjection;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;

namespace SpringQms.Server.Tests.Releases;

/// <summary>Databases that are set up as a plant's own PostgreSQL often is.</summary>
public class OutsideDatabaseTests(TestPostgres postgres)
{
    private const string RoleSchema = "create schema authorization current_user";

    private const string InRoleSchema = """
        select relname::text from pg_class where relnamespace = quote_ident(current_user)::regnamespace
        union all select proname::text from pg_proc where pronamespace = quote_ident(current_user)::regnamespace
        """;

    // Where release 0.2.0 creates these when there is a schema named after the role.
    private const string Split = """
        do $$ declare name text; begin
            foreach name in array '{store_format, springqms_files, mt_doc_part, mt_doc_card, mt_doc_trial,
                mt_doc_whole_part, mt_doc_whole_card, mt_doc_whole_trial}'::text[] loop
                execute format('alter table %I set schema %I', name, current_user);
            end loop;
            foreach name in array '{time, guard, grams, whole, lean_card}'::text[] loop
                execute format('alter function springqms_%s set schema %I', name, current_user);
            end loop;
        end $$
        """;

    private const string PlantsOwn = """
        grant select on mt_doc_whole_part, mt_doc_whole_card, mt_doc_whole_trial to pg_monitor;
        create view public.plant_report as
            select part.data -> 'verification' ->> 'verdict' verdict, part.lean ->> 'number' number,
                card.data -> 'approval' ->> 'cardHash' hash, trial.data -> 'trial' -> 'coiling' ->> 'wireLot' wire,
                springqms_whole(e.stream_id, e.data)::jsonb #>> '{content,verification,verdict}' signed
            from mt_doc_whole_part part join mt_doc_whole_card card on card.part_id = part.id
                join mt_doc_whole_trial trial on trial.part_id = part.id
                join mt_events e on e.stream_id = part.id and e.type = 'CardApproved'
        """;

    private const string Report =
        "select concat_ws(' ', verdict, signed, number, hash, wire) from plant_report order by 1";

    private const string Granted = """
        select relname::text from pg_class
        where relname like 'mt_doc%' and has_table_privilege('pg_monitor', oid, 'select') order by 1
        """;

    [Theory]
    [InlineData("select 1")]
    [InlineData(
        "do $$ begin execute format('alter database %I set compute_query_id = on', current_database()); end $$"
    )]
    [InlineData($"{RoleSchema}; {Split}")]
    public async Task the_store_is_whole_and_a_plants_views_and_grants_outlast_the_migration_and_the_next_start(
        string setUp
    )
    {
        var store = await ReleasedStore.RestoreAsync(postgres, "0.2.0");
        await store.SqlAsync($"{setUp}; {PlantsOwn}");
        var report = await store.SqlAsync(Report);
        Assert.Empty(await store.FindingsAsync());

        await store.MigrateAsync();
        await store.MigrateAsync();

        Assert.Empty(await store.FindingsAsync());
        Assert.StartsWith("PASS PASS ", report[0]);
        Assert.Equal(report, await store.SqlAsync(Report));
        Assert.Equal(["mt_doc_whole_card", "mt_doc_whole_part", "mt_doc_whole_trial"], await store.SqlAsync(Granted));
        Assert.NotNull((await LoadPartAsync(store, "DEMO-P1")).Verification);
    }

    [Fact]
    public async Task a_start_does_not_wait_for_a_plants_report_that_is_reading_the_views()
    {
        var store = new ReleasedStore($"{await postgres.CreateDatabaseAsync()};Options=-c lock_timeout=5s");
        await store.MigrateAsync();
        await store.SqlAsync(PlantsOwn);
        await using var reader = await Sql.OpenAsync(store.Database);
        await reader.RunAsync($"begin; {Report}");

        Assert.Null(await Record.ExceptionAsync(store.MigrateAsync));
    }

    [Fact]
    public async Task a_new_store_puts_nothing_into_a_schema_named_after_the_role()
    {
        var store = new ReleasedStore(await postgres.CreateDatabaseAsync());
        await store.SqlAsync(RoleSchema);

        await store.MigrateAsync();
        using var host = store.BuildHost();
        await host.StartAsync(Cancellation);
        var commands = host.Services.GetRequiredService<Commands>();
        var submitted = await commands.ExecuteAsync(new SubmitPart(Valve), Technologist, Cancellation);
        await host.StopAsync(Cancellation);

        Assert.Empty(await store.SqlAsync(InRoleSchema));
        Assert.Equal(submitted.OrThrow().Id, (await LoadPartAsync(store, Valve.PartNumber)).Id);
    }

    [Fact]
    public async Task a_store_that_is_split_over_two_schemas_is_joined_and_an_earlier_release_still_finds_its_format()
    {
        var store = await ReleasedStore.RestoreAsync(postgres, "0.2.0");
        await store.SqlAsync($"{RoleSchema}; {Split}");

        await store.MigrateAsync();

        Assert.Equal(["store_format"], await store.SqlAsync(InRoleSchema));
        Assert.Equal(
            ["3"],
            await store.SqlAsync(
                "create table if not exists store_format (format integer); select max(format) from store_format"
            )
        );
    }

    [Fact]
    public async Task files_that_were_stored_in_either_schema_are_all_kept()
    {
        const string hashes = "select sha256 from public.springqms_files order by 1";
        var store = await ReleasedStore.RestoreAsync(postgres, "0.2.0");
        var files = await store.SqlAsync(hashes);
        await store.SqlAsync(
            $"""
            {RoleSchema}; {Split};
            create table public.springqms_files (sha256 text primary key, content bytea not null);
            insert into public.springqms_files values ('stored later', '')
            """
        );

        await store.MigrateAsync();

        Assert.NotEmpty(files);
        Assert.Equal([.. files, "stored later"], await store.SqlAsync(hashes));
    }

    private static Task<Part> LoadPartAsync(ReleasedStore store, string number) =>
        store.UseAsync(
            async (IDocumentStore documents) =>
            {
                await using var session = documents.QuerySession();
                return await session.LoadAsync<Part>(Part.IdOf(number), Cancellation);
            }
        );
}
