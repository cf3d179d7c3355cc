using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Quality.Adopting;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Permitting;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Demo;

/// <summary>An invented spring whose lot came out a little wide, and is shipped under its customer's permit.</summary>
internal sealed class DemoPermit(DemoScript script)
{
    private const string Number = "DEMO-D1";
    private const string Lot = "DEMO-D1-1";
    private const string Customer = "Demo engine works";

    private static readonly Drawing Drawing = new()
    {
        PartNumber = Number,
        Units = UnitSystem.Newton,
        Method = Method.Rtm,
        SpringClass = SpringClass.II,
        Material = new() { Designation = "Б-2 ГОСТ 9389-75" },
        Spring = new()
        {
            Compression = new()
            {
                WireDiameter = 1.6,
                OuterDiameter = "16±0.3",
                FreeLength = "32*",
                ActiveCoils = 5,
                TotalCoils = "7±0.25",
                GroundCoils = 1.5,
                Working = new() { Length = 26, Force = "26±20%" },
            },
        },
    };

    private int step;

    public async Task TellAsync()
    {
        await DoAsync(Role.Technologist, new SubmitPart(Drawing) { InProduction = true });
        await script.CalculatedAsync(Number);
        await DoAsync(Role.Approver, new AdoptParts([Number], "DEMO-A3", "Demo: the part has been made for years."));
        var permit = new RecordPermit(Number)
        {
            Number = "DEMO-DP1",
            Characteristic = "outerDiameter",
            Upper = 16.45,
            Quantity = 600,
            Until = script.Today.AddMonths(6),
            Customer = Customer,
            Note = "Demo: until the new mandrel arrives.",
        };
        await DoAsync(Role.QualityManager, permit);
        await DoAsync(Role.Inspector, new OpenLot(Number, Lot, "DEMO-S1-W", 1000) { Customer = Customer });
        Reading[] readings =
        [
            new("outerDiameter", [16.28, 16.35, 16.38]),
            new("totalCoils", [7, 7, 7]),
            new("force2", [25.6, 25.1, 25.3]),
        ];
        await DoAsync(Role.Inspector, new RecordInspection(readings) { Lot = Lot });
        await DoAsync(Role.Inspector, new ReleaseLot { Lot = Lot });
        await DoAsync(Role.Inspector, new ShipSprings(400, Order: "DEMO-O7", Document: "DEMO-N7") { Lot = Lot });
    }

    private Task DoAsync<T>(Role role, Command<T> command)
        where T : class => script.DoAsync($"permit/{++step}", role, command);
}
