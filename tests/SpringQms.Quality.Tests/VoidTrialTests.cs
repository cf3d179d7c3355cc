using SpringQms.Quality.Cards;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;

namespace SpringQms.Quality.Tests;

/// <summary>A trial proves nothing if its machine or one of its gauges cannot be trusted.</summary>
public class VoidTrialTests(Plant plant) : IClassFixture<Plant>
{
    [Fact]
    public async Task a_failed_check_of_a_coiler_voids_its_trials_until_the_check_is_withdrawn()
    {
        var name = Unique("Coiler");
        await plant.DoAsync(Inspector, new RegisterEquipment(name, new(EquipmentKind.Coiler, ["Feed"])));
        var signed = await plant.ApproveAsync(await TriedOnAsync(name));
        var waiting = await TriedOnAsync(name);

        var failure = new RecordEquipmentCheck(name, "Feed", plant.Clock.Today(), Passed: false);
        var coiler = await plant.DoAsync(Inspector, failure);

        waiting = await plant.LoadAsync<Part>(waiting.Id);
        var refusal = await plant.TryAsync(Approver, new ApproveCard(waiting.Number, waiting.Version));
        var cards = await plant.ReadAsync(session =>
            session.CardsOnVoidTrialsAsync(coiler, new(9), Plant.Cancellation)
        );
        Assert.Equal((PartStatus.Verified, NextStep.TrialCoil), (waiting.Status, waiting.NextStep));
        Assert.Contains(refusal.Faults, fault => fault.Cause.En.Contains($"invalid: it was coiled on {name}"));
        Assert.Equal([signed.Id], cards.Items.Select(card => card.PartId));

        var later = await TriedOnAsync(name);
        Assert.Equal(PartStatus.Verified, later.Status);
        later = await plant.DoAsync(Inspector, new AmendTrial(later.Number, 1, "A slip.", Machine: "Another coiler"));
        Assert.Equal(PartStatus.ReadyForApproval, later.Status);

        await plant.DoAsync(Approver, new WithdrawEquipmentCheck(name, coiler.Updated.Version, "Another coiler."));
        Assert.Equal(PartStatus.Approved, (await plant.ApproveAsync(await plant.LoadAsync<Part>(waiting.Id))).Status);
        Assert.Empty((await plant.VerifyAsync()).Findings);
    }

    [Fact]
    public async Task a_part_is_ready_again_once_a_failed_gauges_readings_are_withdrawn_and_taken_anew()
    {
        var gauge = await plant.GaugeAsync();
        var gauged = ValveLoaded.Select(reading => reading with { Gauge = gauge.Number });
        var part = await plant.TrialAsync(await plant.SubmitAsync(), [.. gauged]);

        await plant.DoAsync(Inspector, new RecordCalibration(gauge.Number, plant.Clock.Today(), Passed: false));

        Assert.Equal(PartStatus.Verified, (await plant.LoadAsync<Part>(part.Id)).Status);
        var loadTest = part.LatestTrial.LoadTest.Stamp.Version;
        await plant.DoAsync(Inspector, new WithdrawEntry(loadTest, "The tester failed.") { PartNumber = part.Number });
        Assert.Equal(PartStatus.ReadyForApproval, (await plant.LoadTestAsync(part)).Status);
    }

    private async Task<Part> TriedOnAsync(string machine)
    {
        var part = await plant.SubmitAsync();
        await plant.DoAsync(
            Inspector,
            new RecordTrialCoil("W-1", ValveCoiled, 26.4, machine) { PartNumber = part.Number }
        );
        return await plant.LoadTestAsync(await plant.TreatAsync(part));
    }
}
