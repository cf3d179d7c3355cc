using Microsoft.Extensions.DependencyInjection;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Quality.WireLots;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Tests.Web;

/// <summary>Prepares lots of a valve spring whose route is 10 coiling, 20 tempering at 390…410 °C and 30 setting.</summary>
internal static class LotSteps
{
    public static async Task<T> RunAsync<T>(this RunningApi api, Command<T> command, Role role = Role.Inspector)
        where T : class
    {
        var actor = new Actor(role.ToString().ToLowerInvariant(), role.ToString(), [role]);
        return (await api.Services.GetRequiredService<Commands>().ExecuteAsync(command, actor, Cancellation)).OrThrow();
    }

    public static async Task<string> RoutedValveAsync(this RunningApi api)
    {
        var part = await api.ApprovedValveAsync();
        OperationDraft[] route =
        [
            new(OperationKind.CoilingOnMandrel, "Coiler", []),
            new(OperationKind.Tempering, "Oven 1", [new("celsius", 400, 390, 410)]) { OtherEquipment = ["Oven 2"] },
            new(OperationKind.Setting, "Press", []),
        ];
        await api.RunAsync(new DraftRoute(part, route), Role.Technologist);
        await api.RunAsync(new ApproveRoute(part, Version: 1), Role.Approver);
        return part;
    }

    public static async Task<string> CertifiedWireAsync(this RunningApi api) =>
        (await api.RunAsync(new RegisterWireLot(NewNumber("W"), new("H", 4.52, 163, UnitSystem.Kgf)))).Number;

    /// <summary>The number of a new lot of 100 springs, which have had the operations up to the given one.</summary>
    public static async Task<string> LotAsync(this RunningApi api, string part, int upTo = 0)
    {
        var lot = NewNumber("L");
        await api.RunAsync(new OpenLot(part, lot, await api.CertifiedWireAsync(), 100));
        RecordOperation[] operations =
        [
            new(10) { Lot = lot },
            new(20, [new("celsius", 400)], Charge: $"{lot}/C") { Lot = lot },
            new(30) { Lot = lot },
        ];
        foreach (var operation in operations.Where(one => one.Operation <= upTo))
        {
            await api.RunAsync(operation);
        }

        return lot;
    }

    /// <summary>The second spring has this working force, whose band is 34.93 to 40.59 kgf.</summary>
    public static Task<Lot> InspectAsync(this RunningApi api, string lot, double force = 37.6)
    {
        Reading[] readings =
        [
            new("outerDiameter", [38.6, 38.6]),
            new("totalCoils", [8.5, 8.5]),
            new("force1", [15.4, 15.4]),
            new("force2", [37.8, force]),
        ];
        return api.RunAsync(new RecordInspection(readings) { Lot = lot, Attributes = [new("surface", 20, 0)] });
    }

    /// <summary>A lot of 100 springs, of which 40 have been shipped by its last event.</summary>
    public static async Task<Lot> ShippedLotAsync(this RunningApi api, string part)
    {
        var lot = await api.LotAsync(part, upTo: 30);
        await api.InspectAsync(lot);
        await api.RunAsync(new ReleaseLot { Lot = lot });
        return await api.RunAsync(new ShipSprings(40, "Works", "O-1", "N-1") { Lot = lot });
    }

    public static Task<Lot> StoredLotAsync(this RunningApi api, string lot) => api.LoadAsync<Lot>(Lot.IdOf(lot));

    public static Task<OpenPage> LotPageAsync(this Visitor user, string lot, string page = "") =>
        user.OpenAsync(Links.Of($"/lot{page}", lot));

    public static Task<OpenPage> OperationPageAsync(this Visitor user, string lot, int operation) =>
        user.OpenAsync(Links.Of("/lot/operation", lot, ("operation", $"{operation}")));

    /// <summary>Finds the newest entry of this title in the lot's list of entries, and opens it.</summary>
    public static async Task<OpenPage> EntryPageAsync(this Visitor user, string lot, string title)
    {
        var entries = await user.LotPageAsync(lot, "/entries");
        return await user.OpenAsync(entries.Html.QuerySelector($"tr:contains('{title}') a").GetAttribute("href"));
    }

    /// <summary>The places that the lot's page shows, each with its springs.</summary>
    public static async Task<string[]> PlacesAsync(this Visitor user, string lot)
    {
        var page = await user.LotPageAsync(lot);
        var places = page.Html.QuerySelectorAll("h2:contains('Where the springs are') + dl > div");
        return [.. places.Select(place => string.Join(": ", place.Children.Select(cell => cell.TextContent.Trim())))];
    }

    public static string NewNumber(string prefix) => $"{prefix}-{Guid.NewGuid():N}"[..12];
}
