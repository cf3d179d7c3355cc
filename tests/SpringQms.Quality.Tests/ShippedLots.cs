using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Transfers;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Tests;

/// <summary>The steps that take lots of 1,000 valve springs through splits and merges to their customers.</summary>
internal sealed class ShippedLots(Plant plant)
{
    public static string Short(string prefix) => PlantSteps.Unique(prefix)[..10];

    public async Task<string> WireAsync(string heat, string supplier, string number = null)
    {
        var certificate = new Certificate(heat, 4.52, 163, UnitSystem.Kgf);
        var command = new RegisterWireLot(number ?? Short("W"), certificate, "why") { Supplier = supplier };
        return (await plant.DoAsync(Inspector, command)).Number;
    }

    public async Task<Lot> OpenAsync(Part part = null, string wire = null, string customer = null)
    {
        var number = (part ?? await plant.ApprovedAsync()).Number;
        var opening = new OpenLot(number, Short("L"), wire ?? Short("W"), 1000);
        return await plant.DoAsync(
            Inspector,
            opening with
            {
                Customer = customer,
                Order = customer is null ? null : "ORDER-1",
            }
        );
    }

    /// <summary>Measures everything, with these outer diameters.</summary>
    public Task<Lot> InspectAsync(Lot lot, params double[] diameters) =>
        plant.InspectAsync(
            lot,
            [
                Read("outerDiameter", [.. diameters.DefaultIfEmpty(38.6)]),
                .. ValveLoaded,
                Read("wireDiameter", 4.5),
                Read("totalCoils", 8.5),
            ]
        );

    public Task<Lot> ReleaseAsync(Lot lot) => plant.DoAsync(Inspector, new ReleaseLot { Lot = lot.Number });

    public async Task<Lot> ReleasedAsync(Part part = null, string wire = null, string customer = null) =>
        await ReleaseAsync(await InspectAsync(await OpenAsync(part, wire, customer)));

    public Task<Lot> ShipAsync(Lot lot, int quantity, string customer = "Engine works", string note = null) =>
        plant.DoAsync(Inspector, new ShipSprings(quantity, customer, Document: note) { Lot = lot.Number });

    public Task<Lot> SplitAsync(Lot lot, int quantity) =>
        plant.DoAsync(Inspector, new SplitLot(Short("S"), quantity) { Lot = lot.Number });

    public Task<Lot> MergeAsync(Lot lot, Lot other) =>
        plant.DoAsync(Inspector, new MergeLots([other.Number]) { Lot = lot.Number });

    /// <summary>A report is raised on the stock, the shipments are judged, and the stock is scrapped.</summary>
    public async Task<Lot> ScrapRestAsync(Lot lot, ShipmentJudgement judgement)
    {
        var report = await plant.DoAsync(Inspector, new RaiseNonconformance("Rust.", lot.Number, null, lot.InStock));
        await plant.DoAsync(Approver, new JudgeShipments(judgement, "why") { Lot = lot.Number });
        await plant.DoAsync(Approver, new CloseNonconformance(report.Number, Decision.Scrap, "why"));
        return await plant.LoadAsync<Lot>(lot.Id);
    }
}
