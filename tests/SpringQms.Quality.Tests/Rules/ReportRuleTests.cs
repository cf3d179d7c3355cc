using SpringQms.Quality.Nonconformances;
using static SpringQms.Quality.Tests.Rules.Records;

namespace SpringQms.Quality.Tests.Rules;

/// <summary>Each report affects the 100 springs of its lot.</summary>
public class ReportRuleTests
{
    private static readonly Nonconformance Report = OpenedReport(by: Inspector);

    [Fact]
    public void a_report_is_closed_with_a_decision_for_all_or_with_quantities_that_add_up()
    {
        Assert.Equal(["REQUIRED"], Closing(Report, null));
        Assert.Empty(Closing(Report, Decision.Scrap));
        Assert.Empty(Closing(Disposed(scrap: 40, rework: 60), null));
        Assert.Equal(["QUANTITIES_DIFFER"], Closing(Disposed(scrap: 40, rework: 59), null));
        Assert.Equal(["QUANTITIES_DIFFER"], Closing(Disposed(scrap: 40, rework: 60), Decision.Scrap));
    }

    [Theory]
    [InlineData(Decision.Scrap, null, null)]
    [InlineData(Decision.UseAsIs, null, null)]
    [InlineData(Decision.Scrap, 1, "WIRE_UNSUITABLE")]
    [InlineData(Decision.Rework, null, "WIRE_UNSUITABLE")]
    [InlineData(Decision.Reinspect, null, "WIRE_UNSUITABLE")]
    public void wire_that_fails_concerns_the_whole_lot_and_is_not_reworked(Decision decision, int? sorted, string code)
    {
        var ofWire = Report with { Origin = ReportOrigin.WireCertificate };
        var disposed = ofWire.After(new SpringsDisposed(sorted ?? 100, [new(decision, sorted ?? 100)], 2));

        Assert.Equal(
            code,
            DispositionRule
                .Obstacles(ofWire, OpenedLot(), disposed.Dispositions, sorted, Approver)
                .Codes()
                .SingleOrDefault()
        );
        Assert.Equal(code, Closing(disposed, null).SingleOrDefault());
    }

    [Fact]
    public void inspecting_again_is_no_answer_to_a_known_failure()
    {
        Assert.Equal(["OUT_OF_RANGE"], Closing(Report, Decision.Reinspect));
        Assert.Empty(
            Closing(Report with { Origin = ReportOrigin.Calibration, Characteristics = ["force2"] }, Decision.Reinspect)
        );
    }

    [Fact]
    public void an_open_action_keeps_a_report_open()
    {
        var assigned = Report.After(new ActionAssigned(1, "what", Technologist.Name, default));

        Assert.Equal(["OPEN_ACTION"], Closing(assigned, Decision.Scrap));
        Assert.Empty(Closing(assigned.After(new ActionCompleted(1, "done")), Decision.Scrap));
    }

    [Theory]
    [InlineData(Decision.UseAsIs, "L-1", true)]
    [InlineData(Decision.UseAsIs, null, true)]
    [InlineData(Decision.RecordingError, "L-1", true)]
    [InlineData(Decision.ChangeDrawing, "L-1", true)]
    [InlineData(Decision.ChangeDrawing, null, false)]
    [InlineData(Decision.Scrap, "L-1", false)]
    public void a_concession_takes_someone_other_than_whoever_raised_the_report(
        Decision decision,
        string lot,
        bool isRefused
    )
    {
        Assert.Equal(isRefused ? ["OWN_WORK"] : [], Closing(OpenedReport(by: Approver, lot), decision));
    }

    [Theory]
    [InlineData(Decision.Scrap, 100, null, null)]
    [InlineData(Decision.Scrap, 101, null, "QUANTITIES_DIFFER")]
    [InlineData(Decision.Scrap, 0, null, "QUANTITIES_DIFFER")]
    [InlineData(Decision.Scrap, 10, 101, "OUT_OF_RANGE")]
    [InlineData(Decision.UseAsIs, 100, null, "FORBIDDEN")]
    public void an_inspector_disposes_of_no_more_than_the_lot_and_grants_nothing(
        Decision decision,
        int quantity,
        int? sorted,
        string code
    )
    {
        var obstacles = DispositionRule.Obstacles(Report, OpenedLot(), [new(decision, quantity)], sorted, Inspector);

        Assert.Equal(code, obstacles.Codes().SingleOrDefault());
    }

    [Fact]
    public void scrap_leaves_the_lot_and_rework_is_proved_on_what_failed_or_else_on_everything()
    {
        var lot = OpenedLot("outerDiameter", "force2");
        var failed = Inspected("outerDiameter", 39).Inspection.Checks;
        var byHand = Disposed(scrap: 40, rework: 60);

        var effect = ReportClosingRule.EffectOn(lot, byHand with { Findings = failed });

        Assert.Equal((40, "outerDiameter"), (effect.Removed, Assert.Single(effect.Reworked)));
        Assert.Equal(["outerDiameter", "force2"], ReportClosingRule.EffectOn(lot, byHand).Reworked);
    }

    private static Nonconformance Disposed(int scrap, int rework) =>
        Report.After(
            new SpringsDisposed(100, [new(Decision.Scrap, scrap), new(Decision.Rework, rework)], LotVersion: 2)
        );

    private static string[] Closing(Nonconformance report, Decision? decision) =>
        ReportClosingRule.Obstacles(report, OpenedLot(), decision, Approver).Codes();
}
