using System.Diagnostics;
using Marten;
using Npgsql;
using SpringQms.Quality.Feed;
using static SpringQms.Quality.Store.RawSql;
using static SpringQms.Quality.Webhooks.WebhookTables;

namespace SpringQms.Quality.Webhooks;

/// <summary>
/// Sends some of one webhook's changes, and then stores what became of them. Its transaction holds the webhook's own
/// lock and no row until then. So one node sends at a time, no command waits, and a node that dies loses nothing.
/// </summary>
internal sealed class WebhookTurn(string id, NpgsqlConnection connection, CancellationToken cancellation)
{
    public const string IsListening = "not is_gone and quiet_until <= now()";

    private const int ChangesAtOnce = 50;

    /// <summary>No attempt begins after this, so a slow receiver's changes are not repeated by the dozen.</summary>
    private static readonly TimeSpan Length = TimeSpan.FromSeconds(1);

    /// <returns>Whether it sent changes and all were accepted, so that another turn may follow at once.</returns>
    public async Task<bool> TakeAsync(IDocumentStore store, WebhookClient client)
    {
        await using var transaction = await connection.BeginTransactionAsync(cancellation);
        const string tryLock = "select pg_try_advisory_xact_lock(hashtextextended($1, 0))";
        if (!await connection.FirstAsync<bool>(tryLock, cancellation, Value($"sending {id}")))
        {
            return false;
        }

        await using var session = store.LightweightSession(Marten.Services.SessionOptions.ForTransaction(transaction));
        var webhook = (await session.LoadAsync<Webhook>(id, cancellation))!;
        if (await ReadReceiverAsync(webhook) is not var (receiver, triedUpTo, last))
        {
            return false;
        }

        var attempts = await ReadDueAsync();
        var untried = FeedReading.Places(triedUpTo + 1, Math.Min(last, triedUpTo + ChangesAtOnce));
        var changes = await session.ChangesAtAsync(attempts.Keys.Concat(untried), cancellation);
        var (done, failure) = await SendAsync(client, receiver, webhook, changes);

        var tried = changes.Take(done.Count + (failure is null ? 0 : 1)).ToList();
        if (tried is [] || !await NoteReceiverAsync(Math.Max(triedUpTo, tried[^1].Sequence), failure))
        {
            return false;
        }

        const string forget = $"delete from {Failures} where webhook = $1 and sequence = any($2)";
        await connection.RunAsync(forget, CancellationToken.None, Value(id), Value(done.ToArray()));
        if (failure is not null)
        {
            var failed = tried[^1].Sequence;
            await NoteFailureAsync(failed, attempts.GetValueOrDefault(failed) + 1, failure);
        }

        await transaction.CommitAsync(CancellationToken.None);
        return failure is null;
    }

    /// <summary>It stops at the first failure, which throttles what is sent to a receiver in trouble.</summary>
    /// <returns>The places of the changes that were accepted or are not wanted, and the failure of the next.</returns>
    private async Task<(List<long> Done, SendingFailure? Failure)> SendAsync(
        WebhookClient client,
        Receiver receiver,
        Webhook webhook,
        List<LotChange> changes
    )
    {
        var began = Stopwatch.GetTimestamp();
        List<long> done = [];
        foreach (var change in changes.TakeWhile(_ => done is [] || Stopwatch.GetElapsedTime(began) < Length))
        {
            if (webhook.Wants(change) && await client.SendAsync(receiver, change, cancellation) is { } failure)
            {
                return (done, failure);
            }

            done.Add(change.Sequence);
        }

        return (done, null);
    }

    private async Task<(Receiver Receiver, long TriedUpTo, long Last)?> ReadReceiverAsync(Webhook webhook)
    {
        const string read = $"""
            select secret, basic_credentials, tried_up_to, {FeedPublisher.LastSequence} from {Receivers}
            where webhook = $1 and {IsListening}
            """;
        await foreach (var row in connection.RowsAsync(read, [Value(id)], cancellation))
        {
            return (new Receiver(webhook.Url, row.GetString(0), row.TextOrNull(1)), row.GetInt64(2), row.GetInt64(3));
        }

        return null;
    }

    /// <summary>The attempts made so far, for each failed change that is due again.</summary>
    private async Task<Dictionary<long, int>> ReadDueAsync()
    {
        const string due = $"""
            select sequence, attempts from {Failures} where webhook = $1 and due_at <= now() order by due_at limit $2
            """;
        return await connection
            .RowsAsync(due, [Value(id), Value(ChangesAtOnce)], cancellation)
            .Select(row => KeyValuePair.Create(row.GetInt64(0), row.GetInt32(1)))
            .ToDictionaryAsync(cancellationToken: cancellation);
    }

    /// <returns>False if the webhook has been removed meanwhile.</returns>
    private async Task<bool> NoteReceiverAsync(long triedUpTo, SendingFailure? failure)
    {
        const string note = $"""
            update {Receivers} set tried_up_to = $2, is_gone = $3, quiet_until = clock_timestamp() + $4
            where webhook = $1 returning true
            """;
        var (isGone, quiet) = (failure?.IsGone == true, failure?.Quiet ?? TimeSpan.Zero);
        NpgsqlParameter[] values = [Value(id), Value(triedUpTo), Value(isGone), Value(quiet)];
        return await connection.RowsAsync(note, values, CancellationToken.None).AnyAsync(CancellationToken.None);
    }

    private Task NoteFailureAsync(long sequence, int attempts, SendingFailure failure)
    {
        const string note = $"""
            insert into {Failures} values ($1, $2, $3, clock_timestamp(), clock_timestamp() + $4, $5, $6)
            on conflict (webhook, sequence) do update set (attempts, tried_at, due_at, cause_en, cause_ru) =
                (excluded.attempts, excluded.tried_at, excluded.due_at, excluded.cause_en, excluded.cause_ru)
            """;
        var pause = failure.IsGone ? null : RetrySchedule.PauseAfter(attempts, Random.Shared.NextDouble());
        return connection.RunAsync(
            note,
            CancellationToken.None,
            Value(id),
            Value(sequence),
            Value(attempts),
            Value(pause),
            Value(failure.Cause.En),
            Value(failure.Cause.Ru)
        );
    }
}
