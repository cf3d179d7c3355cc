using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Tests;

/// <summary>A report's quantities, against those of its lot of 100 springs.</summary>
public class ReportCountTests(Plant plant) : IClassFixture<Plant>
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task a_report_scraps_the_springs_that_a_recount_has_left(bool isByQuantity)
    {
        var lot = await plant.InspectAsync(await plant.LotAsync(), Read("force2", 41));
        var number = lot.OpenReports.Single();
        await plant.DoAsync(Inspector, new AmendLot("Recounted.") { Lot = lot.Number, Quantity = 80 });
        if (isByQuantity)
        {
            await plant.DoAsync(Inspector, new DisposeSprings(number, [new(Decision.Scrap, 80)], Quantity: 100));
        }

        var report = await plant.DoAsync(Approver, new CloseNonconformance(number, Decision.Scrap, "Too stiff."));

        lot = await plant.LoadAsync<Lot>(lot.Id);
        Assert.Equal((80, 80, LotStatus.Scrapped), (report.Quantity, lot.Scrapped, lot.Status));
    }

    [Fact]
    public async Task a_refused_quantity_is_told_its_bounds_and_where_the_springs_are()
    {
        var lot = await plant.InspectAsync(await plant.LotAsync(), Read("force2", 41, 42));
        var places = $"The springs of lot {lot.Number} are in these places. finished: 100.";
        var number = lot.OpenReports.Single();

        Assert.Equal(
            $"must be from 2 to 100; sample springs that failed: 2. {places}",
            await RefusalAsync(new DisposeSprings(number, [new(Decision.Scrap, 1)], Quantity: 1))
        );
        Assert.EndsWith(
            $"at most the report's 100; these add up to 110. {places}",
            await RefusalAsync(new DisposeSprings(number, [new(Decision.Scrap, 60), new(Decision.Rework, 50)]))
        );
        Assert.Equal(
            $"must be from 1 to 100. {places}",
            await RefusalAsync(new RaiseNonconformance("Rust.", lot.Number, Quantity: 101))
        );

        async Task<string> RefusalAsync(Command<Nonconformance> command) =>
            Assert.Single((await plant.TryAsync(Inspector, command)).Faults).Cause.En;
    }
}
