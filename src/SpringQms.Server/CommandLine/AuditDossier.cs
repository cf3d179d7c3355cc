using System.CommandLine;
using System.Security.Cryptography;
using Marten;
using SpringQms.Calculations;
using SpringQms.Documents.Dossiers;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.CommandLine;

internal static class AuditDossier
{
    public static Command Create()
    {
        var kind = new Argument<DossierKind>("OF") { HelpName = "part|lot" };
        var number = new Argument<string>("NUMBER") { Description = "Of the part or the lot." };
        var output = new Option<string>("--out")
        {
            Description = "The file to write; dossier-OF-NUMBER.zip unless given.",
            HelpName = "FILE",
        };
        var keys = new AuditKeys();
        var command = new Command("dossier", "Write a part's or a lot's events and papers as one archive.")
        {
            kind,
            number,
            output,
            keys.Key,
        };
        return AuditRun.Attach(command, run =>
        {
            var dossier = new Dossier(run.Parsed.GetValue(kind), run.Parsed.GetRequiredValue(number), run.Language);
            return WriteAsync(run, keys, dossier, run.Parsed.GetValue(output));
        });
    }

    public static int Verify(AuditRun run, string path, Checkpoint? checkpoint, string? signersKey)
    {
        using var file = AuditKeys.OpenFile(path);
        using var signer = signersKey is null ? null : KeyFile.Load(signersKey, toSign: false);
        return run.Show(path, DossierCheck.Verify(file, checkpoint, signer), report =>
        {
            SayHash(run, path, file);
            run.Say(
                report.SignedWith is { } key
                    ? Translate($"Signed with the key {key}.")
                    : Translate("It bears no valid signature.")
            );
            return run.Conclude(report);
        });
    }

    private static async Task<int> WriteAsync(AuditRun run, AuditKeys keys, Dossier unsigned, string? named)
    {
        using var key = keys.KeyForDossier(run);
        var dossier = unsigned with { Key = key };
        var path = named ?? dossier.FileName;
        using var file = new AuditOutput(path);
        return await run.OnStoreAsync(
            async (services, cancellation) =>
            {
                var store = services.GetRequiredService<IDocumentStore>();
                await store.DemandMigratedAsync(cancellation);
                return await dossier.WriteAsync(store, Actor.Console, DateTimeOffset.UtcNow, file.Stream, cancellation);
            },
            heads =>
            {
                var events = heads.Sum(head => head.Version);
                SayHash(run, path, file.Stream);
                file.Keep();
                run.Say(Translate($"Events: {events}; streams: {heads.Count}."));
                return ExitCodes.Success;
            }
        );
    }

    private static void SayHash(AuditRun run, string path, Stream file)
    {
        file.Position = 0;
        var line = $"{path}: SHA-256 {Convert.ToHexStringLower(SHA256.HashData(file))}";
        run.Say(Text.Untranslated(line));
    }
}
