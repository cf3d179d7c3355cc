using Marten;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Recall;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Tracing;

/// <summary>Reads the boxes of what went into some lots. A box's id is its trace key, or else its card's id.</summary>
internal sealed class TraceSources(IQuerySession session, IReadOnlyList<Lot> lots, CancellationToken cancellation)
{
    private static readonly string MachinePrefix = Touch.KeyOfMachine("");

    public static string CardOf(Lot lot) => Card.IdOf(lot.PartId, lot.Revision);

    /// <summary>Keys that stand for no record, such as the mark of a shipped lot, give no box.</summary>
    public async Task<List<TraceNode>> ReadAsync(IReadOnlyList<string> keys)
    {
        var wires = await session.LoadManyAsync<WireLot>(cancellation, With(Touch.KeyOfWireLot("")));
        var cards = await session.LoadManyAsync<Card>(cancellation, keys.Intersect(lots.Select(CardOf)));
        var gauges = await session.LoadManyAsync<Gauge>(cancellation, keys.Where(Touch.IsGauge));
        var equipment = await session.LoadManyAsync<EquipmentItem>(
            cancellation,
            With(MachinePrefix).Select(key => Touch.StreamThatCanFail(key)!)
        );
        var charges = new List<FurnaceCharge?>();
        foreach (var key in With(Touch.KeyOfCharge("")))
        {
            charges.Add(await session.ChargeByKeyAsync(key, cancellation));
        }

        return
        [
            .. wires.Select(NodeOf),
            .. cards.Select(card => new TraceNode(card.Id, TraceKind.Card, card.Content.PartNumber) { Card = card }),
            .. charges.OfType<FurnaceCharge>().Select(NodeOf),
            .. With(MachinePrefix).Select(key => NodeOfMachine(key, equipment)),
            .. gauges.Select(NodeOf),
        ];

        IEnumerable<string> With(string prefix) => keys.Where(key => key.StartsWith(prefix, StringComparison.Ordinal));
    }

    private static TraceNode NodeOf(FurnaceCharge charge) =>
        new(charge.Id, TraceKind.Charge, charge.Number) { Charge = charge, Trouble = TroubleRule.Of(charge) };

    private TraceNode NodeOf(WireLot wire) =>
        new(wire.Id, TraceKind.WireLot, wire.Number) { WireLot = wire, Trouble = TroubleRule.Of(wire, lots) };

    private TraceNode NodeOf(Gauge gauge) =>
        new(gauge.Id, TraceKind.Gauge, gauge.Number) { Gauge = gauge, Trouble = TroubleRule.Of(gauge, lots) };

    private TraceNode NodeOfMachine(string key, IEnumerable<EquipmentItem> registered)
    {
        if (registered.FirstOrDefault(one => Touch.KeyOfMachine(one.Name) == key) is { } item)
        {
            return new(key, TraceKind.Equipment, item.Name) { Equipment = item, Trouble = TroubleRule.Of(item, lots) };
        }

        var names = lots.SelectMany(lot => (lot.Operations ?? []).Select(one => one.Equipment).Append(lot.Machine));
        var typed = names.OfType<string>().FirstOrDefault(name => Touch.KeyOfMachine(name) == key);
        return new(key, TraceKind.Equipment, typed ?? key[MachinePrefix.Length..]);
    }
}
