using SpringQms.Quality.Equipment;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Partners;
using SpringQms.Quality.PeriodicTests;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Traceability;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Ledger;

/// <summary>What a lot's ledger rests on besides its own events.</summary>
/// <param name="streamOf">The events of a stream that <see cref="StreamsNamedBy"/> names.</param>
/// <param name="inSameCharges">The lots that were in a furnace together with it.</param>
internal sealed class LotSources(Func<string, IReadOnlyList<Entry>> streamOf, IReadOnlyList<Lot> inSameCharges)
{
    private readonly Dictionary<string, Gauge?> gauges = [];
    private readonly Dictionary<string, EquipmentItem?> equipment = [];
    private readonly Dictionary<string, List<SuspectPeriod>> periodsOfGauges = [];
    private readonly Dictionary<string, List<SuspectPeriod>> periodsOfEquipment = [];
    private readonly Dictionary<string, PermitHistory> permits = [];

    public IReadOnlyList<Lot> InSameCharges => inSameCharges;

    /// <summary>The other lots that rest on the same permits, and so draw on their quantities.</summary>
    public IReadOnlyList<Lot> UnderSamePermits { get; init; } = [];

    /// <summary>The plant's customers; null unless these lots rest on a permit.</summary>
    public PartnerDirectory? Customers { get; init; }

    /// <summary>The periodic tests that have ever cast doubt on lots of these lots' parts.</summary>
    public IReadOnlyList<PeriodicTest> Tests { get; init; } = [];

    public IReadOnlyList<TestDoubt> TestDoubts => field ??= [.. Tests.SelectMany(TestDoubt.AllOf)];

    /// <summary>The keys of the lots, reports, gauges, permits, equipment and wire that a lot rests on.</summary>
    public static IEnumerable<string> StreamsNamedBy(Lot lot) =>
        [
            .. lot.Parents.Select(Lot.IdOf),
            .. lot.Reports.Select(Nonconformance.IdOf),
            .. lot.Touched.Where(Touch.IsGauge),
            .. lot.Touched.Where(Touch.IsPermit),
            .. (lot.Operations ?? []).Select(record => record.Equipment).Distinct().Select(EquipmentItem.IdOf),
            .. lot.WireLots.Select(WireLot.IdOf),
        ];

    public IReadOnlyList<Entry> StreamOf(string key) => streamOf(key);

    public WireLot? WireOf(string number) => streamOf(WireLot.IdOf(number)).Fold<WireLot>();

    public PermitHistory PermitOf(string number) =>
        permits.TryGetValue(number, out var known) ? known : permits[number] = new(streamOf(Touch.KeyOfPermit(number)));

    /// <param name="family">The lots whose events are at hand. They count in place of their rows.</param>
    public PermitStanding StandingOf(string permit, IEnumerable<Lot> family) =>
        PermitStanding.Of(PermitOf(permit).Today, family.UnionBy(UnderSamePermits, lot => lot.Id), Customers);

    public Gauge? GaugeOf(string number) => Folded(gauges, Gauge.IdOf(number));

    public EquipmentItem? EquipmentOf(string name) => Folded(equipment, EquipmentItem.IdOf(name));

    public IReadOnlyList<SuspectPeriod> SuspectPeriodsOfGauge(string number) =>
        periodsOfGauges.TryGetValue(number, out var known)
            ? known
            : periodsOfGauges[number] = [.. GaugeOf(number)?.SuspectPeriods() ?? []];

    public IReadOnlyList<SuspectPeriod> SuspectPeriodsOfEquipment(string name) =>
        periodsOfEquipment.TryGetValue(name, out var known)
            ? known
            : periodsOfEquipment[name] = [.. EquipmentOf(name)?.SuspectPeriods() ?? []];

    /// <summary>
    /// Whether the failure that an event of a gauge, equipment, a wire lot or a test stated has been taken back.
    /// </summary>
    public bool IsTakenBack(string? source)
    {
        var stream = source is null ? "" : Stamp.StreamOf(source);
        var entries = streamOf(stream);
        return entries switch
        {
            [GaugeEntry, ..] => IsNoneOf(entries.Fold<Gauge>()!.SuspectPeriods()),
            [EquipmentEntry, ..] => IsNoneOf(entries.Fold<EquipmentItem>()!.SuspectPeriods()),
            [WireLotEntry, ..] => entries.Any(IsThatObjection) && entries.Fold<WireLot>()!.Doubted is null,
            _ => Tests.Any(test => test.Id == stream) && IsNoneOf(TestDoubts.Select(doubt => doubt.Period)),
        };

        // Accepting wire takes back its reports and its rejection, but not what followed from its certificate.
        bool IsThatObjection(Entry entry) => entry is WireReported or WireRejected && entry.Stamp.Address == source;

        bool IsNoneOf(IEnumerable<SuspectPeriod> periods) => periods.All(period => period.Source.Address != source);
    }

    private T? Folded<T>(Dictionary<string, T?> known, string key)
        where T : class, IFolded<T> =>
        known.TryGetValue(key, out var state) ? state : known[key] = streamOf(key).Fold<T>();
}
