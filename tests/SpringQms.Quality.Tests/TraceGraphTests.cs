using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Overview;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Store;
using SpringQms.Quality.Tracing;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Tests;

public class TraceGraphTests(Plant plant) : IClassFixture<Plant>
{
    private readonly ShippedLots lots = new(plant);

    [Fact]
    public async Task a_trace_follows_the_springs_through_a_split_and_a_merge_in_both_directions()
    {
        var part = await plant.ApprovedAsync();
        var parent = await lots.InspectAsync(await lots.OpenAsync(part));
        var child = await lots.SplitAsync(parent, 300);
        var other = await lots.ShipAsync(await lots.ReleasedAsync(part), 100, "Early");
        var earlySplit = await lots.SplitAsync(other, 50);
        other = await lots.ShipAsync(await lots.ReleaseAsync(await lots.MergeAsync(other, child)), 1150, "Late");
        await plant.DoAsync(Approver, new RejectWire("Seams.") { Number = parent.WireLot });
        string[] path =
        [
            $"{parent.WireLot} > {parent.Number}",
            $"{parent.Number} > {child.Number} 300",
            $"{child.Number} > {other.Number} 300",
            $"{other.Number} > Late",
        ];

        var ofWire = await TraceAsync(RecordKind.WireLot, parent.WireLot);
        var ofParent = await TraceAsync(RecordKind.Lot, parent.Number);
        var ofLate = await TraceAsync(RecordKind.Lot, other.Number, other.Shipments[1].Stamp.Version);
        var ofEarly = await TraceAsync(RecordKind.Lot, other.Number, other.Shipments[0].Stamp.Version);

        Assert.Equivalent(path, ArrowsOf(ofWire), strict: true);
        Assert.Equivalent(path, ArrowsOf(ofParent), strict: true);
        Assert.Equivalent(path.Append($"{other.WireLot} > {other.Number}"), ArrowsOf(ofLate), strict: true);
        Assert.Equal([$"{other.WireLot} > {other.Number}", $"{other.Number} > Early"], ArrowsOf(ofEarly));
        Assert.DoesNotContain(ofParent.Nodes, node => node.Id == earlySplit.Id);
        Assert.EndsWith("not affected, and which are not shown: 1.", Assert.Single(ofWire.Omissions).En);
        Assert.Equal(
            ["held by a report", "report not closed", "shipment in doubt", "shipment in doubt", "wire rejected"],
            ofWire.Nodes.Select(node => node.Trouble?.En).OfType<string>().Order()
        );
        Assert.Equal("Late", NameOf(Assert.Single(ofLate.Nodes, node => node.IsStart)));
    }

    [Fact]
    public async Task a_charge_a_furnace_and_a_failed_gauge_lead_to_a_lot_whose_springs_left_and_came_back()
    {
        var (part, gauge) = (await plant.ApprovedAsync(), await plant.GaugeAsync());
        await plant.RouteAsync(part.Number);
        var (lot, charge, furnace) = (await lots.OpenAsync(part), ShippedLots.Short("C"), ShippedLots.Short("F"));
        await plant.DoAsync(
            Inspector,
            new RecordOperation(10, [new("celsius", 420)], furnace, charge) { Lot = lot.Number }
        );
        await plant.InspectAsync(lot, Read("outerDiameter", 38.6) with { Gauge = gauge.Number });
        var child = await lots.SplitAsync(lot, 10);
        await plant.InspectAsync(child, Read("outerDiameter", 38.6) with { Gauge = gauge.Number });
        await lots.MergeAsync(lot, child);
        await plant.DoAsync(Inspector, new RecordCalibration(gauge.Number, plant.Clock.Today(), Passed: false));
        string[] circle = [$"{lot.Number} > {child.Number} 10", $"{child.Number} > {lot.Number} 10"];

        var ofGauge = await TraceAsync(RecordKind.Gauge, gauge.Number);

        Assert.Equivalent(
            circle.Concat([$"{gauge.Number} > {lot.Number}", $"{gauge.Number} > {child.Number}"]),
            ArrowsOf(ofGauge),
            strict: true
        );
        Assert.NotNull(ofGauge.Nodes.Single(node => node.IsStart).Trouble);
        Assert.Contains($"{furnace} > {lot.Number}", ArrowsOf(await TraceAsync(RecordKind.EquipmentItem, furnace)));
        Assert.Equivalent(
            circle.Concat([$"{furnace} > {charge}", $"{charge} > {lot.Number}", $"{lot.WireLot} > {lot.Number}"]),
            ArrowsOf(await TraceAsync(RecordKind.Charge, charge)),
            strict: true
        );
        Assert.Contains($"{charge} > {lot.Number}", ArrowsOf(await TraceAsync(RecordKind.Lot, child.Number)));
        Assert.Null(await TraceAsync(RecordKind.Charge, "none"));
        Assert.Null(await TraceAsync(RecordKind.Lot, lot.Number, shipment: 1));
    }

    [Fact]
    public async Task of_many_lots_a_trace_shows_twelve_with_the_held_and_the_recalled_one_among_them()
    {
        var (part, wire) = (await plant.ApprovedAsync(), ShippedLots.Short("W"));

        // These two are the oldest, and the last in the order of numbers.
        var recalled = await plant.DoAsync(Inspector, new OpenLot(part.Number, ShippedLots.Short("Z"), wire, 100));
        recalled = await lots.ShipAsync(await lots.ReleaseAsync(await lots.InspectAsync(recalled)), 40);
        await lots.ScrapRestAsync(recalled, ShipmentJudgement.Recall);
        var held = await plant.DoAsync(Inspector, new OpenLot(part.Number, ShippedLots.Short("Z"), wire, 100));
        await plant.InspectAsync(held, Read("outerDiameter", 45));
        for (var count = 0; count < 100; count++)
        {
            await lots.OpenAsync(part, wire);
        }

        var trace = await TraceAsync(RecordKind.WireLot, wire);

        Assert.Equal(12, trace.Nodes.Count(node => node.Kind == TraceKind.Lot));
        Assert.Contains(trace.Nodes, node => node.Id == held.Id);
        Assert.Equal("shipment recalled", trace.Nodes.Single(node => node.Id == recalled.Id).Trouble.En);
        Assert.StartsWith("Lots affected: 102. Only 12 are shown", Assert.Single(trace.Omissions).En);
    }

    [Fact]
    public async Task a_source_reaches_only_the_shipments_that_had_its_springs()
    {
        var (part, machine) = (await plant.ApprovedAsync(), ShippedLots.Short("M"));
        var opening = new OpenLot(part.Number, ShippedLots.Short("L"), ShippedLots.Short("W"), 1000, machine);
        var other = await lots.InspectAsync(await plant.DoAsync(Inspector, opening));
        var lot = await lots.ShipAsync(await lots.ReleasedAsync(part), 100, "Early");
        lot = await lots.ShipAsync(await lots.ReleaseAsync(await lots.MergeAsync(lot, other)), 100, "Late");

        Assert.Equal(["Early", "Late"], await CustomersAsync(WireLot.IdOf(lot.WireLot)));
        Assert.Equal(["Late"], await CustomersAsync(WireLot.IdOf(other.WireLot)));
        Assert.Equal(["Late"], await CustomersAsync(Touch.KeyOfMachine(machine)));

        async Task<IEnumerable<string>> CustomersAsync(string key) =>
            from reached in await plant.ReadAsync(session => session.ShipmentsThatMetAsync(key, [lot], Cancellation))
            select reached.Shipment.Customer;
    }

    private static string NameOf(TraceNode node) => node.Shipment?.Customer ?? node.Number;

    /// <summary>Without those of cards and reports.</summary>
    private static string[] ArrowsOf(Trace trace)
    {
        var nodes = trace.Nodes.ToDictionary(node => node.Id);
        return
        [
            .. from edge in trace.Edges
            where nodes[edge.From].Kind != TraceKind.Card && nodes[edge.To].Kind != TraceKind.Report
            select $"{NameOf(nodes[edge.From])} > {NameOf(nodes[edge.To])} {edge.Quantity}".Trim(),
        ];
    }

    private Task<Trace> TraceAsync(RecordKind kind, string number, int? shipment = null) =>
        plant.ReadAsync(session => new TraceQueries(session, Cancellation).OfAsync(kind, number, shipment));
}
