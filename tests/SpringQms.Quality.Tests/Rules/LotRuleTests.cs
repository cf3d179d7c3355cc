using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using static SpringQms.Quality.Tests.Rules.Records;

namespace SpringQms.Quality.Tests.Rules;

/// <summary>The valve spring's outer diameter is 38.3…38.9 mm.</summary>
public class LotRuleTests
{
    private const string Diameter = "outerDiameter";

    private static readonly Lot Measured = OpenedLot(Diameter).After(Inspected(Diameter, 38.5));

    [Fact]
    public void a_lot_is_released_once_everything_is_measured_and_only_once()
    {
        Assert.Equal(
            ["NOT_INSPECTED"],
            LotReleaseRule.Obstacles(OpenedLot(Diameter, "force2").After(Inspected(Diameter, 38.5))).Codes()
        );
        Assert.True(LotReleaseRule.Allows(Measured));
        Assert.Equal(["OUT_OF_ORDER"], LotReleaseRule.Obstacles(Measured.After(new LotReleased(100, ""))).Codes());
    }

    [Fact]
    public void a_held_or_scrapped_lot_is_not_released()
    {
        Assert.Equal(
            ["OPEN_NONCONFORMANCE"],
            LotReleaseRule.Obstacles(Measured.After(new LotHeld("NCR-2026-0001"))).Codes()
        );
        Assert.Equal(["OUT_OF_ORDER"], LotReleaseRule.Obstacles(Measured.After(new LotScrapped("why"))).Codes());
    }

    [Fact]
    public void a_withdrawn_reading_is_no_reading()
    {
        var lot = Measured.After(new InspectionWithdrawn(EntryVersion: 2, "why"));

        Assert.Equal(["NOT_INSPECTED"], LotReleaseRule.Obstacles(lot).Codes());
    }

    [Fact]
    public void after_rework_only_a_later_reading_that_passed_counts()
    {
        var reworked = Measured.After(
            new LotHeld("NCR-2026-0001"),
            new HoldLifted("NCR-2026-0001", Removed: 0, [Diameter], Disposed: 3)
        );

        Assert.False(LotReleaseRule.Allows(reworked));
        Assert.False(LotReleaseRule.Allows(reworked.After(Inspected(Diameter, 39))));
        Assert.True(LotReleaseRule.Allows(reworked.After(Inspected(Diameter, 38.6))));
    }

    [Fact]
    public void a_lot_is_opened_under_a_new_number_against_a_card_in_force()
    {
        var tried = Submitted(Valve).Tried();
        var approved = tried with { ApprovedRevision = 1 };

        Assert.Empty(Opening(approved));
        Assert.Equal(["NOT_FOUND"], Opening(null));
        Assert.Equal(["NO_APPROVED_CARD"], Opening(tried));
        Assert.Equal(
            ["NO_APPROVED_CARD", "ALREADY_EXISTS"],
            Opening(approved.After(new PartMadeObsolete("why")), isNumberTaken: true)
        );
    }

    [Theory]
    [InlineData(163, false)]
    [InlineData(90, true)]
    public void wire_that_is_too_weak_opens_no_lot(double strength, bool isRefused)
    {
        var part = Submitted(Valve) with { ApprovedRevision = 1 };
        var wire = WireFit.Of(part.Drawing, part.Verification, new("H-1", 4.5, strength, UnitSystem.Kgf), part.Library);

        Assert.Equal(isRefused, Opening(part, wire: wire).Contains("WIRE_UNSUITABLE"));
    }

    [Theory]
    [InlineData(true, 31, true)]
    [InlineData(true, 32, false)]
    [InlineData(false, 1, false)]
    public void a_gauge_measures_up_to_the_due_date_of_a_passed_calibration(bool passed, int dayOfYear, bool mayMeasure)
    {
        var calibration = new GaugeCalibrated(new(2026, 1, 1), passed, passed ? new(2026, 1, 31) : null, null);
        var gauge = new Gauge("gauge/G-1", "G-1", "Caliper", [calibration], calibration.Stamp);

        Assert.Equal(mayMeasure, GaugeUseRule.Allows(gauge, new DateOnly(2025, 12, 31).AddDays(dayOfYear)));
    }

    private static string[] Opening(Part part, bool isNumberTaken = false, WireFit wire = null) =>
        LotOpeningRule.Obstacles(part, "P-1", isNumberTaken, wire).Codes();
}
