using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Nonconformances;

/// <summary>
/// Wire that fails concerns the whole lot, and no rework remedies it. Inspecting again is no answer to a known failure.
/// </summary>
public static class DecisionRule
{
    public static IReadOnlyList<Decision> OpenTo(Nonconformance report) =>
        [.. Enum.GetValues<Decision>().Where(decision => !Unsuited(report, decision).Any())];

    /// <param name="affected">The springs that the report is to cover.</param>
    internal static IReadOnlyList<Fault> Obstacles(
        Nonconformance report,
        Lot? lot,
        IEnumerable<Decision> decisions,
        int? affected
    ) =>
        [
            .. report.ConcernsWire ? PartOfWire(lot, affected) : [],
            .. decisions.SelectMany(decision => Unsuited(report, decision)).Take(1),
        ];

    internal static IEnumerable<Fault> PartOfWire(Lot? lot, int? affected)
    {
        if (affected < lot?.InStock)
        {
            var cause = Translate(
                $"every spring in the lot is made of this wire, so the report must cover all {lot!.InStock}"
            );
            yield return new(RuleCodes.WireUnsuitable, "quantity", cause);
        }
    }

    private static IEnumerable<Fault> Unsuited(Nonconformance report, Decision decision)
    {
        if (report.ConcernsWire && decision is Decision.Rework or Decision.Reinspect)
        {
            var cause = Translate(
                "rework and reinspection cannot remedy a defect of the wire; choose scrap, a return to the "
                    + "supplier or a concession"
            );
            yield return new(RuleCodes.WireUnsuitable, "decision", cause);
        }
        else if (
            decision == Decision.Reinspect
            && report is { Characteristics: null, Origin: not (ReportOrigin.Return or ReportOrigin.Complaint) }
        )
        {
            var cause = Translate(
                "reinspection is not possible, because a defect has already been found or the report names "
                    + "no characteristic to inspect; choose scrap, rework or a concession"
            );
            yield return new(InputCodes.OutOfRange, "decision", cause);
        }
    }
}
