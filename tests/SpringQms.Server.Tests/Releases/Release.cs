using System.Text.Json;
using System.Text.Json.Nodes;
using SpringQms.Server.Tests.Faults;

namespace SpringQms.Server.Tests.Releases;

/// <summary>
/// What one release wrote and answered, kept in tests/releases and never changed. Its passwords and tokens open nothing
/// but this backup.
/// </summary>
public sealed record Release(string Version)
{
    public const string StuckPart = "STUCK";

    private const string Questions = """
        {
          parts(first: 200) { nodes {
            number revision cards { revision hash approvedBy approvedAt } verification { verdict quantities { key value unit } }
            history(first: 200) { nodes { type by at hash } }
          } }
          nonconformances(first: 200) { nodes { number status } }
          lots(first: 200) { nodes { number status } }
          users { nodes { name roles isEnabled } }
        }
        """;

    private static readonly string Root = Path.Combine(Repository, "tests/releases");

    public static Release Current => new(typeof(WebServer).Assembly.GetName().Version.ToString(3));

    public static TheoryData<string> Versions => [.. Directory.GetDirectories(Root).Select(Path.GetFileName).Order()];

    public string Folder => Path.Combine(Root, Version);

    public string Schema => Path.Combine(Folder, "schema.graphql");

    public string Backup => Path.Combine(Folder, "store.dump");

    public string Checkpoint => Path.Combine(Folder, "checkpoint.jsonl");

    public string PublicKey => Path.Combine(Folder, "checkpoint.pub");

    public string Dossier => Path.Combine(Folder, "dossier.zip");

    /// <summary>The dossier's card as the release printed it in Russian. Only 0.2.0 has one.</summary>
    public string RussianCard => Path.Combine(Folder, "card-ru.pdf");

    /// <summary>A query, its answer, and the credentials of the demo's auditor.</summary>
    public string Record => Path.Combine(Folder, "answers.json");

    /// <summary>The demo's store, and in it a calculation that is still due.</summary>
    public async Task KeepAsync(string database)
    {
        using var data = new TemporaryFolder();
        Directory.CreateDirectory(Folder);
        await using var demo = await Executable.ListenAsync("demo", data.Path, database);
        var auditor = demo.Demo(data.Path, "AUDITOR");
        var user = JsonNode
            .Parse(File.ReadAllText(Path.Combine(data.Path, "demo-users.json")))
            .AsArray()
            .Single(one => (string)one["role"] == "AUDITOR");
        await File.WriteAllTextAsync(
            Record,
            JsonSerializer.Serialize(
                new
                {
                    user,
                    query = Questions,
                    answer = await auditor.AskAsync(Questions),
                }
            ) + "\n"
        );
        await Sql.RunAsync(database, StuckReactionTests.Break);
        await demo.Demo(data.Path, "TECHNOLOGIST")
            .DoAsync("Submit", new { drawing = Valve with { PartNumber = StuckPart } });
        await Eventually.UntilAsync(
            () => Sql.RunAsync(database, "select id from wolverine.wolverine_dead_letters"),
            letters => letters is [_]
        );
        await Sql.RunAsync(database, StuckReactionTests.Mend);
        await demo.StopAsync();

        File.Copy(Path.Combine(Repository, "docs/schema.graphql"), Schema);
        string[][] commands =
        [
            ["backup", Backup],
            ["audit", "checkpoint", "--key", data.File("plant.key"), "--out", Checkpoint],
            ["audit", "dossier", "lot", "DEMO-L2", "--out", Dossier],
        ];
        foreach (var command in commands)
        {
            var run = await Executable.RunAsync(command, database);
            Assert.True(run.ExitCode == 0, run.Errors);
        }

        File.Copy(data.File("plant.key.pub"), PublicKey);
    }
}
