using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Nonconformances;

/// <summary>
/// A report affects at least its failed samples and at most its lot. Each decision is given once, and together they
/// cover no more than the affected springs.
/// </summary>
internal static class DispositionRule
{
    /// <param name="step">What is decided now.</param>
    /// <param name="sorted">The affected springs, if sorting has shown them to differ from the report's figure.</param>
    /// <param name="kept">What stays of the earlier steps.</param>
    public static IReadOnlyList<Fault> Obstacles(
        Nonconformance report,
        Lot? lot,
        IReadOnlyList<Disposition> step,
        int? sorted,
        Actor actor,
        IReadOnlyList<Disposition>? kept = null
    )
    {
        Decision[] decisions = [.. step.Select(part => part.Decision)];
        return
        [
            .. ReportChangeRule.SettledSprings(report),
            .. step.Count == 0
                ? [Fault.Missing("dispositions")]
                : WrongQuantities(report, lot, [.. kept ?? [], .. step], sorted),
            .. RepeatedDecision(decisions),
            .. DecisionRule.Obstacles(report, lot, decisions, sorted ?? report.Quantity),
            .. ConcessionRule.Obstacles(report, decisions, actor),
        ];
    }

    /// <summary>
    /// Counts a measured spring once, however many checks it failed. Springs that failed a check by attribute have no
    /// sample number, so they count as further springs, except for those measured springs that the count includes.
    /// </summary>
    private static int BadSprings(Nonconformance report)
    {
        var measured = report.Findings.Select(finding => finding.Sample).OfType<int>().Distinct().Count();
        var byAttribute = report.Findings.Where(finding =>
            report.Origin == ReportOrigin.Inspection && finding.Sample is null
        );
        return measured + byAttribute.Sum(count => Math.Max(0, (int)(count.Actual ?? 0) - MeasuredOf(count.Key)));

        int MeasuredOf(string key) =>
            report.Findings.Count(finding => finding.Key == key && finding.Sample is not null);
    }

    private static IEnumerable<Fault> WrongQuantities(
        Nonconformance report,
        Lot? lot,
        IReadOnlyList<Disposition> dispositions,
        int? sorted
    )
    {
        var affected = sorted ?? report.Quantity;

        var most = lot is null ? int.MaxValue : Math.Max(lot.Quantity + lot.Scrapped, report.Quantity ?? 0);
        var fewest = Math.Min(Math.Max(1, BadSprings(report)), Math.Min(most, Math.Max(1, lot?.InStock ?? most)));
        var disposed = dispositions.Sum(part => (long)part.Quantity);
        if (affected is null)
        {
            yield return Fault.Missing("quantity");
        }
        else if (sorted < fewest || sorted > most)
        {
            var cause = lot is null
                ? Translate($"must be at least {fewest}; sample springs that failed: {BadSprings(report)}")
                : Translate($"must be from {fewest} to {most}; sample springs that failed: {BadSprings(report)}");
            yield return new(InputCodes.OutOfRange, "quantity", cause);
        }
        else if (dispositions.Any(part => part.Quantity < 1) || disposed > affected)
        {
            var cause = Translate(
                $"each decision must be for at least 1 spring, and all together for at most the report's {affected}; "
                    + $"these add up to {disposed}"
            );
            yield return new(RuleCodes.QuantitiesDiffer, "dispositions", cause);
        }
    }

    private static IEnumerable<Fault> RepeatedDecision(Decision[] decisions)
    {
        if (decisions.Distinct().Count() < decisions.Length)
        {
            yield return new(
                InputCodes.Duplicate,
                "dispositions",
                Translate("a decision is given twice; give each one once, with its whole quantity")
            );
        }
    }
}
