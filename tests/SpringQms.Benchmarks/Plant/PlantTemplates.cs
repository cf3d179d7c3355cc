using System.Text.Json;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using SpringQms.Calculations;
using SpringQms.Calculations.Sampling;
using SpringQms.Quality.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;
using SpringQms.Quality.Users;
using SpringQms.Testing;

namespace SpringQms.Benchmarks.Plant;

/// <summary>One part, with a shipped, a divided, a scrapped and an open lot, made by the real commands to be copied.</summary>
internal sealed class PlantTemplates(Dictionary<string, List<Entry>> streams)
{
    public const string PartName = "TPL-1",
        Wire = "TWL-1",
        GaugeName = "TGG-1",
        Charge = "TGN-1",
        Shipped = "TLS-1",
        Divided = "TLD-1",
        Scrapped = "TLF-1",
        InWork = "TLW-1";

    public string Report => streams[Lot.IdOf(Scrapped)].Fold<Lot>().Reports.Single();

    public static async Task<PlantTemplates> MakeAsync(string database)
    {
        using var host = await BenchStore.OpenAsync(database);
        await host.StartAsync();
        Actor maker = new("technologist", "Technologist", [Role.Technologist, Role.Inspector]),
            approver = new("approver", "Approver", [Role.Approver]);
        var today = DateOnly.FromDateTime(DateTime.UtcNow);
        await DoAsync(new RegisterGauge(GaugeName, "Gauge"));
        await DoAsync(new RecordCalibration(GaugeName, today.AddDays(-1), true, today.AddYears(1)));
        await DoAsync(new SubmitPart(Examples.Valve with { PartNumber = PartName }));
        await DoAsync(
            new RecordTrialCoil(Wire, Examples.ValveCoiled, 26.4, PlantDay.Machine) { PartNumber = PartName }
        );
        await DoAsync(new RecordHeatTreatment(420, 30, Examples.ValveTreated) { PartNumber = PartName });
        var tested = await DoAsync(
            new RecordLoadTest(3, Examples.ValveTreated, Examples.ValveLoaded) { PartNumber = PartName }
        );
        await DoAsync(new ApproveCard(PartName, tested.Version + 1), approver);
        PlanLine[] lines =
        [
            .. PlantDay.Characteristics.Select(key => new PlanLine(
                key,
                CharacteristicClass.Major,
                InspectionStage.Final,
                new(SampleKind.Aql, Aql: 2.5, Level: InspectionLevel.S4)
            )),
        ];
        await DoAsync(
            new ApproveControlPlan(
                PartName,
                (await DoAsync(new DraftControlPlan(PartName, lines, "First."))).Updated.Version
            ),
            approver
        );
        OperationDraft[] operations =
        [
            new(OperationKind.Tempering, "Furnace 1", [new("celsius", 420, 400, 440)]),
            new(OperationKind.Setting, "Press 1"),
            new(OperationKind.Inspection),
        ];
        await DoAsync(
            new ApproveRoute(PartName, (await DoAsync(new DraftRoute(PartName, operations, "First."))).Updated.Version),
            approver
        );
        foreach (
            var (lot, steps) in new[] { (Shipped, int.MaxValue), (Divided, int.MaxValue), (Scrapped, 6), (InWork, 7) }
        )
        {
            await DoAsync(PlantDay.Open(PartName, lot, Wire));
            foreach (var step in PlantDay.UpToShipment(lot, GaugeName, Charge, lot == Divided).Take(steps))
            {
                await DoAsync(step);
            }
        }

        await DoAsync(
            PlantDay.Scrapping((await DoAsync(PlantDay.Failing(Scrapped, GaugeName))).Reports.Single()),
            approver
        );
        await host.StopAsync();
        await using var session = host.Services.GetRequiredService<IDocumentStore>().QuerySession();
        var stored = await session.EntriesAsync(
            [.. await Sql.RunAsync(database, "select id from mt_streams")],
            0,
            int.MaxValue,
            default
        );
        return new(stored.ToDictionary(stream => stream.Key, stream => stream.ToList()));

        async Task<T> DoAsync<T>(Command<T> command, Actor by = null)
            where T : class => (await host.Commands().ExecuteAsync(command, by ?? maker)).OrThrow();
    }

    public IEnumerable<Entry> this[string key] => streams[key];

    /// <summary>The same events under other names, so long ago. They are still to be chained.</summary>
    public static List<Entry> Copy(IEnumerable<Entry> entries, TimeSpan age, params (string From, string To)[] names) =>
        [
            .. from entry in entries
            let json = names.Aggregate(JsonSerializer.Serialize(entry, entry.GetType(), Json.Stored), (text, name) =>
                text.Replace(name.From, name.To)
            )
            let copy = (Entry)JsonSerializer.Deserialize(json, entry.GetType(), Json.Stored)
            select copy with
            {
                Stamp = copy.Stamp with { At = copy.Stamp.At - age },
            },
        ];
}
