using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Tests;

public class RecallPagingTests(Plant plant) : IClassFixture<Plant>
{
    // A key with ten trials still ahead is found by walking the table, and one with fewer by the index.
    [Fact]
    public async Task paging_finds_every_part_once_whether_the_source_touched_most_or_few()
    {
        var numbers = Enumerable.Range(10, 40).ToList();
        int[] onRareWire = [10, 11, 30, 48, 49];
        foreach (var number in numbers)
        {
            await plant.DoAsync(Technologist, new SubmitPart(Valve with { PartNumber = $"R{number}" }));
            var coil = new RecordTrialCoil(onRareWire.Contains(number) ? "RARE" : "USUAL", ValveCoiled, Machine: "M")
            {
                PartNumber = $"R{number}",
            };
            await plant.DoAsync(Technologist, coil);
            await plant.DoAsync(Technologist, coil);
        }

        Assert.Equal(onRareWire.Select(number => $"R{number}"), await RecallAsync(WireLot.IdOf("RARE")));
        Assert.Equal(
            numbers.Except(onRareWire).Select(number => $"R{number}"),
            await RecallAsync(WireLot.IdOf("USUAL"))
        );
        Assert.Equal(numbers.Select(number => $"R{number}"), await RecallAsync(CatalogueItem.IdOfMachine("M")));
        Assert.Empty(await RecallAsync(WireLot.IdOf("NONE")));
    }

    private async Task<List<string>> RecallAsync(string key)
    {
        var (walked, _) = await PagesAsync(key, withTotal: false);
        var (counted, total) = await PagesAsync(key, withTotal: true);
        var trials = await plant.ReadAsync(session =>
            session.TrialsTouchedAsync(key, new(2, WithTotal: true) { MostCounted = 75 }, Cancellation)
        );

        Assert.Equal(walked, counted);
        Assert.Equal((walked.Count, Math.Min(75, 2 * walked.Count)), (total, trials.Total));
        return walked;
    }

    private async Task<(List<string> Numbers, int? Total)> PagesAsync(string key, bool withTotal)
    {
        List<Part> found = [];
        Page<Part> page;
        do
        {
            page = await plant.ReadAsync(session =>
                session.PartsTouchedAsync(key, new(2, found.LastOrDefault()?.Id, withTotal), Cancellation)
            );
            found.AddRange(page.Items);
        } while (page.HasMore);

        return (found.ConvertAll(part => part.Number), page.Total);
    }
}
