using SpringQms.Calculations.Results;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Lots;

/// <summary>
/// A lot is released only if no report holds it, and every requirement has valid passing evidence that speaks for the
/// springs still in it, or a concession by a second person. Its wire and its route's operations are among them.
/// </summary>
public static class LotReleaseRule
{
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
    public static IReadOnlyList<Fault> Lacks(LotEvidence evidence)
    {
        Fault[] missing = [.. MissingOperations(evidence), .. MissingReadings(evidence)];
        var isHeld = evidence.Lot.OpenReports.Count > 0;
        return isHeld ? missing : [.. missing, .. RejectedSamples(evidence), .. FailedWire(evidence)];
    }

    private static IEnumerable<Fault> MissingOperations(LotEvidence evidence)
    {
        var missing = evidence
            .Operations.Where(one => one.Remaining > 0)
            .Select(one => Translate($"{one.Operation.Name}: {one.Remaining} of {one.Needed}"))
            .ToList();
        if (missing.Count > 0)
        {
            var cause = Translate($"Springs that have not had an operation. {Text.Join("; ", missing)}.");
            yield return new(RuleCodes.OperationMissing, null, cause);
        }
    }

    private static IEnumerable<Fault> MissingReadings(LotEvidence evidence)
    {
        var missing = evidence
            .Requirements.Where(one => one.Remaining > 0)
            .Select(one => Translate($"{one.Name} ({one.Stage.Name()}): {one.Remaining} of {one.Needed}"))
            .ToList();
        if (missing.Count > 0)
        {
            var cause = Translate($"Springs that are still to be checked. {Text.Join("; ", missing)}.");
            yield return new(RuleCodes.NotInspected, null, cause);
        }
    }

    private static IEnumerable<Fault> RejectedSamples(LotEvidence evidence) =>
        from one in evidence.Requirements
        where one.IsRejected
        let cause = Translate($"More springs failed than the sample allows: {one.Name}.")
        select new Fault(RuleCodes.NotInspected, null, cause);

    private static IEnumerable<Fault> FailedWire(LotEvidence evidence)
    {
        if (evidence.Lot.WireFit?.Verdict == Verdict.Fail && evidence.WireConcession is null)
        {
            var cause = Translate(
                "By its certificate the wire does not suit the card. Correct the certificate or "
                    + "the wire lot, or raise a report on the wire."
            );
            yield return new(RuleCodes.WireUnsuitable, null, cause);
        }
    }

    private static IEnumerable<Fault> EarlierRelease(Lot lot)
    {
        if (lot.Status == LotStatus.Released)
        {
            yield return Refusals.OutOfOrder(Translate($"Lot {lot.Number} is already released."));
        }
    }
}
