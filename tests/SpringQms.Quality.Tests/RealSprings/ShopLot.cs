using SpringQms.Calculations.Process;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Transfers;

namespace SpringQms.Quality.Tests.RealSprings;

/// <summary>The commands of one lot, as the people of the shop send them.</summary>
public sealed class ShopLot(Plant plant, Lot opened)
{
    private static readonly (string Key, double Value)[] Good =
    [
        ("wireDiameter", 4.5),
        ("outerDiameter", 38.6),
        ("totalCoils", 8.5),
        ("force1", 15.4),
        ("force2", 37.8),
    ];

    public string Number => opened.Number;

    public static Reading[] GoodReadings(int springs, string gauge = null) =>
        [.. Good.Select(good => new Reading(good.Key, [.. Enumerable.Repeat(good.Value, springs)], Gauge: gauge))];

    public Task<Lot> NowAsync() => plant.LoadAsync<Lot>(opened.Id);

    public Task<LotEvidence> EvidenceAsync() => plant.EvidenceAsync(opened);

    /// <summary>Such as "Waiting 20: 500, Finished: 500".</summary>
    public async Task<string> LedgerAsync()
    {
        var evidence = await EvidenceAsync();
        Assert.Equal(evidence.Lot.Quantity + evidence.Lot.Scrapped, evidence.Ledger.Sum(row => row.Quantity));
        return string.Join(
            ", ",
            evidence.Ledger.Select(row => $"{$"{row.Place} {row.Operation}".Trim()}: {row.Quantity}")
        );
    }

    public RecordOperation Operation(int number, int? springs = null, double celsius = 400, string charge = null) =>
        number == Shop.Tempering
            ? new(number, [new("celsius", celsius)], Charge: charge ?? Unique("C"), Quantity: springs) { Lot = Number }
            : new(number, Quantity: springs) { Lot = Number };

    /// <returns>The version of the record.</returns>
    public async Task<int> DoAsync(RecordOperation operation) =>
        (await plant.DoAsync(Operator, operation)).Operations[^1].Stamp.Version;

    public async Task DoAsync(params int[] operations)
    {
        foreach (var number in operations)
        {
            await DoAsync(Operation(number));
        }
    }

    /// <returns>The version of the inspection.</returns>
    public Task<int> InspectAsync(int springs = 5, InspectionStage? stage = null, string gauge = null) =>
        InspectAsync(new RecordInspection(GoodReadings(springs, gauge)) { Lot = Number, Stage = stage });

    public Task<int> MeasureAsync(string key, params double[] values) =>
        InspectAsync(new RecordInspection([Read(key, [.. values.Cast<double?>()])]) { Lot = Number });

    public async Task<int> InspectAsync(RecordInspection inspection) =>
        (await plant.DoAsync(Inspector, inspection)).Sittings[^1].Stamp.Version;

    /// <returns>The codes of the obstacles.</returns>
    public async Task<string[]> TryReleaseAsync() =>
        [.. (await plant.TryAsync(Inspector, new ReleaseLot { Lot = Number })).Faults.Select(fault => fault.Code)];

    /// <returns>The version of the shipment.</returns>
    public async Task<int> ShipAsync(int springs) =>
        (await plant.DoAsync(Inspector, new ShipSprings(springs) { Lot = Number })).Shipments[^1].Stamp.Version;

    public Task<Lot> ReturnAsync(int springs) =>
        plant.DoAsync(Inspector, new ReturnSprings(springs, "rust") { Lot = Number });

    public async Task<string> ReportAsync(int? springs = null) =>
        (await plant.DoAsync(Inspector, new RaiseNonconformance("found", Number, Quantity: springs))).Number;

    public async Task<Nonconformance> HoldAsync() =>
        await plant.ReportAsync(Assert.Single((await NowAsync()).OpenReports));

    /// <summary>Closes the one open report, first narrowing it to so many springs if they are given.</summary>
    public async Task CloseAsync(Decision decision, int? narrowedTo = null)
    {
        var report = (await HoldAsync()).Number;
        if (narrowedTo is { } springs)
        {
            await plant.DoAsync(Approver, new DisposeSprings(report, [new(decision, springs)], springs));
        }

        await plant.DoAsync(Approver, new CloseNonconformance(report, decision, "decided"));
    }

    public async Task<ShopLot> SplitAsync(int springs, Whereabouts from = null) =>
        new(plant, await plant.DoAsync(Inspector, new SplitLot(Unique("L"), springs) { Lot = Number, From = from }));

    public Task<Lot> MergeAsync(ShopLot other) =>
        plant.DoAsync(Inspector, new MergeLots([other.Number]) { Lot = Number });
}
