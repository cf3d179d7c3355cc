using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Settings;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Lots;

/// <summary>
/// A lot is opened under a new number, from wire that has not been rejected and whose certificate suits the card in
/// force or is not yet known. The plant may also demand that the wire has been accepted.
/// </summary>
public static class LotOpeningRule
{
    /// <param name="wire">How the wire's certificate suits the card; null without either.</param>
    public static IReadOnlyList<Fault> Obstacles(bool isNumberTaken, WireFit? wire) =>
        [.. TakenNumber(isNumberTaken, "lot"), .. UnsuitableWire(wire)];

    internal static IEnumerable<Fault> UnusableWire(WireLot wire, CardContent? card, PlantRules rules)
    {
        if (wire.Doubted is not null)
        {
            var cause = Translate(
                $"wire lot {wire.Number} has been rejected, or a report on it is open; choose another wire lot"
            );
            return [new(RuleCodes.WireUnsuitable, "wireLot", cause)];
        }

        if (rules.WireAcceptedFirst && wire.Status != WireStatus.Accepted)
        {
            var cause = Translate($"wire lot {wire.Number} is in quarantine; receive and accept it first");
            return [new(RuleCodes.WireUnsuitable, "wireLot", cause)];
        }

        var ofAnotherKind = (card?.MismatchesOf(wire) ?? []).Select(mismatch => new Fault(
            RuleCodes.WireUnsuitable,
            "wireLot",
            mismatch.Note!
        ));
        var faults = ofAnotherKind.Any() ? ofAnotherKind : UnsuitableWire(card?.FitOf(wire));
        return faults.Select(fault => fault with { Cause = Text.Of($"{wire.Number}: {fault.Cause}") });
    }

    /// <summary>Refuses a lot whose control plan leaves unsaid what the part must meet.</summary>
    /// <param name="plan">The plan in force, if there is one.</param>
    internal static IEnumerable<Fault> UnplannedInspection(CardContent card, ControlPlanDrafted? plan, PlantRules rules)
    {
        var hasFinalLine = plan?.Lines.ThatApplyTo(card.Verification).Any(line => line.Stage == InspectionStage.Final);
        if (!Spring.IsCalculated(card.Drawing) && hasFinalLine != true)
        {
            var cause = Translate(
                "A part without a calculation is proven only by inspection. "
                    + "Approve a control plan with a final inspection before opening a lot."
            );
            return [Refusals.OutOfOrder(cause)];
        }

        return
        [
            .. DrawnLimitsRule.Outdated(card.Drawing, plan),
            .. RequirementTieRule.Untied(card.Drawing, plan, rules),
        ];
    }

    internal static IEnumerable<Fault> TakenNumber(bool isTaken, string field)
    {
        if (isTaken)
        {
            yield return new(
                RuleCodes.AlreadyExists,
                field,
                Translate("there is a lot of this number already; choose another number")
            );
        }
    }

    private static IEnumerable<Fault> UnsuitableWire(WireFit? wire)
    {
        foreach (var failed in wire?.Checks.Failures() ?? [])
        {
            var cause = Translate(
                $"by its certificate this wire does not suit the card: "
                    + $"{failed.Name} {failed.ActualText} against {failed.Requirement}"
            );
            yield return new(RuleCodes.WireUnsuitable, "wireLot", cause);
        }
    }
}
