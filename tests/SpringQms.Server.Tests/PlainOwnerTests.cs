using System.Text;
using Npgsql;
using SpringQms.Server.Backups;
using SpringQms.Server.Platform.Operating;
using SpringQms.Server.Platform.Postgres;

namespace SpringQms.Server.Tests;

/// <summary>Backups where the database's user owns it, but is no superuser.</summary>
public sealed class PlainOwnerTests(TestPostgres postgres) : IDisposable
{
    private const string Rows = "create table readings as select generate_series(1, 20000) n, 'пружина' name";
    private const string Sum = "select sum(n) || ' ' || min(name) from readings";
    private const string SumOfRows = "200010000 пружина";

    private readonly TemporaryFolder folder = new();

    private string Backup => folder.File("backup.dump");

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task an_extension_that_only_a_superuser_may_create_is_left_out_and_named()
    {
        var (superuser, owner) = await CreateDatabaseAsync();
        await Sql.RunAsync(superuser, "create extension pg_stat_statements; create extension pg_trgm");
        await Sql.RunAsync(owner, Rows);
        await new Dump(owner).WriteAsync(Backup);
        await using var scratch = await ScratchDatabase.CreateAsync(owner, Cancellation);

        var leftOut = await new Dump(scratch.ConnectionString).RestoreAsync(Backup);

        Assert.Equal(["pg_stat_statements"], leftOut);
        Assert.Equal([SumOfRows], await Sql.RunAsync(scratch.ConnectionString, Sum));
        Assert.Equal(
            ["pg_trgm", "plpgsql"],
            await Sql.RunAsync(scratch.ConnectionString, "select extname::text from pg_extension order by 1")
        );
    }

    [Fact]
    public async Task a_scratch_database_that_a_superuser_holds_open_fails_no_proof_and_is_dropped_next_time()
    {
        var (superuser, owner) = await CreateDatabaseAsync();
        var scratch = await ScratchDatabase.CreateAsync(owner, Cancellation);
        var name = new NpgsqlConnectionStringBuilder(scratch.ConnectionString).Database;
        await Sql.RunAsync(scratch.ConnectionString, Rows);
        await using (await Sql.OpenAsync($"{superuser};Database={name};Pooling=false"))
        {
            await scratch.DisposeAsync();
        }

        await using var forgotten = await Sql.OpenAsync(scratch.ConnectionString);
        await using var next = await ScratchDatabase.CreateAsync(owner, Cancellation);

        Assert.Equal(["True"], await Sql.RunAsync(next.ConnectionString, "select to_regclass('readings') is null"));
    }

    [Fact]
    public async Task a_restore_through_psql_stores_all_of_a_file_and_nothing_of_half_of_one()
    {
        var (_, owner) = await CreateDatabaseAsync();
        await Sql.RunAsync(owner, Rows);
        await new Dump(owner).WriteAsync(Backup);
        var whole = await File.ReadAllBytesAsync(Backup, Cancellation);
        await File.WriteAllBytesAsync(folder.File("half.dump"), whole[..(whole.Length / 2)], Cancellation);
        await Sql.RunAsync(owner, "drop table readings");
        await using var connection = await Sql.OpenAsync(owner);
        using var programs = new ClientPrograms(new(owner), connection);

        var failure = await Assert.ThrowsAsync<OperatorException>(() => RestoreAsync(folder.File("half.dump")));
        await RestoreAsync(Backup);

        Assert.StartsWith("pg_restore failed", failure.Message);
        Assert.Equal([SumOfRows], await Sql.RunAsync(owner, Sum));

        Task RestoreAsync(string path) => OlderServerRestore.RunAsync(programs, ["--single-transaction", path]);
    }

    [Fact]
    public async Task the_setting_that_an_older_server_lacks_is_taken_from_the_heading_and_not_from_the_rows()
    {
        const string setting = "SET transaction_timeout = 0;";
        var rows = $"{new string('я', 1000)}\n{setting}\n";
        using var script = new MemoryStream(Encoding.UTF8.GetBytes($"SET lock_timeout = 0;\n{setting}\n{rows}"));
        using var passed = new MemoryStream();

        await OlderServerRestore.CopyWithoutSettingAsync(script, passed);

        Assert.Equal($"SET lock_timeout = 0;\n\n{rows}", Encoding.UTF8.GetString(passed.ToArray()));
    }

    private async Task<(string Superuser, string Owner)> CreateDatabaseAsync()
    {
        var superuser = await postgres.CreateDatabaseAsync();
        var owner = new NpgsqlConnectionStringBuilder(superuser) { Username = $"owner_{Guid.NewGuid():N}" };
        owner.Password = owner.Username;
        await Sql.RunAsync(
            superuser,
            $"""
            create role {owner.Username} login createdb password '{owner.Password}';
            alter database {owner.Database} owner to {owner.Username}
            """
        );
        return (superuser, owner.ConnectionString);
    }
}
