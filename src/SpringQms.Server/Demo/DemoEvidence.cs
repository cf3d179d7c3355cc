using System.Text;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Statistics;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Measurements;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Mappings;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;
using SpringQms.Quality.Users;
using SpringQms.Quality.WireLots;

namespace SpringQms.Server.Demo;

/// <summary>The valve spring's control plan, and invented lots that are inspected by it and shipped.</summary>
internal sealed class DemoEvidence(DemoScript script, Part valve)
{
    private const string Micrometer = "DEMO-G4";
    private const string Customer = "Demo engine works";

    private static readonly Dictionary<string, (double Mean, double Reach)> Scatter = new()
    {
        ["wireDiameter"] = (4.52, 0.01),
        ["outerDiameter"] = (38.6, 0.15),
        ["totalCoils"] = (8.5, 0.1),
        ["force1"] = (15.3, 0.7),
        ["force2"] = (37.8, 1.6),
    };

    private readonly Random random = new(2);
    private int step;

    public async Task TellAsync()
    {
        await EquipAsync();
        await DoAsync(Role.Technologist, new DraftControlPlan(valve.Number));
        await DoAsync(Role.Approver, new ApproveControlPlan(valve.Number, Version: 1));
        await ShipByConcessionAsync("DEMO-L8");
        var amend = new AmendTrial(valve.Number, 1, "Demo: it was coiled on another machine.", Machine: "DEMO-M2");
        await DoAsync(Role.Technologist, amend);
        await OpenAsync("DEMO-L9");
        await InspectAsync("DEMO-L9", InspectionStage.FirstOff);
        await InspectorAsync(new AmendLot("Demo: the order was mistyped.", Order: "DEMO-O2") { Lot = "DEMO-L9" });
        await DoubtAsync("DEMO-L10");
        await ReadMachinesAsync("DEMO-L9");
    }

    private async Task EquipAsync()
    {
        await InspectorAsync(new RegisterWireLot(DemoParts.WireLot) { Supplier = "Demo wire mill" });
        await InspectorAsync(new DescribeGauge(DemoFloor.Caliper, new(GaugeKind.Calliper, 0, 150, 0.01)));
        await InspectorAsync(
            new DescribeGauge(DemoFloor.Tester, new(GaugeKind.ForceTester, 0, 200, 0.01, UnitSystem.Kgf))
        );
        await InspectorAsync(
            new RegisterGauge(Micrometer, "Micrometer") { Specification = new(GaugeKind.Micrometer, 0, 25, 0.01) }
        );
        await InspectorAsync(
            new RecordCalibration(Micrometer, script.Today.AddMonths(-2), Passed: true, script.Today.AddMonths(10))
        );
        double[] ofBlock = [.. Enumerable.Range(0, 25).Select(_ => Around(40, 0.025))];
        await InspectorAsync(
            new RecordGaugeStudy(DemoFloor.Caliper, "Demo: a gauge block of 40 mm", new(40, 0.6, ofBlock))
        );
        var ofSprings =
            from appraiser in "ABC"
            from spring in Enumerable.Range(1, 10)
            from trial in Enumerable.Range(1, 3)
            let force = Around(35.5 + 0.4 * spring + 0.03 * (appraiser - 'A'), 0.2)
            select new StudyReading($"{spring}", $"{appraiser}", force);
        var study = new RecordGaugeStudy(DemoFloor.Tester, "Demo: F2 of ten springs, kgf", Readings: [.. ofSprings]);
        await InspectorAsync(study with { Tolerance = 5.66 });
    }

    private async Task ShipByConcessionAsync(string lot)
    {
        await OpenAsync(lot);
        await InspectAsync(lot, InspectionStage.FirstOff);
        await InspectAsync(lot, InspectionStage.Final, scratched: 3, isCounted: true);
        var report = await script.FirstReportAsync(lot);
        await InspectorAsync(new DisposeSprings(report, [new(Decision.Scrap, 3)]));
        await DoAsync(Role.Approver, new DisposeSprings(report, [new(Decision.UseAsIs, 87)]) { KeepEarlier = true });
        await InspectorAsync(
            new AssignAction(report, "Demo: polish the wire guide.", "technologist", script.Today.AddDays(3))
        );
        await DoAsync(Role.Approver, new LiftHold(report, "Demo: the scratched springs are scrapped."));
        await InspectorAsync(new ReleaseLot { Lot = lot });
        await InspectorAsync(new ShipSprings(8) { Lot = lot });
        await InspectorAsync(
            new WithdrawShipment((await script.LotAsync(lot)).Updated.Version, "Demo: a nought was lost.") { Lot = lot }
        );
        await InspectorAsync(new ShipSprings(80, Document: "DEMO-N1") { Lot = lot });
        await DoAsync(Role.Technologist, new CompleteAction(report, 1, "Demo: polished."));
        await DoAsync(Role.Approver, new CloseNonconformance(report, null, "Demo: the cause is removed."));
        await InspectorAsync(new VerifyAction(report, 1, IsEffective: true, "Demo: no scratch since."));
    }

    private async Task DoubtAsync(string lot)
    {
        await OpenAsync(lot);
        await InspectAsync(lot, InspectionStage.FirstOff);
        await InspectAsync(lot, InspectionStage.Final);
        await InspectorAsync(new ReleaseLot { Lot = lot });
        await InspectorAsync(new ShipSprings(90, Document: "DEMO-N2") { Lot = lot });
        await InspectorAsync(new RaiseNonconformance("Demo: the customer found rust in one box.", lot, Quantity: 50));
        var recall = new JudgeShipments(ShipmentJudgement.Recall, "Demo: that box comes back.") { Lot = lot };
        await DoAsync(Role.Approver, recall);
    }

    private async Task ReadMachinesAsync(string lot)
    {
        ColumnChoice[] columns = [new("Dim A", "outerDiameter"), new("Load 2", "force2", Unit: "N")];
        await InspectorAsync(
            new SaveMapping("Demo: the sorting machine", SheetPurpose.Measurements, columns, valve.Number)
        );
        var points = Enumerable
            .Range(0, 50)
            .Select(step => FormattableString.Invariant($"{step / 2.0},{1.75 * step / 2:0.00}\n"));
        var text = $"Lot: DEMO-9\nTravel (mm),Force (kgf)\n{string.Concat(points)}";
        var file = new SheetFile("demo-curve.csv", Encoding.UTF8.GetBytes(text));
        var options = new MeasurementOptions(Gauge: DemoFloor.Tester, ZeroAt: 63.9) { Lot = lot };
        var sheet = MeasurementSheet.Read(file, valve.Verification!, options).OrThrow();
        var answer = FileAnswer.To(sheet.Questions, "Demo: the lot's number was mistyped on the tester.");
        var inspection = new RecordInspection(sheet.Readings) { Lot = lot, Curve = sheet.Curve };
        await script.DoAsync($"evidence/{++step}", Role.Inspector, inspection, file.Source with { Answer = answer });
    }

    public Task OpenAsync(string lot)
    {
        var opening = new OpenLot(valve.Number, lot, DemoParts.WireLot, 90, DemoParts.Machine);
        return InspectorAsync(opening with { Customer = Customer, Order = "DEMO-O1" });
    }

    /// <param name="isCounted">Whether sizes and loads are counted, and only the planned few are measured.</param>
    public async Task InspectAsync(string lot, InspectionStage stage, int scratched = 0, bool isCounted = false)
    {
        var samples = (await script.LotAsync(lot))
            .Opening.Plan!.Samples.Where(sample => sample.Line.Stage == stage)
            .ToLookup(sample => sample.Line.IsAttribute);
        var attributes =
            from sample in samples[true]
            let failed = sample.Line.Characteristic == "surface" ? scratched : 0
            let defect = failed > 0 ? "Demo: scratches" : null
            select new AttributeCheck(sample.Line.Characteristic, sample.Size, failed, defect);
        var counts =
            from sample in isCounted ? samples[false] : []
            select new AttributeCheck(sample.Line.Characteristic, sample.Size, 0) { Gauge = GaugeOf(sample.Line) };
        Reading[] readings = [.. samples[false].Select(sample => ReadingOf(sample, isCounted))];
        var inspection = new RecordInspection(readings)
        {
            Stage = stage,
            Attributes = [.. counts, .. attributes],
            Lot = lot,
        };
        await InspectorAsync(inspection);
    }

    private static string? GaugeOf(PlanLine line) =>
        line.Gauge switch
        {
            GaugeKind.Calliper => DemoFloor.Caliper,
            GaugeKind.Micrometer => Micrometer,
            GaugeKind.ForceTester => DemoFloor.Tester,
            _ => null,
        };

    private Reading ReadingOf(PlannedSample sample, bool isCounted)
    {
        var (mean, reach) = Scatter[sample.Line.Characteristic];
        var values = Enumerable.Range(0, sample.Size).Select(_ => Around(mean, reach)).ToList();
        var measured = isCounted ? sample.Line.Sample.Measured ?? 0 : sample.Size;
        return new(sample.Line.Characteristic, [.. values.Take(measured)], Gauge: GaugeOf(sample.Line));
    }

    private double Around(double mean, double reach) => DemoSamples.Around(random, mean, reach);

    private Task InspectorAsync<T>(Command<T> command)
        where T : class => DoAsync(Role.Inspector, command);

    private Task DoAsync<T>(Role role, Command<T> command)
        where T : class => script.DoAsync($"evidence/{++step}", role, command);
}
