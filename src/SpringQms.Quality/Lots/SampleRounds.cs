using SpringQms.Calculations.Results;
using SpringQms.Calculations.Sampling;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Nonconformances;

namespace SpringQms.Quality.Lots;

/// <summary>
/// The samples of one requirement. Rework, or sorting after more failures than are accepted, begins a new one, and only
/// the latest speaks for the springs that are in the lot now.
/// </summary>
internal sealed class SampleRounds
{
    private readonly LotHistory history;
    private readonly Requirement requirement;
    private readonly PlannedSample? planned;
    private readonly List<Observation> observations;
    private readonly List<Settlement> settlements;
    private readonly List<int> restarts = [];

    public SampleRounds(LotHistory history, Requirement requirement)
    {
        this.history = history;
        this.requirement = requirement;
        planned = LotRequirements.SampleOf(history.Lot, requirement);
        settlements = [.. history.Settlements.Where(settled => settled.Concerns(requirement, history.Lot))];
        var misrecorded = settlements
            .Where(settled => settled.Claim == Claim.Misrecorded)
            .SelectMany(settled => settled.Findings);
        observations = [.. history.Observations.Where(found => found.Of == requirement).Except(misrecorded)];
        foreach (var settled in settlements)
        {
            if (BeginsAgain(settled))
            {
                restarts.Add(settled.DecidedAt);
            }
        }
    }

    /// <summary>Whether the lot's first sample was accepted; null until that is known.</summary>
    public bool? IsAcceptedAtFirst
    {
        get
        {
            var first = Between(0, restarts.DefaultIfEmpty(int.MaxValue).Min());
            if (first.Sum(found => found.Failed) > Accept)
            {
                return false;
            }

            return Valid(first) >= planned?.Size ? true : null;
        }
    }

    private int Since => restarts.DefaultIfEmpty(0).Max();

    private int? Accept => planned is null ? 0 : planned.Accept;

    public RequirementEvidence Evidence()
    {
        var round = Between(Since, int.MaxValue);
        var counted = round.Where(found => found.Failed > 0 || found is { IsWithdrawn: false, IsVoid: false });
        return new(requirement.Key, requirement.Stage, Needed(), Valid(round), round.Sum(found => found.Failed), Accept)
        {
            Sittings = [.. counted.Select(found => found.Version)],
            IsRepeated = restarts.Count > 0,
            Void = round.Where(found => found is { IsVoid: true, IsWithdrawn: false }).Sum(found => found.Checked),
            IsCertified = planned is null && restarts is [] && IsOnCertificate(),
            Concession = settlements.LastOrDefault(Concedes)?.Report.Number,
        };
    }

    private static int Valid(IEnumerable<Observation> found) =>
        found.Where(one => !one.IsWithdrawn && !one.IsVoid).Sum(one => one.Checked);

    private List<Observation> Between(int after, int upTo) =>
        observations.FindAll(found => found.Version > after && found.Version <= upTo);

    private bool BeginsAgain(Settlement settled)
    {
        if (settled.Claim != Claim.Narrowed)
        {
            return settled.Claim == Claim.Repeated;
        }

        var own = settled.Findings.Where(found => found.Of == requirement).ToList();
        var isFoundElsewhere = own is [];
        return isFoundElsewhere || Between(Since, settled.LiftedAt).Union(own).Sum(found => found.Failed) > Accept;
    }

    /// <summary>A concession speaks of the springs as its report found them, so a later rework ends it.</summary>
    private bool Concedes(Settlement settled)
    {
        if (settled.Claim != Claim.Conceded || settled.HeldAt <= Since)
        {
            return false;
        }

        // A failed gauge's report is about the stages that the gauge measured, not about those still to come.
        return settled.Report.Origin != ReportOrigin.Calibration
            || Between(Since, settled.HeldAt).Exists(found => found.IsVoid);
    }

    private bool IsOnCertificate() =>
        history.Lot.WireFit?.Checks.Any(check =>
            check.Key == requirement.Key && check.Outcome is Outcome.Pass or Outcome.Fail
        ) == true;

    /// <summary>The full sample, or as many as can still be checked once springs have left the lot.</summary>
    private int Needed() =>
        history
            .Stock.Where(stock => stock.Key >= Since && stock.Value > 0)
            .Select(stock => Valid(Between(Since, stock.Key)) + stock.Value)
            .Append(FullSample())
            .Min();

    // Without a plan one reading will do at first. After a failure it will not: the smallest sample that the standard
    // gives in proportion to a lot is asked for, and no fewer than were taken before.
    private int FullSample()
    {
        if (planned is not null || restarts is [])
        {
            return planned?.Size ?? 1;
        }

        var standard = SamplingPlan.SampleOf(history.Lot.Opening.Quantity, InspectionLevel.S2);
        return Between(0, Since).Select(found => found.Checked).Append(standard).Max();
    }
}
