using SpringQms.Quality.Gauges;
using SpringQms.Quality.Nonconformances;

namespace SpringQms.Quality.Lots;

/// <summary>A lot's events, together with the decisions on its reports and the calibrations of its gauges.</summary>
internal sealed class LotHistory
{
    private readonly List<Observation> observations = [];
    private readonly List<Settlement> settlements = [];
    private readonly Dictionary<int, int> stockByVersion = [];

    /// <param name="named">The events of the reports and the gauges that the lot's own events name.</param>
    public LotHistory(IReadOnlyList<Entry> entries, ILookup<string, Entry> named)
    {
        Entries = entries;
        Lot = entries.Fold<Lot>()!;

        WireJudgedAt = entries.OfType<WireJudged>().LastOrDefault()?.Stamp.Version ?? 0;
        var gauges = Lot
            .Touched.Select(key => named[key].Fold<Gauge>())
            .OfType<Gauge>()
            .ToDictionary(gauge => gauge.Id);
        observations.AddRange(
            entries.OfType<LotInspected>().SelectMany(inspected => Observation.In(inspected, Lot, gauges))
        );
        FollowStock(entries);
        foreach (var lifted in entries.OfType<HoldLifted>())
        {
            var held = entries.OfType<LotHeld>().First(hold => hold.Report == lifted.Report);
            settlements.Add(Settle(held, lifted, [.. named[Nonconformance.IdOf(lifted.Report)]]));
        }
    }

    public IReadOnlyList<Entry> Entries { get; }

    public Lot Lot { get; }

    public int WireJudgedAt { get; }

    public IReadOnlyList<Observation> Observations => observations;

    public IReadOnlyList<Settlement> Settlements => settlements;

    /// <summary>The springs in the plant after each event.</summary>
    public IReadOnlyDictionary<int, int> Stock => stockByVersion;

    private void FollowStock(IReadOnlyList<Entry> entries)
    {
        var withdrawn = entries.OfType<ShipmentWithdrawn>().Select(entry => entry.EntryVersion).ToHashSet();
        Lot? lot = null;
        foreach (var entry in entries)
        {
            var neverHappened = entry is ShipmentWithdrawn || withdrawn.Contains(entry.Stamp.Version);
            lot = neverHappened ? lot : Lot.Fold(lot, entry);
            stockByVersion[entry.Stamp.Version] = lot!.InStock;
        }
    }

    private Settlement Settle(LotHeld held, HoldLifted lifted, Entry[] ofReport)
    {
        var report = ofReport.Fold<Nonconformance>()!;
        var claim = Settlement.ClaimOf((ReportOpened)ofReport[0], report, Stock[lifted.Stamp.Version]);

        var cause = Entries.FirstOrDefault(entry => entry.Stamp.Address == held.Stamp.Cause);
        return new(report, claim, held.Stamp.Version, lifted.Disposed, lifted.Stamp.Version)
        {
            Cause = cause,
            Findings = [.. observations.Where(found => found.Version == cause?.Stamp.Version && found.Failed > 0)],
        };
    }
}
