using System.Globalization;
using Marten;
using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Importing;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Adopting;

/// <summary>What a command on many parts did.</summary>
/// <param name="Changed">The number of parts that it changed.</param>
/// <param name="Unchanged">The number of parts for which it had been done already.</param>
public sealed record PartsChanged(int Changed, int Unchanged);

/// <summary>A command on any number of parts. If it is interrupted, sending it again does the rest.</summary>
public abstract record ManyPartsCommand : Command<PartsChanged>
{
    // The answer is no stored record, so its two counts are themselves what is remembered for a repeated request.
    internal override string IdOf(PartsChanged result) =>
        string.Create(CultureInfo.InvariantCulture, $"{result.Changed} {result.Unchanged}");

    internal override Task<PartsChanged?> LoadAnswerAsync(
        IQuerySession session,
        string id,
        CancellationToken cancellation
    )
    {
        var counts = Array.ConvertAll(id.Split(' '), count => int.Parse(count, CultureInfo.InvariantCulture));
        return Task.FromResult<PartsChanged?>(new(counts[0], counts[1]));
    }
}

/// <summary>
/// Carries out one decision on many parts, a few in each transaction, so that neither locks nor memory grow with their
/// number. All the parts are checked before the first is changed, so a fault in any of them stores nothing.
/// </summary>
/// <param name="decide">The events for one part. It returns none if they have been stored before.</param>
internal sealed class PartBatch(CommandContext command, Func<CommandContext, Part, Task<EventsOrFaults>> decide)
{
    public const int PartsAtOnce = 50;

    private readonly FaultList faults = [];
    private int changed;

    /// <summary>Appends to other streams what follows from a part's new events, in the same transaction.</summary>
    public Func<CommandContext, Part, Task>? Afterwards { get; init; }

    public async Task<Result<PartsChanged>> RunAsync(IReadOnlyList<string> partNumbers)
    {
        if (WrongNumbers(partNumbers) is [_, ..] wrong)
        {
            return wrong;
        }

        var numbers = partNumbers.DistinctBy(Part.IdOf).ToList();
        var chunks = numbers.Chunk(PartsAtOnce).ToList();
        foreach (var chunk in chunks)
        {
            await using var work = Begin();
            await DecideAsync(work, chunk);
        }

        if (faults.Count > 0)
        {
            return faults;
        }

        var done = 0;
        foreach (var chunk in chunks)
        {
            if (!await TryStoreAsync(chunk, new(done + chunk.Length, numbers.Count)))
            {
                faults.AddRange(Interruption(done, numbers.Count));
                return faults;
            }

            done += chunk.Length;
        }

        return new PartsChanged(changed, numbers.Count - changed);
    }

    private static FaultList WrongNumbers(IReadOnlyList<string> partNumbers)
    {
        var wrong = new FaultList();
        if (partNumbers is [])
        {
            wrong.Missing("partNumbers");
        }

        foreach (var (index, number) in partNumbers.Index())
        {
            Identifier.Validate($"partNumbers[{index}]", number, wrong);
        }

        return wrong;
    }

    private static IEnumerable<Fault> Interruption(int done, int total)
    {
        if (done > 0)
        {
            yield return Refusals.OutOfOrder(
                Translate(
                    $"Someone else changed a part after {done} of {total} parts had been saved. Those stay "
                        + $"saved. Send the same request again for the rest."
                )
            );
        }
    }

    /// <summary>Locks a part, and makes the calculation that it may still be waiting for.</summary>
    private static async Task<Part?> LoadCalculatedAsync(UnitOfWork work, string number)
    {
        if (await PartCalculation.RunAsync(work, Part.IdOf(number)) is { } calculation)
        {
            await calculation.AppendAsync(work);
        }

        return await work.LoadPartAsync(number);
    }

    private UnitOfWork Begin()
    {
        var outer = command.Work;
        return new(outer.Session.DocumentStore.LightweightSession(), outer.Clock, outer.Cancellation);
    }

    private async Task<bool> TryStoreAsync(string[] chunk, ImportProgress reached)
    {
        await using var work = Begin();
        var decisions = await DecideAsync(work, chunk);
        if (faults.Count > 0)
        {
            return false;
        }

        foreach (var (part, events) in decisions)
        {
            var stream = await work.OpenAsync(part.Id);
            foreach (var entry in events)
            {
                stream.Append(entry, command.Author);
            }

            await (Afterwards?.Invoke(command with { Work = work }, part) ?? Task.CompletedTask);
        }

        work.Session.Store(LatestImport.Of(command.Actor, work.Now, reached));
        await work.CommitAsync();
        changed += decisions.Count;
        return true;
    }

    private async Task<List<(Part Part, IReadOnlyList<Entry> Events)>> DecideAsync(UnitOfWork work, string[] chunk)
    {
        var ids = Array.ConvertAll(chunk, Part.IdOf);
        await work.LockAllAsync(ids);
        await work.OpenAllAsync(ids);
        List<(Part, IReadOnlyList<Entry>)> decisions = [];
        foreach (var number in chunk)
        {
            var part = await LoadCalculatedAsync(work, number);
            var decided = part switch
            {
                null => PartRefusals.NotFound(number),
                { IsObsolete: true } => PartRefusals.Obsolete(part),
                _ => (await decide(command with { Work = work }, part)).About(part.Number),
            };
            faults.AddRange(decided.Faults);
            if (decided.Events is not [])
            {
                decisions.Add((part!, decided.Events));
            }
        }

        return decisions;
    }
}

internal static class PartFaults
{
    /// <summary>The same decision, with the part's number in front of each fault.</summary>
    public static EventsOrFaults About(this EventsOrFaults decided, string partNumber) =>
        decided with
        {
            Faults =
            [
                .. decided.Faults.Select(fault => fault with { Cause = Text.Of($"{partNumber}: {fault.Cause}") }),
            ],
        };
}
