using SpringQms.Calculations.Results;
using SpringQms.Calculations.Sampling;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Ledger;

namespace SpringQms.Quality.Lots;

/// <summary>
/// What the samples of some portions say of each requirement. Where springs of several kinds are mixed, the kind with
/// the weakest sample speaks for all.
/// </summary>
internal sealed class SampleEvidence(LotHistory history, IReadOnlyList<Portion> portions)
{
    private readonly Lot lot = history.Lot;
    private readonly int lotSize = history.Ledger.LotSizes.GetValueOrDefault(history.Lot.Id);
    private readonly List<Reliance> reliances = [.. new PermitEvidence(history).StandingIn(portions)];

    public IEnumerable<RequirementEvidence> OfAllRequirements()
    {
        var required = LotRequirements.Of(lot).ToList();
        var sampled = portions.SelectMany(portion => portion.Samples.Requirements).ToHashSet();
        return from requirement in required.Union(LotRequirements.Possible(lot).Where(sampled.Contains))
            let evidence = Of(requirement)
            where
                required.Contains(requirement)
                || evidence.IsRepeated
                || evidence.Failed > 0
                || evidence.Permits is not null
            orderby requirement.Stage
            select evidence;
    }

    /// <summary>What counts for the springs as they are now, whether or not the plan asks for it.</summary>
    public IEnumerable<Observation> CountedObservations() =>
        portions
            .SelectMany(portion => portion.Samples.Requirements)
            .Distinct()
            .SelectMany(RoundsOf)
            .SelectMany(round => round.Observations)
            .Where(found => found.Counts);

    private static IEnumerable<Stamp> CountedEntries(IEnumerable<SampleRound> rounds) =>
        rounds
            .SelectMany(round => round.Observations)
            .Where(found => found.Counts || found.Failed > 0)
            .OrderBy(found => found.At)
            .Select(found => found.Entry)
            .Distinct();

    private RequirementEvidence Of(Requirement requirement)
    {
        var rounds = RoundsOf(requirement);
        var present = LotRequirements.SampleOf(lot, requirement, lotSize);
        var weakest = rounds
            .Select(round => Of(requirement, round, round.JudgedBy(present), rounds))
            .MaxBy(evidence =>
                (
                    evidence.IsRejected,
                    evidence.Remaining,
                    evidence.Concession is not null,
                    evidence.EarlierPaper is not null
                )
            )!;
        var entries = CountedEntries(rounds).ToLookup(entry => entry.Stream == lot.Id);
        var lacksReport = present?.Line.NeedsReport == true && TestReportRule.IsLacking(rounds, history);
        var permits = PermitsOf(requirement);
        return weakest with
        {
            Permits = permits is [] ? null : permits,
            OwnName = lot.DefinitionOf(requirement.Key)?.Name,
            LacksReport = lacksReport ? true : null,
            Sittings = [.. entries[true].Select(entry => entry.Version)],
            InheritedInspections = entries[false].Any() ? [.. entries[false].Select(entry => entry.Address)] : null,
        };
    }

    private List<string> PermitsOf(Requirement requirement) =>
        [
            .. reliances
                .Where(one =>
                    one.Finding.Key == requirement.Key && (one.Stage ?? requirement.Stage) == requirement.Stage
                )
                .Select(one => one.Permit)
                .Distinct(),
        ];

    private List<SampleRound> RoundsOf(Requirement requirement)
    {
        var rounds = portions
            .SelectMany(portion => portion.Samples[requirement].Rounds)
            .DefaultIfEmpty(SampleRound.Empty);

        // Readings of springs that still have operations ahead are going to lapse, so they do not count even now.
        return IsAwaited(requirement) ? [.. rounds.Select(Early).Distinct()] : [.. rounds.Distinct()];

        static SampleRound Early(SampleRound round) =>
            round with
            {
                Taken = round.Taken.Without(taken => taken.Found.Failed == 0),
                Lapsed = round.Lapsed + round.Checked,
            };
    }

    private bool IsAwaited(Requirement requirement) =>
        !portions.Any(portion => StageRule.HasReached(portion, history.Own, requirement));

    private RequirementEvidence Of(
        Requirement requirement,
        SampleRound round,
        PlannedSample? planned,
        List<SampleRound> all
    )
    {
        var isOfEverySpring = planned is { Accept: null };
        var counted = isOfEverySpring ? SampleRound.Together(all) : round;
        var sure = IsAwaited(requirement) ? 0 : portions.Sum(portion => portion.Samples[requirement].Checked);
        var unverified = portions.Springs() - sure;
        var full = planned?.Size ?? SampleWithoutPlan(round);
        var remaining = isOfEverySpring ? unverified : Math.Clamp(full - counted.Checked, 0, unverified);
        var needed = remaining > 0 ? counted.Checked + remaining : Math.Min(full, counted.Checked);
        var accept = planned is null ? 0 : planned.Accept;
        var isWaived = round.Concession is not null;
        var measured = counted.Valid.SpringsMeasured();
        var springsCounted = counted.Valid.SpringsCounted();
        var neededMeasured = NeededMeasured(planned, Math.Min(needed, measured + portions.Springs()));
        return new(
            requirement.Key,
            requirement.Stage,
            isWaived ? full : needed,
            counted.Checked,
            counted.Failed,
            accept
        )
        {
            Measured = neededMeasured > 0 || (springsCounted > 0 && measured > 0) ? measured : null,
            NeededMeasured = neededMeasured,
            Counted = springsCounted > 0 ? springsCounted : null,
            IsRepeated = round.IsRepeated,
            Void = Uncounted(counted, found => found.IsVoid),
            Lapsed = round.Lapsed > 0 ? round.Lapsed : null,
            Misdated = Uncounted(counted, found => found.IsMisdated) is > 0 and var misdated ? misdated : null,
            IsCertified = planned is null && !round.IsRepeated && IsOnCertificates(requirement),
            Concession = round.Concession?.Report,

            // An earlier paper is not needed beside a full sample, and is not believed against a failed spring.
            EarlierPaper =
                (remaining > 0 || measured < neededMeasured) && counted.Failed == 0 ? round.EarlierPaper : null,
        };

        static int Uncounted(SampleRound round, Func<Observation, bool> why) =>
            round.Observations.Where(found => !found.IsWithdrawn && why(found)).SpringsChecked();
    }

    private static int? NeededMeasured(PlannedSample? planned, int most) =>
        planned?.Line.Sample.Measured is > 0 and var asked ? Math.Min(asked, most) : null;

    // Without a plan one reading will do at first. After a failure it will not: the smallest sample that the standard
    // gives in proportion to a lot is asked for, and no fewer than were taken before.
    private int SampleWithoutPlan(SampleRound round) =>
        round.IsRepeated
            ? Math.Max(round.LargestEarlier, SamplingPlan.SampleOf(Math.Max(1, lotSize), InspectionLevel.S2))
            : 1;

    private bool IsOnCertificates(Requirement requirement) =>
        portions
            .SelectMany(portion => portion.Pedigree.Wires)
            .Select(wire => lot.FitOf(wire.Number))
            .DefaultIfEmpty()
            .All(fit =>
                fit?.Checks.Any(check => check.Key == requirement.Key && check.Outcome is Outcome.Pass or Outcome.Fail)
                == true
            );
}
