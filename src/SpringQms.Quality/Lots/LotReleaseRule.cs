using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Lots;

/// <summary>
/// A lot is released only if no report holds it, and every requirement has valid passing evidence that speaks for the
/// springs still in it, or a concession by a second person. Its wire and its route's operations are among them.
/// </summary>
public static class LotReleaseRule
{
    /// <summary>Stored with each release. Raise it when the rule begins to refuse what it allowed.</summary>
    internal const int Version = 3;

    public static bool Allows(LotEvidence evidence) => Obstacles(evidence).Count == 0;

    public static IReadOnlyList<Fault> Obstacles(LotEvidence evidence)
    {
        var lot = evidence.Lot;
        if (!LotChangeRule.HasStock(lot))
        {
            return [.. LotChangeRule.EmptyStock(lot)];
        }

        return [.. OpenReports.Among(lot.OpenReports), .. Lacks(evidence), .. EarlierRelease(lot)];
    }

    /// <summary>What the evidence lacks. A failure is not named beside the open report that it raised.</summary>
    public static IReadOnlyList<Fault> Lacks(LotEvidence evidence) =>
        evidence.Lot.OpenReports is []
            ? Unproven(evidence)
            : [.. MissingOperations(evidence), .. MissingReadings(evidence), .. TestReportRule.Obstacles(evidence)];

    /// <summary>All that the evidence leaves unproven, whether or not a report holds the lot.</summary>
    internal static IReadOnlyList<Fault> Unproven(LotEvidence evidence) =>
        [
            .. MissingOperations(evidence),
            .. MissingReadings(evidence),
            .. TestReportRule.Obstacles(evidence),
            .. RejectedSamples(evidence),
            .. evidence.Failures,
        ];

    private static IEnumerable<Fault> MissingOperations(LotEvidence evidence)
    {
        var missing = evidence
            .Operations.Where(one => one.Remaining > 0)
            .Select(one => Translate($"{one.Operation.Name}: {one.Remaining} of {one.Needed}"))
            .ToList();
        if (missing.Count > 0)
        {
            var cause = Translate($"Springs that have not had an operation. {Text.Join("; ", missing)}.");
            var failures = evidence.Operations.SelectMany(one => one.Failures).Distinct();
            var withFailures = failures.Aggregate(cause, (before, failure) => Text.Of($"{before} {failure}."));
            yield return new(RuleCodes.OperationMissing, null, withFailures);
        }
    }

    private static IEnumerable<Fault> MissingReadings(LotEvidence evidence)
    {
        var missing = evidence
            .Requirements.Where(one => one.Remaining > 0)
            .Select(one =>
                one.ToCount == 0
                    ? Translate($"{one.Name} ({one.Stage.Name()}): {one.ToMeasure} to measure")
                    : Translate($"{one.Name} ({one.Stage.Name()}): {one.Remaining} of {one.Needed}")
            )
            .ToList();
        if (missing.Count > 0)
        {
            var cause = Translate($"Springs that are still to be checked. {Text.Join("; ", missing)}.");
            yield return new(RuleCodes.NotInspected, null, Text.Join(" ", [cause, .. UncountedReadings(evidence)]));
        }
    }

    private static IEnumerable<Text> UncountedReadings(LotEvidence evidence)
    {
        var unmet = evidence.Requirements.Where(one => one.Remaining > 0).ToList();
        if (unmet.Exists(one => one.Lapsed > 0))
        {
            yield return Translate("Final readings count only if they were taken after the springs' last operation.");
        }

        if (unmet.Exists(one => IsCountedInVain(one, evidence.Lot)))
        {
            yield return Translate(
                "The lot's control plan requires a reading of each sample spring, so a count of good and "
                    + "bad springs is not enough."
            );
        }

        if (unmet.Exists(one => one.Misdated > 0))
        {
            yield return Translate(
                "A file dates readings before the springs were made. If they are of this lot, correct the time of "
                    + "that inspection."
            );
        }
    }

    private static bool IsCountedInVain(RequirementEvidence requirement, Lot lot) =>
        !lot.TakesCountsOf(requirement.Characteristic, requirement.Stage)
        && lot.StandingInspections.SelectMany(inspection => inspection.Attributes ?? [])
            .Any(check => check.Characteristic == requirement.Characteristic);

    private static IEnumerable<Fault> RejectedSamples(LotEvidence evidence) =>
        from one in evidence.Requirements
        where one.IsRejected
        let cause = Translate($"More springs failed than the sample allows: {one.Name}.")
        select new Fault(RuleCodes.NotInspected, null, cause);

    private static IEnumerable<Fault> EarlierRelease(Lot lot)
    {
        if (lot.Status == LotStatus.Released)
        {
            yield return Refusals.OutOfOrder(Translate($"Lot {lot.Number} is already released."));
        }
    }
}
