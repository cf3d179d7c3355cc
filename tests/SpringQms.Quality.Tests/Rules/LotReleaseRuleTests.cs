using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Shipping;
using static SpringQms.Quality.Tests.Rules.LotStory;

namespace SpringQms.Quality.Tests.Rules;

/// <summary>For a lot of 1000, level S-2 of MIL-STD-105E takes 5 springs.</summary>
public class LotReleaseRuleTests
{
    [Fact]
    public void without_a_plan_one_reading_releases_a_lot_once()
    {
        var lot = new LotStory();

        Assert.Equal(["NOT_INSPECTED"], lot.Obstacles);
        Assert.Empty(lot.Measure(1).Obstacles);
        Assert.Equal(["OUT_OF_ORDER"], lot.Then(new LotReleased(1000, "")).Obstacles);
    }

    [Fact]
    public void a_held_or_scrapped_lot_is_not_released()
    {
        Assert.Equal(["OPEN_NONCONFORMANCE"], new LotStory().Measure(1).Hold(ReportOrigin.Person).Obstacles);
        Assert.Equal(["OUT_OF_ORDER"], new LotStory().Measure(1).Then(new LotScrapped("why")).Obstacles);
    }

    [Fact]
    public void a_withdrawn_reading_is_no_reading_but_a_withdrawn_failure_still_counts()
    {
        Assert.Equal(["NOT_INSPECTED"], new LotStory().Measure(1).Then(new InspectionWithdrawn(2, "why")).Obstacles);
        Assert.Equal(
            5,
            new LotStory()
                .Measure(1)
                .Measure(0, bad: 1)
                .Then(new InspectionWithdrawn(3, "why"))
                .Settle(Decision.Scrap, 1)
                .Remaining
        );
    }

    [Fact]
    public void a_failed_calibration_voids_the_readings_since_the_last_good_one_and_no_others()
    {
        var lot = new LotStory(1000, Sample(10, 0))
            .Measure(2)
            .Calibrate(true)
            .Measure(3)
            .Calibrate(false)
            .Calibrate(true)
            .Measure(4);

        Assert.Equal(
            (6, 3, 4),
            (lot.Evidence.Requirements[0].Checked, lot.Evidence.Requirements[0].Void, lot.Remaining)
        );
    }

    [Theory]
    [InlineData(Decision.Scrap, 3, 5)]
    [InlineData(Decision.UseAsIs, 3, 5)]
    [InlineData(Decision.RecordingError, 3, 5)]
    [InlineData(Decision.Rework, 950, 5)]
    [InlineData(Decision.Scrap, 998, 2)]
    [InlineData(Decision.RecordingError, 1000, 1)]
    [InlineData(Decision.UseAsIs, 1000, 0)]
    public void after_a_failure_the_rest_need_a_new_sample_or_a_concession(
        Decision decision,
        int springs,
        int remaining
    )
    {
        var lot = new LotStory().Measure(0, bad: 3).Settle(decision, springs);

        Assert.Equal(remaining, lot.Remaining);
        Assert.Empty((remaining > 0 ? lot.Measure(remaining) : lot).Obstacles);
    }

    [Fact]
    public void the_new_sample_is_no_smaller_than_the_one_that_failed() =>
        Assert.Equal(20, new LotStory().Measure(19, bad: 1).Settle(Decision.Scrap, 1).Remaining);

    [Fact]
    public void a_plan_accepts_the_rest_up_to_its_acceptance_number_over_all_sittings()
    {
        var lot = new LotStory(1000, Sample(80, 2)).Measure(38, bad: 2).Settle(Decision.Scrap, 2);

        Assert.Equal(40, lot.Remaining);
        Assert.Equal(80, lot.Measure(39, bad: 1).Settle(Decision.Scrap, 1).Remaining);
    }

    [Fact]
    public void rework_calls_for_the_full_sample_even_where_the_plan_accepted() =>
        Assert.Equal(80, new LotStory(1000, Sample(80, 2)).Measure(79, bad: 1).Settle(Decision.Rework, 1).Remaining);

    [Fact]
    public void where_all_are_checked_the_bad_ones_are_taken_out_and_the_others_stay_checked()
    {
        var lot = new LotStory(10, Sample(10, null)).Measure(2, bad: 3).Settle(Decision.Scrap, 3);

        Assert.Equal(5, lot.Remaining);
        Assert.Empty(lot.Measure(5).Obstacles);
    }

    [Fact]
    public void each_stage_needs_its_own_sample_and_a_failed_first_off_is_borne_out_at_the_end()
    {
        var lot = new LotStory(1000, Sample(3, 0, InspectionStage.FirstOff));

        Assert.Equal(3, lot.Measure(3).Remaining);
        Assert.Equal(3 + 5, lot.Measure(2, bad: 1, InspectionStage.FirstOff).Settle(Decision.Scrap, 1).Remaining);
    }

    [Fact]
    public void a_concession_does_not_outlast_a_later_rework()
    {
        var lot = new LotStory().Measure(0, bad: 1).Settle(Decision.UseAsIs, 1000);

        Assert.Equal(5, lot.Hold(ReportOrigin.Person).Settle(Decision.Rework, 1000).Remaining);
    }

    [Theory]
    [InlineData(10, null, 0)]
    [InlineData(1000, null, 5)]
    [InlineData(10, Diameter, 5)]
    public void a_report_by_hand_claims_the_rest_are_good_if_it_is_narrowed_or_names_a_requirement(
        int raisedFor,
        string about,
        int remaining
    )
    {
        var lot = new LotStory()
            .Measure(1)
            .Hold(ReportOrigin.Person, about: about is null ? null : [about], springs: raisedFor);

        Assert.Equal(remaining, lot.Settle(Decision.Scrap, 10).Remaining);
    }

    [Theory]
    [InlineData(Decision.Scrap, 1, false)]
    [InlineData(Decision.Rework, 1000, false)]
    [InlineData(Decision.UseAsIs, 999, false)]
    [InlineData(Decision.RecordingError, 1000, false)]
    [InlineData(Decision.UseAsIs, 1000, true)]
    public void failed_wire_passes_only_by_a_concession_on_every_spring(Decision decision, int springs, bool isReleased)
    {
        var lot = new LotStory().Certify(90).Settle(decision, springs).Measure(5);

        Assert.Equal(isReleased ? [] : ["WIRE_UNSUITABLE"], lot.Obstacles);
    }

    [Fact]
    public void a_concession_on_one_certificate_does_not_cover_the_next()
    {
        var lot = new LotStory()
            .Measure(1)
            .Certify(150)
            .Certify(90)
            .Settle(Decision.UseAsIs, 1000)
            .Settle(Decision.RecordingError, 1000);

        Assert.Equal(["WIRE_UNSUITABLE"], lot.Obstacles);
        Assert.Empty(lot.Certify(163).Obstacles);
    }

    [Fact]
    public void a_concession_on_a_failed_gauge_covers_only_the_stage_that_it_measured()
    {
        var lot = new LotStory(1000, Sample(3, 0, InspectionStage.FirstOff), Sample(80, 2))
            .Measure(3, stage: InspectionStage.FirstOff)
            .Calibrate(false);

        Assert.Equal(
            80,
            lot.Hold(ReportOrigin.Calibration, about: [Diameter]).Settle(Decision.UseAsIs, 1000).Remaining
        );
    }

    [Fact]
    public void only_the_released_stock_is_shipped_and_only_while_its_evidence_holds()
    {
        var lot = new LotStory().Measure(1);

        Assert.Equal(["OUT_OF_ORDER"], ShippingRule.Obstacles(lot.Evidence, 1).Codes());
        lot.Then(new LotReleased(1000, "")).Then(new SpringsShipped(600, "Customer", default, null, null, 3));
        Assert.Empty(ShippingRule.Obstacles(lot.Evidence, 400));
        Assert.Equal(["OUT_OF_RANGE"], ShippingRule.Obstacles(lot.Evidence, 401).Codes());
        Assert.Equal(
            ["NOT_INSPECTED", "OPEN_NONCONFORMANCE"],
            ShippingRule.Obstacles(lot.Calibrate(false).Evidence, 400).Codes()
        );
    }
}
