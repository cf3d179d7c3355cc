using SpringQms.Quality.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Store;
using SpringQms.Quality.WireLots;
using static SpringQms.Benchmarks.Plant.PlantSize;
using static SpringQms.Benchmarks.Plant.PlantTemplates;

namespace SpringQms.Benchmarks.Plant;

/// <summary>The years of a plant, as copies of the templates with chains and read models of their own.</summary>
internal sealed class PlantHistory(PlantSize size, PlantTemplates templates)
{
    private const int AtOnce = 250;

    private TimeSpan Oldest => size.AgeOf(0) + TimeSpan.FromDays(1);

    public static string ReportOf(int lot) => $"NCR-2000-{lot / 25 + 1:0000}";

    public async Task WriteAsync(BulkStore store)
    {
        await WriteAsync(store, Gauges, gauge =>
            [Copy(templates[Gauge.IdOf(GaugeName)], Oldest, (GaugeName, GaugeNumber(gauge)))]
        );
        await WriteAsync(store, size.Wires, wire =>
            [Copy(templates[WireLot.IdOf(Wire)], Oldest, (Wire, WireNumber(wire)))]
        );
        var lotsOfParts = Enumerable.Range(0, size.Lots).ToLookup(size.PartOf);
        await WriteAsync(store, size.Parts, part => PartStreams(part, lotsOfParts[part]));
        await WriteAsync(store, size.Lots, LotStreams);
    }

    // One batch is made while the last is written.
    private static async Task WriteAsync(BulkStore store, int count, Func<int, List<Entry>[]> streamsOf)
    {
        var writing = Task.CompletedTask;
        foreach (var batch in Enumerable.Range(0, count).Chunk(AtOnce))
        {
            var streams = batch.SelectMany(streamsOf).Select(BulkStore.Chained).ToList();
            await writing;
            writing = Task.Run(() => store.InsertAsync(streams));
        }

        await writing;
    }

    private string TemplateOf(int lot) =>
        size.IsInWork(lot) ? InWork
        : size.Fails(lot) ? Scrapped
        : IsDivided(lot) ? Divided
        : Shipped;

    private (string, string)[] NamesOf(int lot) =>
        [
            (PartName, PartNumber(size.PartOf(lot))),
            (TemplateOf(lot), LotNumber(lot)),
            (Wire, WireNumber(WireOf(lot))),
            (GaugeName, GaugeNumber(lot)),
            (Charge, ChargeNumber(lot)),
            (templates.Report, ReportOf(lot)),
        ];

    private List<Entry>[] LotStreams(int lot)
    {
        string[] keys = TemplateOf(lot) switch
        {
            Scrapped => [Lot.IdOf(Scrapped), Nonconformance.IdOf(templates.Report)],
            Divided => [Lot.IdOf(Divided), Lot.IdOf(PlantDay.ChildOf(Divided))],
            var template => [Lot.IdOf(template)],
        };
        return Array.ConvertAll(keys, key => Copy(templates[key], size.AgeOf(lot), NamesOf(lot)));
    }

    private List<Entry>[] PartStreams(int part, IEnumerable<int> lots)
    {
        (string, string)[] names = [(PartName, PartNumber(part)), (Wire, WireNumber(part % size.Wires))];
        var all = templates[Part.IdOf(PartName)].ToList();
        var ofCard = all.FindIndex(entry => entry is CardApproved) + 1;
        var notes = lots.SelectMany(lot =>
            Copy(
                all.Skip(ofCard)
                    .Where(note => (note is LotNoted noted ? noted.Lot.Split('/')[0] : Scrapped) == TemplateOf(lot)),
                size.AgeOf(lot),
                NamesOf(lot)
            )
        );
        return
        [
            [.. Copy(all.Take(ofCard), Oldest, names), .. notes],
            Copy(templates[ControlPlan.IdOf(PartName)], Oldest, names),
            Copy(templates[ProcessRoute.IdOf(PartName)], Oldest, names),
        ];
    }
}
