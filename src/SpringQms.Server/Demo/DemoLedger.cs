using System.Text;
using SpringQms.Calculations.Units;
using SpringQms.Quality.Attachments;
using SpringQms.Quality.Charges;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Orders;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Store;
using SpringQms.Quality.Transfers;
using SpringQms.Quality.Users;
using SpringQms.Quality.WireLots;

namespace SpringQms.Server.Demo;

/// <summary>
/// Two invented lots that share a furnace charge and are merged. Some of their springs are split off to go ahead, and a
/// few of those come back from the customer.
/// </summary>
internal sealed class DemoLedger(DemoScript script, Part valve, DemoEvidence evidence)
{
    private const string OfTwoWires = "DEMO-L13";
    private const string Subcontracted = "DEMO-L14";
    private const string SentAhead = "DEMO-L15";
    private const string FirstWire = "DEMO-W4";
    private const string SecondWire = "DEMO-W5";
    private const string Charge = "DEMO-C3";

    private IReadOnlyList<RouteOperation> route = [];
    private int step;

    public async Task TellAsync()
    {
        await DoAsync(Role.Inspector, new RegisterWireLot(FirstWire, new("DEMO-H4", 4.51, 162, UnitSystem.Kgf)));
        await DoAsync(Role.Inspector, new RegisterWireLot(SecondWire, new("DEMO-H5", 4.52, 164, UnitSystem.Kgf)));
        await RecordOrderAsync();
        await OpenAsync(OfTwoWires, 50);
        await OpenAsync(Subcontracted, 40);
        await CoilAndGrindAsync();
        await TemperTogetherAsync();
        await DoAsync(Role.Inspector, new MergeLots([Subcontracted]) { Lot = OfTwoWires });
        await SendAheadAsync();
    }

    private Task RecordOrderAsync()
    {
        var order = new RecordOrder("DEMO-ERP-3/1")
        {
            Number = "DEMO-O3",
            Customer = "Demo tractor works",
            PartNumber = valve.Number,
            Quantity = 200,
            DueOn = script.Today.AddDays(14),
        };
        return script.DoAsync("ledger/order", Role.Inspector, order);
    }

    private async Task OpenAsync(string lot, int quantity)
    {
        var opening = new OpenLot(valve.Number, lot, FirstWire, quantity, DemoParts.Machine);
        await DoAsync(Role.Inspector, opening with { Customer = "Demo tractor works", Order = "DEMO-O3" });
        await evidence.InspectAsync(lot, InspectionStage.FirstOff);
        route = (await script.LotAsync(lot)).Opening.Route!.Operations;
    }

    private async Task CoilAndGrindAsync()
    {
        var coiling = route[0].Kind;
        await DoAsync(Role.Operator, new AddWire(SecondWire) { Lot = OfTwoWires });
        await DoAsync(Role.Operator, Record(OfTwoWires, coiling) with { Quantity = 52, Scrapped = 3 });
        await DoAsync(Role.Operator, Record(OfTwoWires, OperationKind.Grinding));

        await DoAsync(Role.Operator, Record(Subcontracted, coiling));
        var grinding = Record(Subcontracted, OperationKind.Grinding);
        var sent = new SendToSubcontractor(grinding.Operation, "Demo grinding shop", Document: "DEMO-N4")
        {
            Lot = Subcontracted,
        };
        await DoAsync(Role.Operator, sent);
        var received = new ReceiveFromSubcontractor(38, "DEMO-S1", grinding.Values)
        {
            Lot = Subcontracted,
            Scrapped = 2,
        };
        await DoAsync(Role.Inspector, received);
    }

    private async Task TemperTogetherAsync()
    {
        var values = Record(OfTwoWires, OperationKind.Tempering).Values!;
        var charge = new RecordCharge(Charge, DemoEquipment.Furnace, values, [new(OfTwoWires), new(Subcontracted)]);
        await DoAsync(Role.Operator, charge);
        var correction = new CorrectCharge(Charge, "Demo: the furnace's chart shows two degrees more.")
        {
            Values = [new("celsius", values.First(value => value.Key == "celsius").Value + 2)],
        };
        await DoAsync(Role.Inspector, correction);
        await AttachChartAsync(correction.Values![0].Value);
    }

    private Task AttachChartAsync(double celsius)
    {
        var chart = FormattableString.Invariant($"minute,celsius\n0,20\n10,{celsius}\n40,{celsius}\n");
        var content = Encoding.UTF8.GetBytes(chart);
        var attach = new AttachFile(AttachmentSubject.Charge, Charge, "chart.csv", content, "Demo: an invented chart.");
        return script.DoAsync("ledger/chart", Role.Operator, attach);
    }

    private async Task SendAheadAsync()
    {
        await DoAsync(Role.Operator, Record(OfTwoWires, OperationKind.Setting) with { Quantity = 30 });
        var split = new SplitLot(SentAhead, 30) { Lot = OfTwoWires, Reason = "Demo: the customer wants these today." };
        await DoAsync(Role.Inspector, split);
        await evidence.InspectAsync(SentAhead, InspectionStage.Final);
        await DoAsync(Role.Inspector, new ReleaseLot { Lot = SentAhead });
        await DoAsync(Role.Inspector, new ShipSprings(3, Document: "DEMO-N5") { Lot = SentAhead });

        var shipment = (await script.LotAsync(SentAhead)).Updated.Version;
        var correction = new CorrectShipment(shipment, "Demo: a nought was lost.") { Lot = SentAhead, Quantity = 30 };
        await DoAsync(Role.Inspector, correction);
        var returned = new ReturnSprings(5, "Demo: one box got wet on its way.")
        {
            Lot = SentAhead,
            Document = "DEMO-R1",
        };
        await DoAsync(Role.Inspector, returned);
    }

    private RecordOperation Record(string lot, OperationKind kind)
    {
        var operation = route.First(one => one.Kind == kind);
        return new(operation.Number, DemoSamples.UsualValues(operation)) { Lot = lot };
    }

    private Task DoAsync<T>(Role role, Command<T> command)
        where T : class => script.DoAsync($"ledger/{++step}", role, command);
}
