using System.Buffers.Binary;
using System.Diagnostics;
using System.Globalization;
using System.Net;
using Npgsql;
using SpringQms.Server.Platform.Postgres;

namespace SpringQms.Server.Tests;

public sealed class ServeCommandTests(TestPostgres postgres) : IDisposable
{
    private readonly TemporaryFolder folder = new();

    private Cluster Own => new(folder.Path);

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task a_new_store_has_no_users_and_keeps_an_approved_card_over_a_restart()
    {
        string approved,
            token;
        await using (var first = await Executable.SpawnAsync("serve", folder.Path))
        {
            Assert.Contains("springqms user add NAME --role ADMIN", first.Output);
            token = await AddUserWithRealCommandAsync("technologist");
            var (technologist, approver) = (
                new Client(first.Address, token),
                new Client(first.Address, await AddUserAsync("approver"))
            );
            await approver.ApproveAsync(await technologist.PrepareAsync(Valve));
            approved = (await technologist.PartAsync(Valve.PartNumber, "APPROVED")).Text();

            var connection = new NpgsqlConnectionStringBuilder(await Own.FindRunningAsync());
            Assert.Equal(["127.0.0.1"], await Sql.RunAsync(connection.ConnectionString, "show listen_addresses"));
            connection.Password = "guess";
            await Assert.ThrowsAsync<PostgresException>(() => Sql.RunAsync(connection.ConnectionString, "select 1"));
            Assert.Contains(
                "another springqms",
                (await Executable.RunAsync(["serve", "--data", folder.Path, "--port", "0"])).Errors
            );
            Assert.Equal(0, await first.StopAsync());
        }

        Assert.False(Own.HasLiveProcess);
        var demo = await Executable.RunAsync(["demo", "--data", folder.Path, "--port", "0"]);
        Assert.Equal((2, true), (demo.ExitCode, demo.Errors.Contains("real data")));
        await using var second = await Executable.ListenAsync("serve", folder.Path);
        Assert.Equal(
            approved,
            (await new Client(second.Address, token).PartAsync(Valve.PartNumber, "APPROVED")).Text()
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task kill_9_between_a_command_and_its_reaction_loses_and_doubles_nothing(bool withItsPostgres)
    {
        await using var first = await Executable.SpawnAsync("serve", folder.Path);
        var token = await AddUserAsync("technologist");
        var database = await Own.FindRunningAsync();

        // The reaction has to number a report, so while this lock is held it cannot finish.
        await using (var holder = await Sql.OpenAsync(database))
        {
            await holder.RunAsync("select 1 from pg_advisory_lock(hashtextextended('report numbers', 0))");
            await new Client(first.Address, token).DoAsync("Submit", new { drawing = Overstressed });
            await Eventually.UntilAsync(
                () => holder.RunAsync("select 1 from pg_locks where locktype = 'advisory' and not granted"),
                waiting => waiting is [_]
            );
            first.Kill();
        }

        Assert.Equal(
            ["DrawingSubmitted"],
            await Sql.RunAsync(database, "select type from mt_events where stream_id like 'part/%'")
        );
        if (withItsPostgres)
        {
            Process.GetProcessById(int.Parse(File.ReadLines(Own.PidFile).First(), CultureInfo.InvariantCulture)).Kill();
        }

        await using var second = await Executable.ListenAsync("serve", folder.Path);
        var part = await new Client(second.Address, token).PartAsync(Overstressed.PartNumber, "NONCONFORMING");
        Assert.Equal(
            ["DrawingSubmitted", "VerificationRun", "ToleranceChecked", "CoilingPlanned", "NonconformanceRaised"],
            part["history"].Each("type")
        );
        Assert.EndsWith("-0001", Assert.Single(part["nonconformances"].Each("number")));
        await second.StopAsync();
        Assert.False(Own.HasLiveProcess);
    }

    [Fact]
    public async Task the_demo_shows_every_lasting_status_as_demo_data_and_adds_nothing_the_second_time()
    {
        const string everything = "{ parts { nodes { number status version updated { isDemo } } } }";
        var database = await postgres.CreateDatabaseAsync();
        string shown;
        await using (var first = await Executable.ListenAsync("demo", folder.Path, database))
        {
            var parts = await first.Demo(folder.Path, "AUDITOR").QueryAsync(everything);
            shown = parts.Text();
            Assert.Equal(
                ["APPROVED", "IN_TRIAL", "NONCONFORMING", "OBSOLETE", "READY_FOR_APPROVAL", "VERIFIED"],
                parts.Each("status").Distinct().Order()
            );
            var lots = await first.Demo(folder.Path, "AUDITOR").QueryAsync("{ lots { nodes { status } } }");
            Assert.Equal(
                ["HELD", "MERGED", "OPEN", "RELEASED", "SCRAPPED", "SHIPPED"],
                lots.Each("status").Distinct().Order()
            );
            Assert.DoesNotContain("\"isDemo\":false", shown);
            Assert.Equal(
                HttpStatusCode.OK,
                (await new Client(first.Address, null).SendAsync(HttpMethod.Get, "/health/ready")).StatusCode
            );
            Assert.True(
                OperatingSystem.IsWindows()
                    || File.GetUnixFileMode(Path.Combine(folder.Path, "demo-users.json"))
                        == (UnixFileMode.UserRead | UnixFileMode.UserWrite)
            );
        }

        await using var second = await Executable.ListenAsync("demo", folder.Path, database);
        Assert.Equal(shown, (await second.Demo(folder.Path, "AUDITOR").QueryAsync(everything)).Text());
        Assert.Null(Own.Version);
    }

    [Fact]
    public async Task a_bad_connection_string_is_explained_without_repeating_it()
    {
        var (exitCode, _, errors) = await Executable.RunAsync(
            ["serve", "--port", "0"],
            database: "postgres://user:hunter2@localhost/db"
        );

        Assert.Equal(2, exitCode);
        Assert.Contains("SPRINGQMS_DATABASE must read like", errors);
        Assert.DoesNotContain("hunter2", errors);
    }

    private Task<string> AddUserAsync(string role) => Executable.AddUserAsync(role, folder.Path);

    /// <summary>Runs `user add` as a process, and checks that it does not store the tests' weak kind of hash.</summary>
    private async Task<string> AddUserWithRealCommandAsync(string role)
    {
        var added = await Executable.RunAsync(
            ["user", "add", role, "--role", role, "--data", folder.Path],
            input: $"{RunningApi.Password}\n"
        );
        Assert.Equal((0, $"Created {role}.\n"), (added.ExitCode, added.Output));

        // ASP.NET Core Identity writes a format byte, then the hash function and the iterations in four bytes each.
        var stored = await Sql.RunAsync(await Own.FindRunningAsync(), "select data ->> 'hash' from mt_doc_password");
        var hash = Convert.FromBase64String(Assert.Single(stored));
        Assert.Equal(210_000, BinaryPrimitives.ReadInt32BigEndian(hash.AsSpan(5)));

        return (await Executable.RunAsync(["user", "token", role, "--data", folder.Path])).Output.Trim();
    }
}
