using System.Text.Json;
using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Tests.Simulation;

/// <summary>The plant as it really is, with the one door through which its workers reach the product.</summary>
/// <param name="name">It makes the numbers of lots, wire, charges and equipment unique in a shared store.</param>
internal sealed class World(IQualitySystem system, int seed, string name, Tally tally)
{
    private readonly Random random = new(seed);
    private readonly List<(DateTimeOffset At, CommandBase Command, IReadOnlyList<Fault> Faults)> journal = [];
    private int lastNumber;

    public IQualitySystem System => system;

    public Tally Tally => tally;

    public string Furnace { get; } = $"Furnace {name}";

    public string Gauge { get; } = $"Gauge {name}";

    public bool IsFurnaceTrue { get; set; } = true;

    public bool IsGaugeTrue { get; set; } = true;

    /// <summary>Whether nothing goes wrong any more, and nobody slips.</summary>
    public bool IsCareful { get; set; }

    public List<ShopLot> Lots { get; } = [];

    public List<Coil> Coils { get; } = [];

    public List<Secret> Secrets { get; } = [];

    /// <summary>What really happened, by the address of the entry that records it.</summary>
    public Dictionary<string, Work> Works { get; } = [];

    /// <summary>What really happened, by the address of each entry that records or corrects it.</summary>
    public Dictionary<string, Check> Checks { get; } = [];

    public int Commands => journal.Count;

    /// <summary>Every command so far, one a line, with its refusal.</summary>
    public string Journal =>
        string.Join(
            '\n',
            from line in journal
            let type = line.Command.GetType()
            let input = JsonSerializer.Serialize(line.Command, type, Json.Stored)
            let refusal = line.Faults is [var first, ..] ? $" REFUSED: {first.Message.En}" : ""
            select $"{line.At:dd HH:mm} {type.Name} {input}{refusal}"
        );

    public int Between(int least, int most) => random.Next(least, most + 1);

    public bool Chance(int percent) => random.Next(100) < percent;

    public bool Mishap(int percent) => !IsCareful && Chance(percent);

    public T Pick<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    public List<T> Shuffled<T>(IEnumerable<T> all) => [.. all.OrderBy(_ => random.Next())];

    public string NewNumber(string prefix) => $"{prefix}{name}-{++lastNumber}";

    public int NewBox() => ++lastNumber;

    public Task LetMinutesPassAsync() => system.LetPassAsync(TimeSpan.FromMinutes(Between(1, 15)));

    /// <returns>Whether the product stored it.</returns>
    public async Task<bool> EnterAsync<T>(Actor actor, Command<T> command)
        where T : class
    {
        journal.Add((system.Now, command, []));
        var faults = await system.SendAsync(actor, command);
        journal[^1] = journal[^1] with { Faults = faults };
        tally.Commands++;
        tally.Refusals += faults is [] ? 0 : 1;
        await LetMinutesPassAsync();
        return faults is [];
    }

    /// <summary>Enters something that the product has no reason to refuse.</summary>
    public async Task InsistAsync<T>(Actor actor, Command<T> command)
        where T : class
    {
        if (!await EnterAsync(actor, command))
        {
            throw new WrongAnswerException(Question.WayOut, $"an honest {command.GetType().Name} is refused", "");
        }
    }

    public async Task<Stamp> LastEntryAsync<T>(ShopLot lot)
        where T : Entry => (await system.HistoryAsync(Lot.IdOf(lot.Number))).OfType<T>().Last().Stamp;

    public bool IsBehind(ShopLot lot) => Secrets.Exists(secret => secret.Lots.Contains(lot));

    public Task CatchUpAsync(ShopLot lot) => TellAsync(secret => secret.Lots.Contains(lot));

    /// <summary>
    /// One correction may have to wait for another, but in some order the product must take them all.
    /// </summary>
    public async Task TellAsync(Predicate<Secret> isDue)
    {
        while (Secrets.FindAll(isDue) is [var first, ..] due)
        {
            var isAnyTold = false;
            foreach (var secret in Shuffled(due))
            {
                isAnyTold |= await TryToTellAsync(secret);
            }

            if (!isAnyTold)
            {
                throw new WrongAnswerException(Question.WayOut, $"the truth is refused ({first.Telling})", "");
            }
        }
    }

    public async Task<bool> TryToTellAsync(Secret secret)
    {
        // Telling one secret may tell others first.
        if (!Secrets.Remove(secret))
        {
            return true;
        }

        var isTold = await secret.TellAsync();
        tally.Note(secret.Telling, isTold);
        if (!isTold)
        {
            Secrets.Add(secret);
        }

        return isTold;
    }
}
