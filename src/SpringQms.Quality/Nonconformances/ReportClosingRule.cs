using SpringQms.Calculations.Input;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Nonconformances;

/// <summary>A report is closed once every spring has its decision and no action is open.</summary>
public static class ReportClosingRule
{
    /// <param name="decision">For all its springs.</param>
    public static IReadOnlyList<Fault> Obstacles(Nonconformance report, Decision? decision, Actor actor) =>
        [.. UndecidedSprings(report, decision, actor), .. OpenActions(report)];

    /// <summary>Whether the closing must decide, because nothing was decided by quantity.</summary>
    public static bool NeedsDecision(Nonconformance report) => report.Disposal is null;

    /// <summary>
    /// What a closed report does to its lot: scrap and returns leave it, and rework is measured again.
    /// </summary>
    internal static HoldLifted EffectOn(Lot lot, Nonconformance report)
    {
        var removed = report
            .Dispositions.Where(part => part.Decision is Decision.Scrap or Decision.ReturnToSupplier)
            .Sum(part => part.Quantity);
        var orderedAt = report.Disposal?.LotVersion ?? lot.Updated.Version;
        return new(report.Number, removed, Reworked(lot, report), orderedAt);
    }

    private static IEnumerable<Fault> UndecidedSprings(Nonconformance report, Decision? decision, Actor actor)
    {
        if (report.Disposal is { } disposal)
        {
            return QuantitiesThatDiffer(disposal, decision);
        }

        if (decision is not { } forAll)
        {
            return [Fault.Missing("decision")];
        }

        return ConcessionRule.Obstacles(report, [forAll], actor);
    }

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

    /// <summary>Rework is proved on what failed; where no measured size did, on everything.</summary>
    private static IReadOnlyList<string> Reworked(Lot lot, Nonconformance report)
    {
        if (!report.Dispositions.Any(part => part.Decision == Decision.Rework))
        {
            return [];
        }

        var failed = lot.Opening.Toleranced.Intersect(report.Findings.Select(finding => finding.Key)).ToList();
        return failed is [] ? lot.Opening.Toleranced : failed;
    }
}
