using System.Text.Json;
using System.Text.Json.Serialization;

namespace SpringQms.Quality.Dispatch;

/// <summary>A command that has a request id is stored once, however often its user sends it.</summary>
internal static class RepeatedRequests
{
    private static readonly JsonSerializerOptions Fingerprinting = new(Json.Stored)
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    /// <summary>The answer to a request whose id has been used before; null for a new request.</summary>
    public static async Task<Result<T>?> AnswerAsync<T>(Command<T> command, CommandContext context)
        where T : class
    {
        if (command.RequestId is null)
        {
            return null;
        }

        var work = context.Work;
        var key = KeyOf(command, context);
        await work.LockAsync($"request/{key}");
        if (await work.Session.LoadAsync<HandledRequest>(key, work.Cancellation) is not { } earlier)
        {
            return null;
        }

        if (
            earlier.Fingerprint != FingerprintOf(command)
            || await command.LoadAnswerAsync(work.Session, earlier.ResultId, work.Cancellation) is not { } answer
        )
        {
            var cause = Translate(
                "this form or request was sent before with other values, so the new ones were not saved. "
                    + "Open the page again and enter them there; a program must use a new request id"
            );
            return new Fault(RuleCodes.RequestIdReused, "requestId", cause);
        }

        // The commit below also stores the count of wrong passwords, so a refusal has to reach it too.
        var refusal = await command.CheckRepeatedSecretAsync(work);

        // The first attempt may have ended in an error because no standby confirmed it, so this one waits for that.
        work.Session.QueueSqlCommand(Replication.Barrier);
        await work.CommitAsync();
        return refusal is null ? answer : refusal;
    }

    /// <summary>Stores the request's id in the transaction of its events.</summary>
    public static void Remember<T>(Command<T> command, T result, CommandContext context)
        where T : class
    {
        if (command.RequestId is not null)
        {
            var handled = new HandledRequest(KeyOf(command, context), FingerprintOf(command), command.IdOf(result));
            context.Work.Session.Insert(handled);
        }
    }

    private static string KeyOf(CommandBase command, CommandContext context) =>
        HandledRequest.IdOf(context.Actor.Name, command.RequestId!);

    private static string FingerprintOf<T>(Command<T> command)
        where T : class
    {
        var content = JsonSerializer.Serialize(command.WithoutSecrets(), command.GetType(), Fingerprinting);
        return CanonicalJson.Sha256(command.GetType().Name + content);
    }
}
