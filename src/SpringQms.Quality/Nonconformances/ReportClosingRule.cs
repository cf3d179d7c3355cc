using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Nonconformances;

/// <summary>
/// A report lets go of its lot once every spring has its decision, and closes once no action is open.
/// </summary>
public static class ReportClosingRule
{
    /// <param name="decision">For all its springs.</param>
    public static IReadOnlyList<Fault> Obstacles(Nonconformance report, Lot? lot, Decision? decision, Actor actor) =>
        [.. UndecidedSprings(report, lot, decision, actor), .. OpenActions(report)];

    /// <summary>To lifting the hold while the report stays open.</summary>
    public static IReadOnlyList<Fault> ObstaclesToLifting(Nonconformance report, Lot? lot)
    {
        if (lot is null || report.Disposal is not { } disposal)
        {
            return
            [
                new(
                    RuleCodes.OutOfOrder,
                    null,
                    Translate("The report holds no lot, or its springs have not been disposed of by quantity.")
                ),
            ];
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
        var removed = report
            .Dispositions.Where(part => part.Decision is Decision.Scrap or Decision.ReturnToSupplier)
            .Sum(part => part.Quantity);
        var orderedAt = report.Disposal?.LotVersion ?? lot.Updated.Version;
        return new(report.Number, removed, Reworked(lot, report), orderedAt);
    }

    private static IEnumerable<Fault> UndecidedSprings(Nonconformance report, Lot? lot, Decision? decision, Actor actor)
    {
        if (report.Disposal is { } disposal)
        {
            return Unfinished(report, lot, disposal, decision);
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
    ) =>
        [
            .. QuantitiesThatDiffer(disposal, decision),
            .. DecisionRule.Obstacles(
                report,
                lot,
                disposal.Dispositions.Select(part => part.Decision),
                disposal.Quantity
            ),
        ];

    private static IEnumerable<Fault> QuantitiesThatDiffer(SpringsDisposed disposal, Decision? decision)
    {
        var disposed = disposal.Dispositions.Sum(part => part.Quantity);
        if (disposed != disposal.Quantity)
        {
            yield return new(
                RuleCodes.QuantitiesDiffer,
                null,
                Translate($"Only {disposed} of {disposal.Quantity} springs are disposed of.")
            );
        }
        else if (decision is not null && disposal.Dispositions.Any(part => part.Decision != decision))
        {
            yield return new(
                RuleCodes.QuantitiesDiffer,
                "decision",
                Translate("differs from the dispositions by quantity; leave it out")
            );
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
