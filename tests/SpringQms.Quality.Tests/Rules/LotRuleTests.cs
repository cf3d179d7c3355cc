using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using static SpringQms.Quality.Tests.Rules.Records;

namespace SpringQms.Quality.Tests.Rules;

public class LotRuleTests
{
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
        [
            .. CardInForceRule
                .Obstacles(part, "P-1")
                .Concat(LotOpeningRule.Obstacles(isNumberTaken, wire))
                .Select(fault => fault.Code),
        ];
}
