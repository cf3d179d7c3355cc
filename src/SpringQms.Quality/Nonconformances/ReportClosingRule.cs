using SpringQms.Quality.Lots;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Nonconformances;

/// <summary>
/// A report's hold on its lot can be lifted once every spring has its decision. The report closes once no
/// action is open.
/// </summary>
public static class ReportClosingRule
{
    /// <param name="decision">The decision on all the report's springs, if the closing gives one.</param>
    public static IReadOnlyList<Fault> Obstacles(Nonconformance report, Lot? lot, Decision? decision, Actor actor) =>
        [.. UndecidedSprings(report, lot, decision, actor), .. OpenActions(report)];

    /// <summary>What stands in the way of lifting the hold on the lot while the report stays open.</summary>
    public static IReadOnlyList<Fault> ObstaclesToLifting(Nonconformance report, Lot? lot)
    {
        if (lot is null || report.Disposal is not { } disposal)
        {
            var cause = Translate(
                "The hold cannot be lifted: the report holds no lot, or no decisions on its springs have "
                    + "been entered yet."
            );
            return [Refusals.OutOfOrder(cause)];
        }

        return [.. ReportChangeRule.SettledSprings(report), .. Unfinished(report, lot, disposal, decision: null)];
    }

    /// <summary>Whether the closing must decide, because nothing was decided by quantity.</summary>
    public static bool NeedsDecision(Nonconformance report) => report.Disposal is null;

    /// <summary>
    /// What a report does to its lot: scrap and returns leave it, and rework is measured again.
    /// </summary>
    internal static HoldLifted EffectOn(Lot lot, Nonconformance report)
    {
        var removed = report.Springs(Decision.Scrap) + report.Springs(Decision.ReturnToSupplier);
        var orderedAt = report.Disposal?.LotVersion ?? lot.Updated.Version;
        return new(report.Number, removed, Reworked(lot, report), orderedAt);
    }

    /// <summary>Springs that go back to the supplier because of their wire reject that wire for every lot.</summary>
    internal static EventsOrFaults EffectOn(WireLot wire, Nonconformance report)
    {
        if (report.Springs(Decision.ReturnToSupplier) == 0 || wire.Status == WireStatus.Rejected)
        {
            return EventsOrFaults.NoChange;
        }

        return new WireRejected(report.Closure?.Reason ?? report.Settlement!.Reason) { Report = report.Number };
    }

    private static IEnumerable<Fault> UndecidedSprings(Nonconformance report, Lot? lot, Decision? decision, Actor actor)
    {
        if (report.Disposal is { } disposal)
        {
            // Settled springs have left the lot or been reworked, so they are not held against its stock again.
            return Unfinished(report, report.Settlement is null ? lot : null, disposal, decision);
        }

        if (decision is not { } forAll)
        {
            return [Fault.Missing("decision")];
        }

        return
        [
            .. DecisionRule.Obstacles(report, lot, [forAll], report.Quantity),
            .. ConcessionRule.Obstacles(report, [forAll], actor),
        ];
    }

    // Version 0.1.0 accepted dispositions that today's rule does not.
    private static IEnumerable<Fault> Unfinished(
        Nonconformance report,
        Lot? lot,
        SpringsDisposed disposal,
        Decision? decision
    )
    {
        var decisions = disposal.Dispositions.Select(part => part.Decision);
        var unsuited = DecisionRule.Obstacles(report, lot, decisions, disposal.Quantity);
        return [.. QuantitiesThatDiffer(disposal, decision), .. unsuited];
    }

    private static IEnumerable<Fault> QuantitiesThatDiffer(SpringsDisposed disposal, Decision? decision)
    {
        var disposed = disposal.Dispositions.Sum(part => part.Quantity);
        if (disposed != disposal.Quantity)
        {
            var cause = Translate(
                $"Only {disposed} of {disposal.Quantity} springs have a decision. Decide on the rest first."
            );
            yield return new(RuleCodes.QuantitiesDiffer, null, cause);
        }
        else if (decision is not null && disposal.Dispositions.Any(part => part.Decision != decision))
        {
            var cause = Translate("differs from the decisions already entered for these springs; leave it empty");
            yield return new(RuleCodes.QuantitiesDiffer, "decision", cause);
        }
    }

    private static IEnumerable<Fault> OpenActions(Nonconformance report)
    {
        var open = report.Actions.Where(action => action.Completion is null).ToList();
        if (open.Count > 0)
        {
            var numbers = string.Join(", ", open.Select(action => action.Assignment.Action));
            yield return new(RuleCodes.OpenAction, null, Translate($"These corrective actions are open: {numbers}."));
        }
    }

    /// <summary>Rework is proved on what failed; where the report names nothing, on everything.</summary>
    private static IReadOnlyList<string> Reworked(Lot lot, Nonconformance report)
    {
        if (report.Springs(Decision.Rework) == 0)
        {
            return [];
        }

        return report.Subjects is [] ? LotRequirements.OfFinishedSprings(lot) : report.Subjects;
    }
}
