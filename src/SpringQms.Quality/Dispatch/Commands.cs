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

// A released type keeps its namespace, whichever folder it is in.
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
        var name = command.GetType().Name;
        using var activity = Instruments.Begin(name);
        var result = await CarryOutAsync(command, actor, file, cancellation);
        instruments.Ended(name, actor, result.Faults);
        return result;
    }

    /// <summary>Stores a file's drawings, and calculates them. With any fault, none of them is stored.</summary>
    public async Task<IReadOnlyList<Fault>> ImportAsync(
        IReadOnlyList<DrawingCommand> drawings,
        SourceFile file,
        Actor actor,
        Func<ImportProgress, ValueTask>? progress,
        CancellationToken cancellation
    )
    {
        const string name = "ImportRegister";
        using var activity = Instruments.Begin(name);
        var faults = await StoreDrawingsAsync(drawings, file, actor, progress, cancellation);
        instruments.Ended(name, actor, faults);
        return faults;
    }

    /// <summary>Runs the calculations that a part is waiting for. Once they are there, it changes nothing.</summary>
    internal async Task ReactAsync(FactRecorded message, CancellationToken cancellation)
    {
        await using var work = new UnitOfWork(store.LightweightSession(), clock, cancellation);
        var writer = await PartWriter.OpenAsync(work, message.PartId);
        if (work.Changed.Any())
        {
            await work.CommitAsync();
            instruments.Reacted(work.Now - writer.Entries.Last(entry => entry is IAwaitsCalculation).Stamp.At);
        }
    }

    private async Task<IReadOnlyList<Fault>> StoreDrawingsAsync(
        IReadOnlyList<DrawingCommand> drawings,
        SourceFile file,
        Actor actor,
        Func<ImportProgress, ValueTask>? progress,
        CancellationToken cancellation
    )
    {
        var faults = new FaultList();
        file.Validate(faults);
        if (actor.Lacks(DrawingCommand.Roles) is { } forbidden)
        {
            faults.Add(forbidden);
        }

        if (faults.Count > 0)
        {
            return faults;
        }

        try
        {
            return await new DrawingBatch(store, runtime, clock, actor, file, cancellation).StoreAsync(
                drawings,
                progress
            );
        }
        catch (Exception error) when (WriteCollision.Caused(error))
        {
            return [WriteCollision.Refusal];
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

        await using var work = new UnitOfWork(store.LightweightSession(), clock, cancellation);
        var hasValidId = command.RequestId is not null && faults.Count == 0;
        var memory = hasValidId ? Remember(command, actor) : null;
        if (memory is not null && await FindRepeatAsync(command, memory, work) is { } repeat)
        {
            return repeat;
        }

        var author = new Author(actor.Name, command.GetType().Name, actor.IsDemo, command.RequestId) { File = file };
        var result = await command.RunAsync(new(work, actor, author, faults));
        if (faults.Count > 0)
        {
            return new([.. faults.Union(result.Faults)]);
        }

        if (!result.IsAccepted)
        {
            return result;
        }

        if (memory is not null)
        {
            work.Session.Insert(memory with { ResultId = command.IdOf(result.Value) });
        }

        try
        {
            await CommitAsync(work);
            return result;
        }
        catch (Exception error) when (WriteCollision.Caused(error))
        {
            return WriteCollision.Refusal;
        }
    }

    private static HandledRequest Remember<T>(Command<T> command, Actor actor)
        where T : class
    {
        var content = JsonSerializer.Serialize(command.WithoutSecrets(), command.GetType(), Fingerprinting);
        return new($"{actor.Name}/{command.RequestId}", CanonicalJson.Sha256(command.GetType().Name + content), "");
    }

    private static async Task<Result<T>?> FindRepeatAsync<T>(Command<T> command, HandledRequest memory, UnitOfWork work)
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
            // The first attempt may have ended in an error because no standby confirmed it.
            work.Session.QueueSqlCommand(Replication.Barrier);
            await work.CommitAsync();
            return result;
        }

        return new Fault(
            RuleCodes.RequestIdReused,
            "requestId",
            Translate("this id has been used for a different request")
        );
    }

    private async Task CommitAsync(UnitOfWork work)
    {
        MartenOutbox? outbox = null;
        foreach (var stream in work.Changed.Where(stream => stream.Entries[^1] is IAwaitsCalculation))
        {
            outbox ??= new(runtime, work.Session);
            await outbox.SendAsync(new FactRecorded(stream.Key, stream.Version));
        }

        await work.CommitAsync();
    }
}
