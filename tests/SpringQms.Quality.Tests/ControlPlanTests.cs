using SpringQms.Calculations.Sampling;
using SpringQms.Calculations.Units;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Users;
using static SpringQms.Quality.Tests.LotTests;

namespace SpringQms.Quality.Tests;

public class ControlPlanTests(Plant plant) : IClassFixture<Plant>
{
    private static readonly PlanLine Force = new(
        "force2",
        CharacteristicClass.Major,
        InspectionStage.Final,
        new(SampleKind.Aql, Aql: 4.0)
    );
    private static readonly PlanLine Surface = new(
        "surface",
        CharacteristicClass.Minor,
        InspectionStage.Final,
        new(SampleKind.Fixed, 10)
    );

    private static readonly PlanLine[] FirstOff =
    [
        .. Complete[..4]
            .Select(reading => new PlanLine(
                reading.Characteristic,
                CharacteristicClass.Minor,
                InspectionStage.FirstOff,
                new(SampleKind.Fixed, 1)
            )),
    ];

    [Fact]
    public async Task a_plan_is_approved_by_a_second_person_at_the_version_seen_and_binds_only_later_lots()
    {
        var part = await plant.ApprovedAsync();
        var both = new Actor("both", "Both", [Role.Technologist, Role.Approver]);
        await plant.DoAsync(both, new DraftControlPlan(part.Number));
        await plant.DoAsync(Technologist, new DraftControlPlan(part.Number, [.. FirstOff, Force]));
        var before = await plant.LotAsync(part);

        Assert.Equal(["OWN_WORK"], await plant.RefusedAsync(both, new ApproveControlPlan(part.Number, 2)));
        Assert.Equal(["STALE_VERSION"], await plant.RefusedAsync(Approver, new ApproveControlPlan(part.Number, 1)));
        await plant.DoAsync(Approver, new ApproveControlPlan(part.Number, 2));
        var first = await plant.LotAsync(part);
        Assert.Equal(["REQUIRED"], await plant.RefusedAsync(Technologist, new DraftControlPlan(part.Number)));
        await plant.PlanAsync(part.Number, [.. FirstOff, Force, Surface]);

        Assert.Null(before.Opening.Plan);
        Assert.Equal((1, 5), (first.Opening.Plan.Revision, (await plant.EvidenceAsync(first)).Requirements.Count));
        Assert.Equal(2, (await plant.LotAsync(part)).Opening.Plan.Revision);
    }

    [Fact]
    public async Task a_plan_that_cannot_be_followed_is_refused_with_each_cause()
    {
        var part = await plant.ApprovedAsync();
        PlanLine[] lines =
        [
            Force with
            {
                Gauge = GaugeKind.Calliper,
            },
            Force with
            {
                Class = CharacteristicClass.Critical,
            },
            Surface with
            {
                Sample = new(SampleKind.Aql, Aql: 15),
            },
            Surface with
            {
                Characteristic = "colour",
            },
        ];

        var refusal = await plant.TryAsync(Technologist, new DraftControlPlan(part.Number, lines));

        Assert.Equal(
            [
                "lines[0].gauge",
                "lines[1].stage",
                "lines[1].sample",
                "lines[2].sample",
                "lines[3].characteristic",
                "lines",
            ],
            refusal.Faults.Select(fault => fault.Field)
        );
        Assert.Equal(
            ["NO_APPROVED_CARD"],
            await plant.RefusedAsync(Technologist, new DraftControlPlan((await plant.SubmitAsync()).Number))
        );
    }

    // MIL-STD-105E, a lot of 100 at level II and AQL 4.0: 20 springs, with 2 accepted when normal and 1 when tightened.
    [Fact]
    public async Task two_rejected_lots_tighten_their_class_and_five_accepted_ones_relax_it()
    {
        var part = await plant.ApprovedAsync();
        await plant.PlanAsync(part.Number, [.. FirstOff, Force, Surface with { Sample = Force.Sample }]);
        var accepted = new List<int?>();

        foreach (var bad in new[] { 3, 2, 3, 0, 1, 0, 0, 0, 0 })
        {
            var lot = await plant.LotAsync(part);
            await plant.InspectAsync(
                lot,
                Read("force2", [.. Enumerable.Range(0, 20).Select(at => at < bad ? 45 : 38)])
            );
            accepted.Add(lot.Opening.Plan.Samples[^2].Accept);
            Assert.Equal(
                (20, InspectionSeverity.Normal),
                (lot.Opening.Plan.Samples[^2].Size, lot.Opening.Plan.Samples[^1].Severity)
            );
        }

        Assert.Equal([2, 2, 2, 1, 1, 1, 1, 1, 2], accepted);
    }

    [Fact]
    public async Task springs_that_fail_an_attribute_are_known_to_be_bad_and_the_rest_are_checked_again()
    {
        var part = await plant.ApprovedAsync();
        await plant.PlanAsync(part.Number, [.. FirstOff, Force with { Sample = new(SampleKind.Fixed, 1) }, Surface]);
        var lot = await plant.InspectAsync(await plant.LotAsync(part), Complete);
        await plant.DoAsync(
            Inspector,
            new RecordInspection(Complete) { Lot = lot.Number, Stage = InspectionStage.FirstOff }
        );
        RecordInspection Looked(int failed, string defect = null) =>
            new([]) { Lot = lot.Number, Attributes = [new("surface", 10, failed, defect)] };

        Assert.Equal(["REQUIRED"], await plant.RefusedAsync(Inspector, Looked(4)));
        var report = (await plant.DoAsync(Inspector, Looked(4, "cracks"))).OpenReports[0];
        Assert.Equal(
            ["OUT_OF_RANGE"],
            await plant.RefusedAsync(Inspector, new DisposeSprings(report, [new(Decision.Scrap, 3)], 3))
        );
        await plant.DoAsync(Inspector, new DisposeSprings(report, [new(Decision.Scrap, 4)], 4));
        await plant.DoAsync(Approver, new CloseNonconformance(report, null, "sorted"));
        Assert.Equal(["surface"], (await plant.EvidenceAsync(lot)).Unmeasured);
        await plant.DoAsync(Inspector, Looked(0));

        Assert.Equal(96, (await plant.DoAsync(Inspector, Release(lot))).Release.Quantity);
    }

    // MIL-STD-105E, a lot of 100 at level II: 20 springs, but the plan for AQL 1.0 there is that of 13, accepting none.
    [Fact]
    public async Task a_load_is_counted_on_a_named_gauge_and_a_bad_spring_that_was_measured_counts_once()
    {
        var part = await plant.ApprovedAsync();
        await plant.PlanAsync(part.Number);
        var lot = await plant.LotAsync(part);
        var tester = (await plant.GaugeAsync(new(GaugeKind.ForceTester))).Number;
        var tooSmall = (await plant.GaugeAsync(new(GaugeKind.ForceTester, 0, 10, Units: UnitSystem.Kgf))).Number;
        RecordInspection Counted(int springs, int bad, string gauge) =>
            new([Read("force2", 38, 38, 38, 38, 45) with { Gauge = tester }])
            {
                Lot = lot.Number,
                Attributes = [new("force2", springs, bad, "stiff") { Gauge = gauge }],
            };

        Assert.Equal(["REQUIRED"], await plant.RefusedAsync(Inspector, Counted(13, 2, gauge: null)));
        Assert.Equal(["GAUGE_UNSUITABLE"], await plant.RefusedAsync(Inspector, Counted(13, 2, tooSmall)));
        Assert.Equal(["CONTRADICTION"], await plant.RefusedAsync(Inspector, Counted(13, 0, tester)));
        var report = (await plant.DoAsync(Inspector, Counted(13, 2, tester))).OpenReports.Single();

        var force = (await plant.EvidenceAsync(lot)).Requirements.Single(one =>
            one is { Characteristic: "force2", Stage: InspectionStage.Final }
        );
        Assert.Equal(
            (13, 13, 5, 5, 2),
            (force.Needed, force.Checked, force.NeededMeasured, force.Measured, force.Failed)
        );
        var ofOne = new DisposeSprings(report, [new(Decision.Scrap, 1)], 1);
        Assert.Equal(["OUT_OF_RANGE"], await plant.RefusedAsync(Inspector, ofOne));
        await plant.DoAsync(Inspector, new DisposeSprings(report, [new(Decision.Scrap, 2)], 2));
    }

    [Fact]
    public async Task a_reading_names_the_kind_of_gauge_that_the_plan_asks_for()
    {
        var part = await plant.ApprovedAsync();
        await plant.PlanAsync(part.Number);
        var lot = await plant.LotAsync(part);
        RecordInspection With(Gauge gauge) =>
            new([Read("force2", 38) with { Gauge = gauge?.Number }]) { Lot = lot.Number };

        Assert.Equal(["GAUGE_UNSUITABLE"], await plant.RefusedAsync(Inspector, With(null)));
        Assert.Equal(["GAUGE_UNSUITABLE"], await plant.RefusedAsync(Inspector, With(await plant.GaugeAsync())));
        Assert.Single(
            (await plant.DoAsync(Inspector, With(await plant.GaugeAsync(new(GaugeKind.ForceTester))))).Sittings
        );
    }
}
