using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Quality.WireLots;

namespace SpringQms.Server.Demo;

/// <summary>Invented lots of the valve spring at every status, with the gauges, wire and reports around them.</summary>
internal sealed class DemoFloor(DemoScript script)
{
    public const string Caliper = "DEMO-G1";
    public const string Tester = "DEMO-G2";
    private const string WornTester = "DEMO-G3";
    private const string SecondWire = "DEMO-W2";

    private readonly Random random = new(1);
    private int step;

    public async Task TellAsync(Part valve)
    {
        await EquipAsync();
        await OpenAsync(valve, "DEMO-L1", DemoParts.WireLot, inspections: 12, Tester);
        await InspectorAsync(new ReleaseLot { Lot = "DEMO-L1" });

        await OpenAsync(valve, "DEMO-L2", DemoParts.WireLot, inspections: 6, Tester);
        await InspectAsync("DEMO-L2", Tester, diameter: 38.93);
        await ReworkAsync("DEMO-L2");

        await OpenAsync(valve, "DEMO-L3", SecondWire, inspections: 3, WornTester);
        await InspectAsync("DEMO-L3", WornTester, force: 40.6);
        await InspectorAsync(
            new RecordCalibration(WornTester, script.Today, Passed: false, Note: "Demo: it reads 4 % high.")
        );
        var held = await script.FirstReportAsync("DEMO-L3");
        await InspectorAsync(new RecordCause(held, CauseCategory.Measurement, "Demo: the tester reads high."));
        const string action = "Demo: measure the lot again on the other tester.";
        await InspectorAsync(new AssignAction(held, action, "inspector", script.Today.AddDays(7)));

        await OpenAsync(valve, "DEMO-L4", SecondWire, inspections: 0, Tester);
        await InspectorAsync(new RaiseNonconformance("Demo: seams along the wire.", "DEMO-L4"));
        var seams = await script.FirstReportAsync("DEMO-L4");
        await InspectorAsync(
            new RecordCause(seams, CauseCategory.Material, "Demo: a drawing defect in one coil of wire.")
        );
        var scrap = new CloseNonconformance(seams, Decision.Scrap, "Demo: a seam starts a fatigue crack.");
        await DoAsync(Role.Approver, scrap);

        await OpenAsync(valve, "DEMO-L5", DemoParts.WireLot, inspections: 2, Tester);
        var evidence = new DemoEvidence(script, valve);
        await evidence.TellAsync();
        await new DemoProcess(script, valve, evidence).TellAsync();
        await new DemoLedger(script, valve, evidence).TellAsync();
    }

    private async Task EquipAsync()
    {
        await InspectorAsync(new RegisterWireLot(DemoParts.WireLot, new("DEMO-H1", 4.52, 163, UnitSystem.Kgf)));
        await RegisterAsync(Caliper, "Caliper");
        await RegisterAsync(Tester, "Tester SF202");
        await RegisterAsync(WornTester, "Tester SF202, older");
    }

    private async Task RegisterAsync(string gauge, string name)
    {
        var today = script.Today;
        await InspectorAsync(new RegisterGauge(gauge, name));
        await InspectorAsync(new RecordCalibration(gauge, today.AddMonths(-2), Passed: true, today.AddMonths(10)));
    }

    private async Task ReworkAsync(string lot)
    {
        var report = await script.FirstReportAsync(lot);
        await InspectorAsync(
            new DisposeSprings(report, [new(Decision.Rework, 40), new(Decision.Scrap, 20)], Quantity: 60)
        );
        await InspectorAsync(new RecordCause(report, CauseCategory.Tooling, "Demo: the coiling pin had worn."));
        await InspectorAsync(
            new AssignAction(report, "Demo: replace the pin.", "technologist", script.Today.AddDays(3))
        );
        await DoAsync(Role.Technologist, new CompleteAction(report, 1, "Demo: replaced."));
        await InspectAsync(lot, Tester);
        var closing = new CloseNonconformance(report, null, "Demo: sorted, reworked and measured again.");
        await DoAsync(Role.Approver, closing);
        await InspectorAsync(new ReleaseLot { Lot = lot });
    }

    private async Task OpenAsync(Part part, string lot, string wire, int inspections, string tester)
    {
        await InspectorAsync(new OpenLot(part.Number, lot, wire, 500, DemoParts.Machine));
        for (var inspection = 0; inspection < inspections; inspection++)
        {
            await InspectAsync(lot, tester);
        }
    }

    private Task InspectAsync(string lot, string tester, double diameter = 38.6, double force = 37.8)
    {
        Reading[] readings =
        [
            Five("outerDiameter", diameter, 0.15, Caliper),
            Five("totalCoils", 8.5, 0.1, null),
            Five("force1", 15.3, 0.7, tester),
            Five("force2", force, 1.6, tester),
        ];
        return InspectorAsync(new RecordInspection(readings) { Lot = lot });
    }

    private Reading Five(string key, double mean, double reach, string? gauge) =>
        new(key, [.. Enumerable.Range(0, 5).Select(_ => DemoSamples.Around(random, mean, reach))], Gauge: gauge);

    private Task InspectorAsync<T>(Command<T> command)
        where T : class => DoAsync(Role.Inspector, command);

    private Task DoAsync<T>(Role role, Command<T> command)
        where T : class => script.DoAsync($"floor/{++step}", role, command);
}
