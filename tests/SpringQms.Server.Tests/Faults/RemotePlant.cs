using System.Collections.Concurrent;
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
    private readonly Attempts attempts = new(nodes);
    private int sent;

    public override bool FollowsClock => false;

    public ConcurrentQueue<string> Acknowledged { get; } = [];

    public ConcurrentQueue<string> Refused { get; } = [];

    public IReadOnlyCollection<string> Failures => attempts.Failures;

    public override async Task<Result<T>> TryAsync<T>(Actor actor, Command<T> command)
    {
        var sending = await DeliverAsync(actor, command);
        return sending.IsAccepted ? await LoadAsync<T>(sending.Value.ResultId) : new Result<T>(sending.Faults);
    }

    // Not every answer can be loaded by its id: a furnace charge has no row of its own.
    public override async Task<IReadOnlyList<Fault>> SendAsync<T>(Actor actor, Command<T> command) =>
        (await DeliverAsync(actor, command)).Faults;

    public override Task AwaitReviewsAsync()
    {
        const string unhandled = """
            select count(*) from wolverine.wolverine_incoming_envelopes
            where message_type = 'source-changed' and status <> 'Handled'
            """;
        return Eventually.UntilAsync(
            () => ReadAsync(session => session.QueryAsync<long>(unhandled, Cancellation)),
            counts => counts is [0]
        );
    }

    public override async Task<T> ReadAsync<T>(Func<IQuerySession, Task<T>> read) =>
        (await Eventually.UntilAsync(() => TryReadAsync(read), got => got is [_]))[0];

    private async Task<Result<HandledRequest>> DeliverAsync(Actor actor, CommandBase command)
    {
        var id = $"{Guid.NewGuid()}";
        var mutation = Mutation.Of(command with { RequestId = id });
        var answer = await attempts.SendAsync(
            actor.Name,
            Interlocked.Increment(ref sent),
            mutation.Query,
            mutation.Variables
        );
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
        return memory;
    }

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
}
