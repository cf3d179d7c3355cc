using System.IO.Compression;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Backups;
using SpringQms.Quality.Users;
using SpringQms.Server.Backups;
using SpringQms.Server.Platform.Operating;
using SpringQms.Server.Tests.Web;

namespace SpringQms.Server.Tests;

public sealed class ScheduledBackupTests(TestPostgres postgres) : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task a_server_makes_and_proves_a_backup_and_signs_dossiers_with_the_same_key()
    {
        var database = await postgres.CopyDemoStoreAsync(folder.Path);
        var backups = Directory.CreateDirectory(folder.File("backups"));
        string[] earlier = ["springqms-20200101T000000Z.dump", "springqms-20200102T000000Z.dump", "mine.dump"];
        Array.ForEach(earlier, name => File.WriteAllText(Path.Combine(backups.FullName, name), ""));
        (string, string)[] settings =
        [
            ("SPRINGQMS_BACKUP_FOLDER", backups.FullName),
            ("SPRINGQMS_BACKUP_KEEP", "2"),
            ("SPRINGQMS_KEY", folder.File("plant.key")),
        ];
        await using var server = await Executable.ListenAsync("demo", folder.Path, database, settings);
        var admin = server.Demo(folder.Path, "ADMIN");

        var log = await Eventually.UntilAsync(
            () => admin.QueryAsync("{ backups { provenAt latest { file checkpoint failure } } }"),
            log => log["latest"].AsArray().Count > 0
        );
        var taken = log["latest"][0];

        Assert.Null((string)taken["failure"]);
        Assert.NotNull((string)log["provenAt"]);
        await Eventually.UntilAsync(() => Task.FromResult(backups.GetFiles().Length), files => files == 4);
        Assert.Equal(
            ["mine.dump", earlier[1], (string)taken["checkpoint"], (string)taken["file"]],
            backups.GetFiles().Select(file => file.Name).Order(StringComparer.Ordinal)
        );
        Assert.Empty(
            await Sql.RunAsync(database, "select datname from pg_database where datname like 'springqms_proof%'")
        );
        Assert.Contains(
            (string)taken["file"],
            await (await admin.SendAsync(HttpMethod.Get, "/backups")).Content.ReadAsStringAsync(Cancellation)
        );
        Assert.Equal(
            "FORBIDDEN",
            (await server.Demo(folder.Path, "INSPECTOR").AskAsync("{ backups { provenAt } }")).ErrorCode()
        );
        var requested = await admin.QueryAsync("mutation { requestBackup { backups { request { stamp { by } } } } }");
        await CheckDossierAsync(admin);
        log = await Eventually.UntilAsync(
            () => admin.QueryAsync("{ backups { request { stamp { by } } latest { requestedBy failure } } }"),
            log => log["request"] is null
        );
        Assert.Equal("admin", (string)requested["backups"]["request"]["stamp"]["by"]);
        Assert.Equal("""{"requestedBy":"admin","failure":null}""", log["latest"][0].Text());
    }

    [Fact]
    public async Task an_admin_asks_once_for_a_backup_and_only_where_there_is_a_folder()
    {
        await using var api = new RunningApi(postgres)
        {
            Staff = [Role.Admin, Role.Auditor],
            Settings = new() { Backups = new(folder.Path) },
        };
        await api.InitializeAsync();
        using var admin = await Visitor.SignInAsync(api, "admin");
        var (page, otherTab) = (await admin.OpenAsync("/backups"), await admin.OpenAsync("/backups"));

        (await page.SendAsync("back-up")).AssertStored();
        (await otherTab.SendAsync("back-up")).AssertStored();

        Assert.Contains("is being made", (await admin.OpenAsync("/backups")).Text);
        Assert.Equal(1, (await api.LoadAsync<BackupLog>(BackupLog.Key)).Request.Stamp.Version);
        var refused = await api.As(Role.Auditor).QueryAsync("mutation { requestBackup { errors { code } } }");
        Assert.Equal(["FORBIDDEN"], refused["errors"].Each("code"));
        Assert.Contains("SPRINGQMS_BACKUP_FOLDER", BackupMutation.ObstacleOn(new()).Message.En);
    }

    [Fact]
    public async Task neither_a_new_key_nor_an_earlier_restore_is_called_a_broken_store()
    {
        await using var api = new RunningApi(postgres) { Staff = [Role.Admin] };
        await using var restored = new RunningApi(postgres) { Staff = [] };
        await api.InitializeAsync();
        await restored.InitializeAsync();
        var backups = new BackupFolder(folder.File("backups"));

        var first = await BackUpAsync(api, "plant.key", day: 1);
        var withNewKey = await BackUpAsync(api, "new.key", day: 2);
        var afterRestore = await BackUpAsync(restored, "plant.key", day: 3);

        Assert.Equal((null, null), (first.Failure, first.ForeignCheckpoint));
        Assert.Equal((null, first.Checkpoint), (withNewKey.Failure, withNewKey.ForeignCheckpoint));
        Assert.Contains($"agree with each other, but not with the checkpoint {first.Checkpoint}", afterRestore.Failure);
        Assert.EndsWith(BackupFolder.Unproven, afterRestore.File);

        Task<BackupTaken> BackUpAsync(RunningApi server, string key, int day)
        {
            KeyFile.TryMake(folder.File(key));
            var auditing = server.Services.GetRequiredService<Auditing>();
            var began = DateTimeOffset.UnixEpoch.AddDays(day);
            return new BackupRun(server.Database, auditing, backups, folder.File(key), began).RunAsync(Cancellation);
        }
    }

    [Fact]
    public void a_backup_that_is_not_proven_displaces_none_that_is()
    {
        var backups = new BackupFolder(folder.File("backups"));
        backups.Prepare();
        string[] endings = [BackupFolder.Proven, BackupFolder.Proven, BackupFolder.Unproven, BackupFolder.Unproven];
        var files = endings
            .Select((ending, day) => backups.PathOf(DateTimeOffset.UnixEpoch.AddDays(day), ending))
            .ToList();
        files.ForEach(file => File.WriteAllText(file, ""));

        backups.Prune(kept: 2);

        Assert.Equal([true, true, false, true], files.Select(File.Exists));
    }

    private async Task CheckDossierAsync(Client admin)
    {
        var path = folder.File("dossier.zip");
        await File.WriteAllBytesAsync(
            path,
            await (
                await admin.SendAsync(HttpMethod.Get, "/dossiers/lot.zip?number=DEMO-L3")
            ).Content.ReadAsByteArrayAsync()
        );

        Assert.Equal(0, (await VerifyAsync(demandsKey: true)).ExitCode);
        Edit(manifest => manifest["createdBy"] = "auditor");
        Assert.Contains("has been changed since it was signed", (await VerifyAsync(demandsKey: false)).Output);
        Edit(manifest => manifest.Remove("signature"));
        Assert.Contains("was not signed with this key", (await VerifyAsync(demandsKey: true)).Output);

        Task<(int ExitCode, string Output, string)> VerifyAsync(bool demandsKey) =>
            Executable.RunAsync(
                demandsKey
                    ? ["audit", "verify", path, "--signed", "--key", folder.File("plant.key.pub")]
                    : ["audit", "verify", path]
            );

        void Edit(Action<JsonObject> change)
        {
            using var archive = ZipFile.Open(path, ZipArchiveMode.Update);
            using var entry = archive.GetEntry("manifest.json").Open();
            var manifest = JsonNode.Parse(entry).AsObject();
            change(manifest);
            entry.SetLength(0);
            entry.Write(System.Text.Encoding.UTF8.GetBytes(manifest.ToJsonString()));
        }
    }
}
