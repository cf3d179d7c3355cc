using SpringQms.Quality.Lots;
using SpringQms.Quality.Routes;

namespace SpringQms.Quality.Ledger;

/// <summary>The events of one lot, with the lot as it stood after each of them and the reports that held it.</summary>
internal sealed class LotStream
{
    private readonly List<Lot> states = [];

    public LotStream(IReadOnlyList<Entry> entries, LotSources sources)
    {
        Entries = entries;
        foreach (var entry in entries)
        {
            states.Add(Lot.Fold(states.LastOrDefault(), entry)!);
        }

        Operations = [.. (Lot.Opening.Route?.Operations ?? []).Where(operation => operation.IsRecorded)];
        Route = [.. Operations.Select(operation => operation.Number)];
        Holds = [.. entries.OfType<LotHeld>().Select(held => Hold.Of(held, this, sources))];
    }

    public IReadOnlyList<Entry> Entries { get; }

    public Lot Lot => states[^1];

    public string Id => Lot.Id;

    /// <summary>The operations of its route that are recorded.</summary>
    public IReadOnlyList<RouteOperation> Operations { get; }

    /// <summary>The numbers of those operations.</summary>
    public int[] Route { get; }

    public IReadOnlyList<Hold> Holds { get; }

    public Lot After(Stamp entry) => states[entry.Version - 1];

    /// <summary>The springs that an event took out of the lot's stock.</summary>
    public int RemovedBy(Stamp entry) => states[entry.Version - 2].InStock - After(entry).InStock;
}
