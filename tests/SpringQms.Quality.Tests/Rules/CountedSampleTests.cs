using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using static SpringQms.Quality.Tests.Rules.LotStory;

namespace SpringQms.Quality.Tests.Rules;

public class CountedSampleTests
{
    private static readonly PlannedSample FiveOf125Measured = Measuring(5, Sample(125, accept: 3));

    // A positive step measures so many springs, and a negative one counts them.
    [Theory]
    [InlineData(125, 0, 0, 5, -125)]
    [InlineData(125, 0, 0, -125, 5)]
    [InlineData(125, 0, 0, 125)]
    [InlineData(125, 0, 0, -100, 2, -25, 3)]
    [InlineData(125, 0, 5, -125)]
    [InlineData(5, 125, 0, 5)]
    [InlineData(120, 5, 0, 5, -120)]
    [InlineData(120, 5, 0, -120, 5)]
    public void measured_springs_are_among_the_counted(int springs, int toCount, int toMeasure, params int[] steps)
    {
        var lot = steps.Aggregate(new LotStory(2000, FiveOf125Measured), Take);

        var found = lot.Evidence.Requirements.Single();
        Assert.Equal((springs, toCount, toMeasure), (found.Checked, found.ToCount, found.ToMeasure));
        Assert.Equal(toCount + toMeasure == 0 ? [] : ["NOT_INSPECTED"], lot.Obstacles);
    }

    [Theory]
    [InlineData(5, 5, -995)]
    [InlineData(5, -995, 5)]
    [InlineData(0, 5, -1000)]
    [InlineData(0, 5, -600, -400)]
    public void a_check_of_every_spring_counts_no_spring_twice(int remaining, params int[] steps)
    {
        var lot = steps.Aggregate(new LotStory(1000, Sample(1000, accept: null)), Take);

        Assert.Equal(remaining, lot.Remaining);
    }

    [Fact]
    public void a_count_is_void_with_its_gauge()
    {
        var lot = new LotStory(2000, FiveOf125Measured).Measure(5).Count(125).Calibrate(passed: false);

        var found = lot.Evidence.Requirements.Single();
        Assert.Equal((0, 125, 125), (found.Checked, found.Void, found.Remaining));
    }

    [Fact]
    public void a_plan_that_was_signed_for_readings_is_not_met_by_counts()
    {
        var lot = new LotStory(2000, takesCounts: false, Sample(125, accept: 3)).Count(125);

        Assert.Equal(125, lot.Remaining);
        Assert.Contains("a reading of each sample spring", LotReleaseRule.Obstacles(lot.Evidence)[0].Cause.En);
        Assert.Empty(lot.Measure(125).Obstacles);
    }

    [Fact]
    public void the_next_step_goes_from_the_first_springs_to_the_shipment()
    {
        var lot = new LotStory(100, Sample(3, 0, InspectionStage.FirstOff), Sample(5, 0));

        Assert.Equal(InspectionStage.FirstOff, lot.Evidence.NextStep.Stage);
        Assert.Equal(InspectionStage.Final, lot.Measure(3, stage: InspectionStage.FirstOff).Evidence.NextStep.Stage);
        Assert.Equal(LotStepKind.Release, lot.Measure(5).Evidence.NextStep.Kind);
        Assert.Equal(LotStepKind.Ship, lot.Then(new LotReleased(100, "Inspector")).Evidence.NextStep.Kind);
        Assert.Equal("NCR-2026-0001", lot.Measure(0, bad: 1).Evidence.NextStep.Report);
        Assert.Null(new LotStory().Then(new LotScrapped("Rust.")).Evidence.NextStep);
    }

    private static PlannedSample Measuring(int springs, PlannedSample sample) =>
        sample with
        {
            Line = sample.Line with { Sample = sample.Line.Sample with { Measured = springs } },
        };

    private static LotStory Take(LotStory lot, int step) => step > 0 ? lot.Measure(step) : lot.Count(-step);
}
