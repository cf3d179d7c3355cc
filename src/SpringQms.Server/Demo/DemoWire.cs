using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Quality.WireLots;

namespace SpringQms.Server.Demo;

/// <summary>Invented deliveries of wire from two suppliers: accepted, waiting, reported and rejected.</summary>
internal sealed class DemoWire(DemoScript script)
{
    private const string GoodMill = "Demo wire mill";
    private const string PoorMill = "Demo metal trader";

    private int step;

    public async Task TellAsync()
    {
        await ReceiveAsync("DEMO-W11", GoodMill, daysAgo: 12, weight: 52, Measured(3.01));
        await DoAsync(
            Role.Inspector,
            new CorrectWireReceipt(Receipt("DEMO-W11", daysAgo: 12, weight: 520), "Demo: a zero was left out.")
            {
                Number = "DEMO-W11",
            }
        );
        await DoAsync(Role.Inspector, new AcceptWire { Number = "DEMO-W11" });

        await ReceiveAsync("DEMO-W12", PoorMill, daysAgo: 9, weight: 310, Measured(3.07));
        await DoAsync(Role.Approver, new RejectWire("Demo: returned as oversize.") { Number = "DEMO-W12" });

        await ReceiveAsync("DEMO-W13", PoorMill, daysAgo: 3, weight: 295, Measured(2.99));
        await DoAsync(Role.Inspector, new ReportWire("Demo: rust on the outer turns.") { Number = "DEMO-W13" });

        await ReceiveAsync("DEMO-W14", GoodMill, daysAgo: 0, weight: 480, measurement: null);
    }

    private static WireMeasurement Measured(double diameter) =>
        new()
        {
            Diameter = diameter,
            Gauge = DemoFloor.Caliper,
            IsSurfaceSound = true,
        };

    private WireReceipt Receipt(string number, int daysAgo, double weight) =>
        new("Б-2 ГОСТ 9389-75", 3, weight, script.Today.AddDays(-daysAgo))
        {
            MakersLot = $"{number}/M",
            Document = $"{number}/N",
        };

    private Task ReceiveAsync(string number, string supplier, int daysAgo, double weight, WireMeasurement? measurement)
    {
        var certificate = new Certificate($"{number}/H", 3.01, 1640, UnitSystem.Newton);
        var receipt = Receipt(number, daysAgo, weight);
        return DoAsync(Role.Inspector, new ReceiveWire(number, supplier, receipt, certificate, measurement));
    }

    private Task DoAsync(Role role, Command<WireLot> command) => script.DoAsync($"wire/{++step}", role, command);
}
