using System.Collections.Immutable;
using SpringQms.Quality.Ledger;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Tests.Simulation.InMemory;

/// <summary>Event streams in memory, without hashes.</summary>
internal sealed class Streams
{
    private readonly Dictionary<string, (LotHistory History, Dictionary<string, Entry[]> Read)> histories = [];

    /// <summary>Setting it back to an earlier value drops a transaction.</summary>
    public StreamState State { get; set; } =
        new([], ImmutableSortedDictionary.Create<string, Lot>(StringComparer.Ordinal));

    public DateTimeOffset Now { get; set; } = new(2026, 3, 2, 6, 0, 0, TimeSpan.Zero);

    public IEnumerable<Lot> LotsInOrder => State.Lots.Values;

    public Entry[] this[string key] => State.Of(key);

    public Lot LotOf(string number) => State.Lots[Lot.IdOf(number)];

    public Entry Append(string key, Entry entry, Author author)
    {
        var stamped = entry with { Stamp = new(key, this[key].Length + 1, Now, author.By, author.Cause) };
        var lots = State.Lots;
        State = new(
            State.Entries.SetItem(key, [.. this[key], stamped]),
            entry is LotEntry ? lots.SetItem(key, Lot.Fold(lots.GetValueOrDefault(key), stamped)) : lots
        );
        return stamped;
    }

    /// <summary>A ledger is worked out again only if a stream that it rests on has changed.</summary>
    public LotHistory HistoryOf(string number)
    {
        var id = Lot.IdOf(number);
        if (histories.TryGetValue(id, out var known) && IsCurrent(known.History, known.Read))
        {
            return known.History;
        }

        var state = State;
        var read = new Dictionary<string, Entry[]> { [id] = state.Of(id) };
        var sources = new LotSources(key => read[key] = state.Of(key), [.. LotsInOrder]);
        histories[id] = (new(read[id], sources, state.Lots[id]), read);
        return histories[id].History;
    }

    private static IEnumerable<OperationRecorded> RecordsOf(IEnumerable<Lot> lots) =>
        lots.SelectMany(lot => lot.Operations ?? []);

    private bool IsCurrent(LotHistory history, Dictionary<string, Entry[]> read)
    {
        if (read.Any(stream => this[stream.Key] != stream.Value))
        {
            return false;
        }

        var charges = RecordsOf(history.Family.Select(lot => lot.Lot)).Select(record => record.Charge).ToHashSet();
        var before = RecordsOf(history.Sources.InSameCharges).Where(IsInSameCharge);
        return before.SequenceEqual(RecordsOf(LotsInOrder).Where(IsInSameCharge), ReferenceEqualityComparer.Instance);

        bool IsInSameCharge(OperationRecorded record) => record.Charge is not null && charges.Contains(record.Charge);
    }
}

internal sealed record StreamState(
    ImmutableDictionary<string, Entry[]> Entries,
    ImmutableSortedDictionary<string, Lot> Lots
)
{
    public Entry[] Of(string key) => Entries.GetValueOrDefault(key, []);
}
