using SpringQms.Calculations.Input;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Nonconformances;

/// <summary>
/// A report affects at least its failed samples and at most its lot. Each decision is given once, and together they
/// cover no more than the affected springs.
/// </summary>
internal static class DispositionRule
{
    /// <param name="sorted">The affected springs, if sorting has shown them to differ from the report's figure.</param>
    public static IReadOnlyList<Fault> Obstacles(
        Nonconformance report,
        Lot? lot,
        IReadOnlyList<Disposition> dispositions,
        int? sorted,
        Actor actor
    )
    {
        Decision[] decisions = [.. dispositions.Select(part => part.Decision)];
        return
        [
            .. WrongQuantities(report, lot, dispositions, sorted),
            .. RepeatedDecision(decisions),
            .. ConcessionRule.Obstacles(report, decisions, actor),
        ];
    }

    private static IEnumerable<Fault> WrongQuantities(
        Nonconformance report,
        Lot? lot,
        IReadOnlyList<Disposition> dispositions,
        int? sorted
    )
    {
        var affected = sorted ?? report.Quantity;
        var failedSamples = report.Findings.Select(finding => finding.Sample).OfType<int>().Distinct().Count();
        var most = lot?.Opening.Quantity ?? int.MaxValue;
        var fewest = Math.Min(Math.Max(1, failedSamples), most);
        if (affected is null)
        {
            yield return Fault.Missing("quantity");
        }
        else if (dispositions.Count == 0)
        {
            yield return Fault.Missing("dispositions");
        }
        else if (sorted < fewest || sorted > most)
        {
            yield return new(
                InputCodes.OutOfRange,
                "quantity",
                Translate("must be at least the failed samples and at most the lot")
            );
        }
        else if (
            dispositions.Any(part => part.Quantity < 1)
            || dispositions.Sum(part => (long)part.Quantity) > affected
        )
        {
            yield return new(
                RuleCodes.QuantitiesDiffer,
                "dispositions",
                Translate($"each is at least 1, and together at most {affected}")
            );
        }
    }

    private static IEnumerable<Fault> RepeatedDecision(Decision[] decisions)
    {
        if (decisions.Distinct().Count() < decisions.Length)
        {
            yield return new(InputCodes.Duplicate, "dispositions", Translate("a decision is given twice"));
        }
    }
}
