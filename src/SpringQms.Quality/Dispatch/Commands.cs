using Marten;
using SpringQms.Quality.Attachments;
using SpringQms.Quality.Dispatch;
using SpringQms.Quality.Importing;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Reacting;
using SpringQms.Quality.Recall;
using Wolverine.Marten;
using Wolverine.Runtime;

// A released type keeps its namespace, whichever folder it is in.
namespace SpringQms.Quality.Store;

/// <summary>
/// Carries out commands: checks the user's role, answers a repeated request, and stores all or nothing.
/// </summary>
public sealed class Commands(
    IDocumentStore store,
    IWolverineRuntime runtime,
    TimeProvider clock,
    Instruments instruments
)
{
    /// <summary>The clock that commands are stamped by.</summary>
    public TimeProvider Clock => clock;

    public Task<Result<T>> ExecuteAsync<T>(Command<T> command, Actor actor, CancellationToken cancellation = default)
        where T : class => ExecuteAsync(command, actor, null, cancellation);

    /// <summary>The same for a command that was read from a file. Its events are stamped with that file.</summary>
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

    /// <summary>Has Wolverine run the handler of a part's calculation at once, and waits for it.</summary>
    internal Task ReactAsync(FactRecorded message, CancellationToken cancellation) =>
        new MessageBus(runtime).InvokeAsync(message, cancellation);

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
            var batch = new DrawingBatch(store, runtime, clock, actor, file, cancellation);
            return await batch.StoreAsync(drawings, progress);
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
        if (actor.RefusalOf(command) is { } forbidden)
        {
            return forbidden;
        }

        var faults = new FaultList();
        faults.Words("requestId", command.RequestId, maxLength: 100, required: command.RequestId is not null);
        file?.Validate(faults);
        if (faults.Count > 0)
        {
            return faults;
        }

        var author = Author.Of(actor, command) with { RequestId = command.RequestId, File = file };
        while (true)
        {
            try
            {
                var (result, changes) = await HandleAndCommitAsync(command, actor, author, cancellation);
                await BeginReviewsAsync(changes);
                return result;
            }
            catch (CalculationDueException due)
            {
                // The command's locks are released by now, so the handler can take them.
                await ReactAsync(due.Fact, cancellation);
            }
            catch (Exception error) when (WriteCollision.Caused(error))
            {
                return WriteCollision.Refusal;
            }
        }
    }

    private async Task<(Result<T> Result, List<SourceChanged> Changes)> HandleAndCommitAsync<T>(
        Command<T> command,
        Actor actor,
        Author author,
        CancellationToken cancellation
    )
        where T : class
    {
        await using var work = new UnitOfWork(store.LightweightSession(), clock, cancellation);
        var context = new CommandContext(work, actor, author);
        if (await RepeatedRequests.AnswerAsync(command, context) is { } answer)
        {
            return (answer, []);
        }

        var result = await command.HandleAsync(context);
        if (!result.IsAccepted || command.IsRehearsal)
        {
            return (result, []);
        }

        await new VoidWork(work).NoteAsync();
        await ChargeFiles.FollowCorrectionsAsync(context);
        RepeatedRequests.Remember(command, result.Value, context);
        var appended = work.Changed.SelectMany(stream => stream.Appended).ToList();
        List<SourceChanged> changes = [.. SourceChanged.In(appended)];
        await SendAsync(
            work,
            appended.Where(entry => entry is IAwaitsCalculation).Select(fact => FactRecorded.Of(fact.Stamp))
        );
        await SendAsync(work, changes);
        await work.CommitAsync();
        return (result, changes);
    }

    /// <summary>Wolverine's outbox stores each message in the transaction of the event that it announces.</summary>
    private async Task SendAsync<TMessage>(UnitOfWork work, IEnumerable<TMessage> messages)
    {
        MartenOutbox? outbox = null;
        foreach (var message in messages)
        {
            outbox ??= new(runtime, work.Session);
            await outbox.SendAsync(message);
        }
    }

    private async Task BeginReviewsAsync(List<SourceChanged> changes)
    {
        try
        {
            foreach (var change in changes)
            {
                await new DownstreamReview(store, clock, CancellationToken.None).ReviewLatestAsync(change);
            }
        }
        catch (Exception error) when (Outage.Caused(error) || WriteCollision.Caused(error))
        {
            // The command is stored, and so is the message whose handler reviews all the lots.
        }
    }
}
