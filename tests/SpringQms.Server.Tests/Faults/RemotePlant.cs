using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Nodes;
using Marten;
using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Store;
using SpringQms.Quality.Tests;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Tests.Faults;

/// <summary>Sends each command to one node, and if that gives no answer, under the same id to the other.</summary>
internal sealed class RemotePlant(TwoNodes nodes) : PlantSteps
{
    private int sent;

    public override bool FollowsClock => false;

    public ConcurrentQueue<string> Acknowledged { get; } = [];

    public ConcurrentQueue<string> Refused { get; } = [];

    /// <summary>The codes of the answers that were failures; "cut" where there was none.</summary>
    public ConcurrentQueue<string> Failures { get; } = [];

    public override async Task<Result<T>> TryAsync<T>(Actor actor, Command<T> command)
    {
        var id = $"{Guid.NewGuid()}";
        var mutation = Mutation.Of(command with { RequestId = id });
        var answer = await Eventually.UntilAsync(() => SendAsync(actor, mutation), got => got is not null);
        if (answer["errors"] is JsonArray errors)
        {
            Refused.Enqueue(id);
            return new([
                .. errors.Select(error => new Fault(
                    (string)error["code"],
                    null,
                    Text.Untranslated((string)error["message"])
                )),
            ]);
        }

        Acknowledged.Enqueue(id);
        var memory = await LoadAsync<HandledRequest>($"{actor.Name}/{id}");
        Assert.True(memory is not null, $"{command.GetType().Name} was acknowledged, and is not stored.");
        return await LoadAsync<T>(memory.ResultId);
    }

    public override async Task<T> ReadAsync<T>(Func<IQuerySession, Task<T>> read) =>
        (await Eventually.UntilAsync(() => TryReadAsync(read), got => got is [_]))[0];

    private async Task<T[]> TryReadAsync<T>(Func<IQuerySession, Task<T>> read)
    {
        try
        {
            await using var session = nodes.Store.QuerySession();
            return [await read(session)];
        }
        catch (Exception error) when (Outage.Caused(error))
        {
            return [];
        }
    }

    private async Task<JsonNode> SendAsync(Actor actor, Mutation mutation)
    {
        try
        {
            var answer = await nodes
                .As(actor.Name, Interlocked.Increment(ref sent) % 2)
                .AskAsync(mutation.Query, mutation.Variables);
            if (answer["errors"] is null)
            {
                return answer["data"].AsObject().Single().Value;
            }

            Assert.True(answer.ErrorCode() == "UNAVAILABLE", answer.Text());
            Failures.Enqueue("UNAVAILABLE");
        }
        catch (Exception error)
            when (error is HttpRequestException or IOException or JsonException or System.Net.Sockets.SocketException)
        {
            Failures.Enqueue("cut");
        }

        return null;
    }
}
