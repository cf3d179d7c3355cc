using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Tests.RealSprings;

namespace SpringQms.Quality.Tests;

[Collection(nameof(Shop))]
public class SortingTests(Shop shop)
{
    // A free length that scatters by ±2 mm moves the force by 3.5 kgf, and its limits are ±2.83.
    private static readonly Drawing Sorted = Valve with
    {
        ProcessTolerances = new() { MeanDiameter = 0.2, FreeLength = 2 },
    };

    private readonly Plant plant = shop.Plant;

    [Fact]
    public async Task a_sorted_part_is_unproven_until_its_plan_tests_every_spring()
    {
        var part = await plant.ApprovedAsync(Sorted);
        var card = await plant.LoadAsync<Card>(Card.IdOf(part.Id, 1));
        var proposed = PlanProposal.For(card.Content);
        PlanLine[] sampled = [.. proposed.Select(line => line with { Sample = new(SampleKind.Fixed, 5) })];
        var before = await plant.LotAsync(part);

        Assert.Equal(["REQUIRED"], await plant.RefusedAsync(Technologist, new DraftControlPlan(part.Number, sampled)));
        await plant.PlanAsync(part.Number);
        var after = await plant.LotAsync(part);

        var ofAll = Assert.Single(proposed, line => line.Sample.Kind == SampleKind.All);
        var listed = await plant.ReadAsync(session => session.ConclusionsAsync(part.Id, Plant.Cancellation));
        Assert.Equal(("force2", InspectionStage.Final), (ofAll.Characteristic, ofAll.Stage));
        Assert.Equal((Conclusion.Unproven, 0), (part.Conclusion, part.Reports.Count));
        Assert.Equal(
            (Conclusion.Fit, Conclusion.Fit),
            ((await plant.LoadAsync<Part>(part.Id)).Conclusion, listed[part.Id])
        );
        Assert.Equal(
            (Conclusion.Unproven, Conclusion.Fit),
            (before.ProofBy(card).Conclusion, after.ProofBy(card).Conclusion)
        );
    }

    [Fact]
    public async Task a_plan_for_an_earlier_card_is_not_approved_and_spares_no_lot_its_sorting()
    {
        var part = await plant.ApprovedAsync();
        await plant.PlanAsync(part.Number);
        var draft = await plant.DoAsync(Technologist, new DraftControlPlan(part.Number, Reason: "again"));
        var revised = await plant.StepAsync(
            Technologist,
            new ReviseDrawing(Sorted with { PartNumber = part.Number }, "why")
        );
        part = await plant.ApproveAsync(await plant.TrialAsync(revised));

        var refusal = await plant.RefusedAsync(Approver, new ApproveControlPlan(part.Number, draft.Updated.Version));
        var evidence = await plant.EvidenceAsync(await plant.LotAsync(part));

        var force = evidence.Requirements.Single(one =>
            one is { Characteristic: "force2", Stage: InspectionStage.Final }
        );
        Assert.Equal(["REQUIRED"], refusal);
        Assert.Equal((Conclusion.Unproven, 100, null), (part.Conclusion, force.Needed, force.Accept));
    }

    [Fact]
    public async Task a_lot_is_released_only_when_every_spring_has_been_tested_and_the_failed_are_out()
    {
        var lot = await shop.OpenAsync(2000, part: await plant.ApprovedAsync(Sorted));
        var tester = await plant.GaugeAsync(new(GaugeKind.ForceTester));
        var calliper = await plant.GaugeAsync(new(GaugeKind.Calliper));
        await lot.InspectAsync();
        Assert.Equal(["NOT_INSPECTED"], await lot.TryReleaseAsync());

        var withReadings = Count(1, 0, tester) with { Readings = [Read("force2", 37.8, 37.9)] };
        Assert.Equal(["CONTRADICTION"], await plant.RefusedAsync(Inspector, withReadings));
        Assert.Equal(["GAUGE_UNSUITABLE"], await plant.RefusedAsync(Inspector, Count(1, 0, calliper)));
        await lot.InspectAsync(Count(1999, 0, tester));
        Assert.Equal(["NOT_INSPECTED"], await lot.TryReleaseAsync());

        await lot.InspectAsync(Count(2000, 30, tester));
        Assert.Contains("OPEN_NONCONFORMANCE", await lot.TryReleaseAsync());
        await lot.CloseAsync(Decision.Scrap, narrowedTo: 30);

        Assert.Empty(await lot.TryReleaseAsync());
        Assert.Equal(1970, (await lot.NowAsync()).Quantity);

        RecordInspection Count(int tested, int failed, Gauge gauge) =>
            new([]) { Lot = lot.Number, Attributes = [new("force2", tested, failed, "weak") { Gauge = gauge.Number }] };
    }
}
