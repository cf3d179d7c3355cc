using SpringQms.Quality.Cards;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Settings;
using static SpringQms.Quality.Tests.Rules.Records;

namespace SpringQms.Quality.Tests.Rules;

public class CardSigningRuleTests
{
    private static readonly PlantRules Usual = new();
    private static readonly PlantRules Strict = new() { ReasonForUnproven = true };

    [Fact]
    public void a_tried_revision_may_be_signed_by_another_person()
    {
        var part = Submitted(Valve).Tried();

        Assert.Empty(CardSigningRule.Obstacles(part, Approver, Strict, reason: null));
        Assert.True(CardSigningRule.IsDue(part));
    }

    [Fact]
    public void every_obstacle_is_named_at_once()
    {
        var part = Submitted(Valve, by: Approver)
            .After(new NonconformanceRaised("NCR-2026-0001", ReportOrigin.Person, Lot: null));

        Assert.Equal(
            ["OWN_WORK", "OPEN_NONCONFORMANCE", "OUT_OF_ORDER"],
            CardSigningRule.Obstacles(part, Approver, Usual, null).Codes()
        );
        Assert.False(CardSigningRule.IsDue(part));
    }

    [Theory]
    [InlineData(null, false)]
    [InlineData("L-1", true)]
    public void an_open_report_stops_the_card_unless_it_is_a_lots(string lot, bool isDue)
    {
        var part = Submitted(Valve).Tried().After(new NonconformanceRaised("NCR-2026-0001", ReportOrigin.Person, lot));

        Assert.Equal(isDue, CardSigningRule.IsDue(part));
    }

    [Fact]
    public void a_returned_card_is_not_signed()
    {
        var part = Submitted(Valve).Tried().After(new CardReturned(1, "why"));

        Assert.Equal(["OUT_OF_ORDER"], CardSigningRule.Obstacles(part, Approver, Usual, null).Codes());
    }

    [Fact]
    public void only_a_plant_that_asks_for_it_needs_a_reason_for_an_unproven_card()
    {
        var part = Submitted(
                Valve with
                {
                    Material = new() { Designation = "70ХГФА", ShearModulus = 8000 },
                }
            )
            .Tried();

        Assert.Empty(CardSigningRule.Obstacles(part, Approver, Usual, reason: null));
        Assert.Equal(["REQUIRED"], CardSigningRule.Obstacles(part, Approver, Strict, " ").Codes());
        Assert.Empty(CardSigningRule.Obstacles(part, Approver, Strict, "by certificate"));
    }
}
