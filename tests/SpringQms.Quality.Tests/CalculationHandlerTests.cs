using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Reacting;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;

namespace SpringQms.Quality.Tests;

/// <summary>Only the handler calculates. A constraint on the table of events keeps it from storing its results.</summary>
public class CalculationHandlerTests(Plant plant) : IClassFixture<Plant>
{
    [Fact]
    public async Task lots_go_on_while_a_revision_waits_for_its_calculation_whose_results_then_name_that_revision()
    {
        var part = await plant.ApprovedAsync();
        await Sql.RunAsync(
            plant.Database,
            "alter table mt_events add constraint broken check (type <> 'VerificationRun') not valid"
        );
        var revised = await plant.DoAsync(Technologist, new ReviseDrawing(part.Drawing, "why"));

        var lot = await plant.LotAsync(part);
        var waiting = await plant.LoadAsync<Part>(part.Id);
        await Sql.RunAsync(plant.Database, "alter table mt_events drop constraint broken");
        await plant.DoAsync(Technologist, new RecordTrialCoil("W-1", ValveCoiled) { PartNumber = part.Number });

        var since = (await plant.HistoryAsync(part.Id)).Skip(revised.Version).ToList();
        Assert.Equal((1, NextStep.Calculation), (lot.Revision, waiting.NextStep));
        Assert.Equal(new(part.Id, revised.Version), FailedReactions.AwaitedBy(waiting));
        Assert.Equal(
            ["LotNoted", "VerificationRun", "ToleranceChecked", "CoilingPlanned", "TrialCoiled"],
            since.Select(entry => entry.StoredName())
        );
        Assert.All(since[1..4], result => Assert.Equal($"{part.Id}@{revised.Version}", result.Stamp.Cause));
    }

    [Fact]
    public async Task a_command_that_is_refused_after_the_handler_ran_for_it_leaves_the_results_stored()
    {
        var submitted = await plant.DoAsync(Technologist, new SubmitPart(Overstressed.Renumbered()));

        var coil = new RecordTrialCoil("W-2", ValveCoiled) { PartNumber = submitted.Number };

        Assert.Contains("OUT_OF_ORDER", await plant.RefusedAsync(Technologist, coil));
        Assert.Equal(PartStatus.Nonconforming, (await plant.LoadAsync<Part>(submitted.Id)).Status);
    }

    [Fact]
    public async Task the_command_itself_refuses_a_file_that_the_lot_has_until_that_inspection_is_withdrawn()
    {
        var lot = await plant.LotAsync();
        var inspection = new RecordInspection(LotTests.Complete) { Lot = lot.Number };
        var file = new SourceFile("readings.csv", new('a', 64));
        var commands = plant.Service<Commands>();
        lot = (await commands.ExecuteAsync(inspection, Inspector, file, Plant.Cancellation)).OrThrow();

        var renamed = await commands.ExecuteAsync(
            inspection,
            Inspector,
            file with
            {
                Name = "copy.csv",
            },
            Plant.Cancellation
        );
        await plant.DoAsync(Inspector, new WithdrawInspection(lot.Updated.Version, "why") { Lot = lot.Number });
        var afterWithdrawal = await commands.ExecuteAsync(inspection, Inspector, file, Plant.Cancellation);

        Assert.Equal("DUPLICATE", Assert.Single(renamed.Faults).Code);
        Assert.Equal(2, afterWithdrawal.OrThrow().Sittings.Count);
    }
}
