using System.Text.Json;
using System.Text.Json.Serialization;
using Marten;
using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Importing;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Reacting;
using SpringQms.Quality.Users;
using Wolverine.Marten;
using Wolverine.Runtime;

namespace SpringQms.Quality.Store;

/// <summary>Carries out commands: checks the role, recognises a repeat, and stores all or nothing.</summary>
public sealed class Commands(
    IDocumentStore store,
    IWolverineRuntime runtime,
    TimeProvider clock,
    Instruments instruments
)
{
    private static readonly JsonSerializerOptions Fingerprinting = new(Json.Stored)
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    public Task<Result<T>> ExecuteAsync<T>(Command<T> command, Actor actor, CancellationToken cancellation = default)
        where T : class => ExecuteAsync(command, actor, null, cancellation);

    /// <summary>The events name the file that the command's content was read from.</summary>
    public async Task<Result<T>> ExecuteAsync<T>(
        Command<T> command,
        Actor actor,
        SourceFile? file,
        CancellationToken cancellation
    )
        where T : class
    {
        using var activity = Instruments.Begin(command);
        var result = await CarryOutAsync(command, actor, file, cancellation);
        instruments.Ended(command, actor, result.Faults);
        return result;
    }

    /// <summary>Stores a file's drawings with their calculations. With any fault, none of them is stored.</summary>
    public async Task<IReadOnlyList<Fault>> ImportAsync(
        IReadOnlyList<DrawingCommand> drawings,
        SourceFile file,
        Actor actor,
        Func<ImportProgress, ValueTask>? progress,
        CancellationToken cancellation
    )
    {
        var faults = new FaultList();
        file.Validate(faults);
        faults.AddRange(actor.Lacks(DrawingCommand.Roles) is { } forbidden ? [forbidden] : []);
        try
        {
            faults.AddRange(
                faults.Count > 0
                    ? []
                    : await new DrawingBatch(store, clock, actor, file, cancellation).StoreAsync(drawings, progress)
            );
        }
        catch (Exception error) when (Collision.Caused(error))
        {
            faults.Add(Collision.Refusal);
        }

        return faults;
    }

    /// <summary>Runs the calculations that a part is waiting for. Once they are there, it changes nothing.</summary>
    internal async Task ReactAsync(FactRecorded message, CancellationToken cancellation)
    {
        await using var work = new Work(store.LightweightSession(), clock, cancellation);
        var writer = await PartWriter.OpenAsync(work, message.PartId);
        if (work.Changed.Any())
        {
            await work.CommitAsync();
            instruments.Reacted(work.Now - writer.Entries.Last(entry => entry is IAwaitsCalculation).Stamp.At);
        }
    }

    private async Task<Result<T>> CarryOutAsync<T>(
        Command<T> command,
        Actor actor,
        SourceFile? file,
        CancellationToken cancellation
    )
        where T : class
    {
        if (actor.Lacks(command.AllowedRoles) is { } forbidden)
        {
            return forbidden;
        }

        var faults = new FaultList();
        faults.Words("requestId", command.RequestId, maxLength: 100, required: command.RequestId is not null);
        file?.Validate(faults);
        await using var work = new Work(store.LightweightSession(), clock, cancellation);
        var memory = command.RequestId is null || faults.Count > 0 ? null : Remember(command, actor);
        if (memory is not null && await FindRepeatAsync(command, memory, work) is { } repeat)
        {
            return repeat;
        }

        var result = await command.RunAsync(
            new(
                work,
                actor,
                new(actor.Name, command.GetType().Name, actor.IsDemo, command.RequestId) { File = file },
                faults
            )
        );
        if (faults.Count > 0)
        {
            return new([.. faults.Union(result.Faults)]);
        }

        if (result.IsAccepted)
        {
            if (memory is not null)
            {
                work.Session.Insert(memory with { ResultId = command.IdOf(result.Value) });
            }

            try
            {
                await CommitAsync(work);
            }
            catch (Exception error) when (Collision.Caused(error))
            {
                return Collision.Refusal;
            }
        }

        return result;
    }

    private static HandledRequest Remember<T>(Command<T> command, Actor actor)
        where T : class
    {
        var content = JsonSerializer.Serialize(command.WithoutSecrets(), command.GetType(), Fingerprinting);
        return new($"{actor.Name}/{command.RequestId}", CanonicalJson.Sha256(command.GetType().Name + content), "");
    }

    private static async Task<Result<T>?> FindRepeatAsync<T>(Command<T> command, HandledRequest memory, Work work)
        where T : class
    {
        await work.LockAsync($"request/{memory.Id}");
        if (await work.Session.LoadAsync<HandledRequest>(memory.Id, work.Cancellation) is not { } earlier)
        {
            return null;
        }

        if (
            earlier.Fingerprint == memory.Fingerprint
            && await command.RecallAsync(work.Session, earlier.ResultId, work.Cancellation) is { } result
        )
        {
            return result;
        }

        return new Fault(
            RuleCodes.RequestIdReused,
            "requestId",
            Translate("this id has been used for a different request")
        );
    }

    private async Task CommitAsync(Work work)
    {
        MartenOutbox? outbox = null;
        foreach (var stream in work.Changed.Where(stream => stream.Entries[^1] is IAwaitsCalculation))
        {
            await (outbox ??= new(runtime, work.Session)).SendAsync(new FactRecorded(stream.Key, stream.Entries.Count));
        }

        await work.CommitAsync();
    }
}
