using System.Diagnostics;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Npgsql;
using static SpringQms.Server.Tests.AuditedDemo;

namespace SpringQms.Server.Tests;

/// <summary>The audit commands, run beside a running server.</summary>
[Collection(nameof(AuditedDemo))]
public class AuditCommandTests(AuditedDemo demo, TestPostgres postgres)
{
    [Fact]
    public async Task verify_needs_only_the_right_to_read_and_exits_1_at_a_forged_event()
    {
        await Sql.RunAsync(
            demo.Database,
            "create user reader password 'reader'; grant select on all tables in schema public to reader"
        );
        var reader = new NpgsqlConnectionStringBuilder(demo.Database)
        {
            Username = "reader",
            Password = "reader",
        }.ConnectionString;
        var whole = await Executable.RunAsync(["audit", "verify", "--json"], reader);

        Assert.Equal(
            (0, (await Sql.RunAsync(demo.Database, "select count(*) from mt_events"))[0]),
            (whole.ExitCode, $"{JsonNode.Parse(whole.Output)["events"]}")
        );
        await demo.WhileForgedAsync("lot/DEMO-L1", 5, async () =>
        {
            var broken = await Executable.RunAsync(["audit", "verify", "--lang", "ru"], reader);
            Assert.Equal(1, broken.ExitCode);
            Assert.Contains("lot/DEMO-L1@5: контрольная сумма события не совпадает", broken.Output);
        });
    }

    [Fact]
    public async Task a_command_that_only_reads_exits_2_and_creates_nothing_where_there_is_no_store()
    {
        var (folder, empty) = (demo.NewFile(""), await postgres.CreateDatabaseAsync());
        var runs = await Task.WhenAll(
            Executable.RunAsync(["audit", "verify", "--data", folder]),
            Executable.RunAsync(["audit", "verify"], empty),
            Executable.RunAsync(["export", "parts", demo.NewFile(".csv"), "--data", folder]),
            Executable.RunAsync(["print", "card", ValveNumber, demo.NewFile(".pdf")], empty)
        );

        Assert.All(runs, run => Assert.Equal((2, true), (run.ExitCode, run.Errors.Contains("there is no store"))));
        Assert.False(Path.Exists(folder));
        Assert.Empty(await Sql.RunAsync(empty, "select tablename from pg_tables where schemaname = 'public'"));
    }

    [Fact]
    public async Task rebuild_restores_a_card_for_the_running_server()
    {
        const string query =
            $$"""{ part(number: "{{ValveNumber}}") { card { hash signature { name } content { verification { quantities { value } } } } } }""";
        var card = (await demo.Auditor.QueryAsync(query)).Text();
        await demo.ForgeCardRowAsync();
        var forged = (await demo.Auditor.QueryAsync(query)).Text();
        var (exitCode, output, _) = await Executable.RunAsync(["projections", "rebuild"], demo.Database);

        Assert.Contains("Forged", forged);
        Assert.Equal(
            (0, true),
            (exitCode, output.StartsWith("Rows restored or removed: 1.", StringComparison.Ordinal))
        );
        Assert.Equal(card, (await demo.Auditor.QueryAsync(query)).Text());
    }

    [Fact]
    public async Task a_dossier_is_verified_with_no_database_and_a_checkpoint_finds_its_shortened_stream()
    {
        var (dossier, checkpoint, key) = await TakeAwayAsync();
        string[] verify = ["audit", "verify", dossier, "--checkpoint", checkpoint, "--key", key, "--json"];
        var whole = JsonNode.Parse((await Executable.RunAsync(verify)).Output);
        Assert.Equal((true, (int)whole["events"]), ((bool)whole["isWhole"], (int)whole["checkpointed"]));

        DropLastEvent(dossier, "lot/DEMO-L1");
        var (alone, against) = (await Executable.RunAsync(verify[..3]), await Executable.RunAsync(verify[..^1]));
        Assert.Equal((0, 1), (alone.ExitCode, against.ExitCode));
        Assert.Contains("lot/DEMO-L1@15: the event is missing", against.Output);
        Assert.Equal(2, (await Executable.RunAsync(["audit", "verify", checkpoint])).ExitCode);
    }

    [Fact]
    public async Task an_outsiders_script_recomputes_the_hashes_and_the_signature_from_the_documented_format()
    {
        var (dossier, checkpoint, key) = await TakeAwayAsync();
        var folder = demo.NewFile("");
        ZipFile.ExtractToDirectory(dossier, folder);
        var events = Path.Combine(folder, "events.jsonl");
        var count = File.ReadLines(events).Count();

        Assert.Equal(
            $"{count} events are whole\n{count} of them are covered by the checkpoint\n",
            await RunScriptAsync(folder, checkpoint, key)
        );
        File.WriteAllText(events, File.ReadAllText(events).Replace("\"by\": \"approver\"", "\"by\": \"forger\""));
        Assert.StartsWith($"BROKEN: {ValveStream}@", await RunScriptAsync(folder));
    }

    private static void DropLastEvent(string dossier, string stream)
    {
        using var archive = ZipFile.Open(dossier, ZipArchiveMode.Update);
        var (lines, manifest) = (Take("events.jsonl").Split('\n').ToList(), JsonNode.Parse(Take("manifest.json")));
        var last = lines.FindLastIndex(line => line.StartsWith($"{{\"stream\":\"{stream}\"", StringComparison.Ordinal));
        var (head, stamp) = (
            manifest["streams"].AsArray().Single(one => (string)one["stream"] == stream),
            JsonNode.Parse(lines[last - 1])["data"]["stamp"]
        );
        lines.RemoveAt(last);
        (head["version"], head["hash"]) = ((int)stamp["version"], (string)stamp["hash"]);
        manifest["files"][0]["sha256"] = Put("events.jsonl", string.Join('\n', lines));
        Put("manifest.json", manifest.ToJsonString());

        string Take(string path)
        {
            using var reader = new StreamReader(archive.GetEntry(path).Open());
            return reader.ReadToEnd();
        }

        string Put(string path, string text)
        {
            var content = System.Text.Encoding.UTF8.GetBytes(text);
            archive.GetEntry(path).Delete();
            using var entry = archive.CreateEntry(path).Open();
            entry.Write(content);
            return Convert.ToHexStringLower(SHA256.HashData(content));
        }
    }

    private static async Task<string> RunScriptAsync(params string[] arguments)
    {
        // Playwright brings its own Node.js, so the machine needs none.
        var program = Directory
            .GetFiles(
                Path.Combine(AppContext.BaseDirectory, ".playwright", "node"),
                "node*",
                SearchOption.AllDirectories
            )
            .Single();
        using var node = Process.Start(
            new ProcessStartInfo(program, [Path.Combine(Repository, "examples/verify-dossier.mjs"), .. arguments])
            {
                RedirectStandardOutput = true,
            }
        );
        return await node.StandardOutput.ReadToEndAsync(Cancellation);
    }

    private async Task<(string Dossier, string Checkpoint, string PublicKey)> TakeAwayAsync()
    {
        var (dossier, checkpoint, key) = (demo.NewFile(".zip"), demo.NewFile(".jsonl"), demo.NewFile(".key"));
        var signed = await Executable.RunAsync(
            ["audit", "checkpoint", "--key", key, "--out", checkpoint],
            demo.Database
        );
        var written = await Executable.RunAsync(
            ["audit", "dossier", "part", ValveNumber, "--out", dossier],
            demo.Database
        );
        Assert.Equal((0, "", 0, ""), (signed.ExitCode, signed.Errors, written.ExitCode, written.Errors));
        return (dossier, checkpoint, key + ".pub");
    }
}
