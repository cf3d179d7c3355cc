using SpringQms.Calculations.Results;
using SpringQms.Quality.Cards;

namespace SpringQms.Quality.Adopting;

/// <summary>Something that the calculation holds against a part.</summary>
/// <param name="Level">How grave it is.</param>
/// <param name="Name">What the check is called.</param>
/// <param name="Finding">What the check found, or why it could not be made.</param>
/// <param name="Remedy">What would settle it.</param>
public sealed record Concern(RiskLevel Level, Text Name, Text Finding, Text Remedy)
{
    /// <summary>Whether it makes the conclusion UNFIT.</summary>
    public bool IsFailure => Level is RiskLevel.FailedCheck or RiskLevel.InfeasibleTolerances;

    /// <summary>All that a calculation holds against its part, the gravest first.</summary>
    public static IReadOnlyList<Concern> In(Assessment assessment)
    {
        var (verification, tolerances, _) = assessment;
        var ofFailure = Translate("Agree a change of the drawing, or prove the spring by a trial.");
        var ofTolerances = Translate(
            "Agree wider tolerances, or show by a trial that the shop can hold the present ones."
        );
        var ofWarning = Translate("Watch the inspections of its first lots, or prove the spring by a trial.");
        var warnings = verification.Checks.Concat(tolerances.CountedChecks).Where(AdoptionRisk.IsWarning);
        return
        [
            .. verification.Checks.Failures().Select(check => Of(check, RiskLevel.FailedCheck, ofFailure)),
            .. tolerances
                .CountedChecks.Failures()
                .Select(check => Of(check, RiskLevel.InfeasibleTolerances, ofTolerances)),
            .. verification.Proof!.Gaps.Select(gap => new Concern(
                RiskLevel.Unproven,
                gap.Name,
                gap.Reason,
                gap.Remedy
            )),
            .. warnings.Select(check => Of(check, RiskLevel.Warning, ofWarning)),
        ];
    }

    private static Concern Of(Check check, RiskLevel level, Text remedy) =>
        new(level, check.Name, Comparisons.Finding(check, check.Note), remedy);
}
