using System.CommandLine;
using SpringQms.Calculations;
using SpringQms.Documents.Fields;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Users;

namespace SpringQms.Server.CommandLine;

/// <summary>The `audit` commands. None of them writes to the store, and all work beside a running server.</summary>
internal static class AuditCommand
{
    public static Command Create() =>
        new("audit", "Verify the records, sign their state, or take them away.")
        {
            Verify(),
            Checkpoint(),
            AuditDossier.Create(),
            Replay(),
        };

    private static Command Verify()
    {
        var keys = new AuditKeys();
        var eventsOnly = new Option<bool>("--events-only") { Description = "Do not compare the read models." };
        var signed = new Option<bool>("--signed") { Description = "A dossier must be signed with the key." };
        var file = new Argument<string>("FILE")
        {
            Description = "A dossier, which needs no database; the store unless given.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("verify", "Recompute every hash chain. Exits 0 if all is whole and 1 if not.")
        {
            file,
            keys.Against,
            keys.Key,
            eventsOnly,
            signed,
        };
        return AuditRun.Attach(command, run => keys.WithCheckpointAsync(run, earlier => VerifyAsync(run, earlier)));

        async Task<int> VerifyAsync(AuditRun run, Checkpoint? earlier)
        {
            if (run.Parsed.GetValue(file) is { } path)
            {
                return AuditDossier.Verify(run, path, earlier, run.Parsed.GetValue(signed) ? keys.PathOf(run) : null);
            }
            var isEventsOnly = run.Parsed.GetValue(eventsOnly);
            return await run.AuditAsync(
                (auditing, stop) => auditing.VerifyAsync(Actor.Console, new(isEventsOnly, earlier), stop),
                run.Conclude
            );
        }
    }

    private static Command Checkpoint()
    {
        var keys = new AuditKeys();
        var output = new Option<string>("--out")
        {
            Description = "The file to write; checkpoint-TIME.jsonl unless given.",
            HelpName = "FILE",
        };
        var command = new Command("checkpoint", "Verify, then write a signed list of all streams' heads.")
        {
            output,
            keys.Against,
            keys.Key,
        };
        return AuditRun.Attach(command, run =>
            keys.WithCheckpointAsync(run, earlier => SignAsync(run, keys, earlier, run.Parsed.GetValue(output)))
        );
    }

    private static async Task<int> SignAsync(AuditRun run, AuditKeys keys, Checkpoint? earlier, string? named)
    {
        var path = named ?? $"checkpoint-{DateTime.UtcNow:yyyyMMdd'T'HHmmss'Z'}.jsonl";
        using var file = new AuditOutput(path);
        return await run.AuditAsync(
            async (auditing, stop) =>
            {
                using var key = keys.SigningKey(run);
                return await auditing.CheckpointAsync(Actor.Console, new(Checkpoint: earlier), key, file.Stream, stop);
            },
            report =>
            {
                var exitCode = run.Conclude(report);
                if (report.IsWhole)
                {
                    file.Keep();
                    run.Say(Translate($"Wrote {path}. Keep it where the database's owner cannot reach."));
                }
                else
                {
                    run.Say(Translate("No checkpoint was written."));
                }

                return exitCode;
            }
        );
    }

    private static Command Replay() =>
        AuditRun.Attach(
            new("replay", "Calculate every approved card with today's methods. Exits 1 if any would differ."),
            run =>
                run.AuditAsync((auditing, stop) => auditing.ReplayAsync(Actor.Console, stop), found => Show(run, found))
        );

    private static int Show(AuditRun run, ReplayReport report)
    {
        var different = report.Differing.Count;
        run.Say(Translate($"Cards: {report.Cards}; different by method version {report.MethodVersion}: {different}."));
        var outdated = report.Differing.Count(card => card.ConclusionDiffers);
        run.Say(Translate($"With another verdict or conclusion: {outdated}."));
        foreach (var card in report.Differing.OrderByDescending(card => card.ConclusionDiffers))
        {
            var signed = Terms.Of(card.Conclusion);
            var today = Terms.Of(card.ConclusionToday);
            Text conclusion = card.ConclusionDiffers ? Text.Of($"{signed} → {today}") : signed;
            var verdict = card.StillPasses ? Translate("still passes") : Translate("WOULD NOT PASS");
            run.Say(Translate($"{card.PartNumber}, revision {card.Revision}: {verdict}; {conclusion}"));
            foreach (var refusal in card.Refusals)
            {
                run.Say(Text.Of($"  {refusal}"));
            }

            foreach (var change in card.Changes)
            {
                var line = $"  {change.Section} {change.Key}: {Shown(change.Before)} → {Shown(change.After)}";
                run.Say(Text.Untranslated(line));
            }
        }

        return different == 0 ? ExitCodes.Success : ExitCodes.Failed;
    }

    private static string Shown(ComparedValue? value)
    {
        if (value is null)
        {
            return "—";
        }

        return value.Unit is null or "1" ? value.Text : $"{value.Text} {value.Unit}";
    }
}
