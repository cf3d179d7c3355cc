using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Ledger;

/// <summary>
/// What the decision on a report does to the evidence of the springs that stay. A concession stands in for a sample.
/// Rework calls for every final sample again. Sorting calls for a new sample of what the report is about, unless the
/// failures were within the plan's acceptance number.
/// </summary>
/// <param name="staying">The springs that the report covered and that stay in the lot.</param>
internal sealed class DecisionOnSamples(Hold hold, int staying, Lot lot, LotLedger ledger)
{
    private readonly Claim claim = hold.ClaimOn(staying);

    private Nonconformance Report => hold.Report;

    public Portion On(Portion portion) =>
        claim switch
        {
            Claim.None => portion,
            Claim.Conceded => portion with { Samples = Concede(portion), Pedigree = ConcedeWire(portion.Pedigree) },
            _ => portion with { Samples = Repeat(portion), Pedigree = WithoutReworkedPermits(portion) },
        };

    /// <summary>Springs stop resting on a permit only if all of them are reworked for what it allowed.</summary>
    private Pedigree WithoutReworkedPermits(Portion portion)
    {
        var areAllReworked = Report.Springs(Decision.Rework) >= staying;
        var permits = portion.Pedigree.Permits.Without(one =>
            areAllReworked && Report.Subjects.Contains(one.Finding.Key)
        );
        return portion.Pedigree with { Permits = permits };
    }

    /// <summary>The requirements that failed in the inspection which raised the report.</summary>
    private List<Requirement> FailedIn(Portion portion) =>
        [.. portion.Samples.Requirements.Where(one => portion.Samples[one].Rounds.Any(HasFailure))];

    private bool HasFailure(SampleRound round) => round.Observations.Any(one => one.Failures.Contains(hold.Source));

    private SampleBook Concede(Portion portion)
    {
        var isOfInspection = Report.Origin is ReportOrigin.Inspection or ReportOrigin.Permit;
        var named = LotRequirements.Possible(lot).Where(one => Report.Subjects.Contains(one.Key));
        var conceded = isOfInspection ? FailedIn(portion) : [.. named];

        // A concession may accept springs that failed such a test, but it never stands in for the test itself.
        conceded.RemoveAll(one => LotRequirements.IsTestOfEverySpring(lot, one));
        var heldAt = Moment.Of(hold.Held.Stamp);
        var samples = portion.Samples.ChangeRounds(conceded, (_, round) =>
            IsAbout(round) ? round.Concede(hold.Number, heldAt) : round
        );

        // Where every spring must be checked, conceded springs need no check even after they mix with others.
        var waived = conceded.Where(one =>
            LotRequirements.SampleOf(lot, one) is { Accept: null }
            && samples[one].Rounds.All(round => round.Concession is not null)
        );
        return samples.Change(waived, one => samples[one] with { Checked = portion.Count });
    }

    // A failed gauge's report is about the stages that the gauge measured, not about those still to come.
    private bool IsAbout(SampleRound round) =>
        Report.Origin != ReportOrigin.Calibration || round.Observations.Any(found => found.IsVoid);

    private Pedigree ConcedeWire(Pedigree pedigree)
    {
        var conceded = hold.WireLots.Select(WireLot.IdOf).ToList();
        var wires = pedigree.Wires.Map(wire =>
            conceded.Contains(WireLot.IdOf(wire.Number)) ? new(wire.Number, hold.Held.Stamp.At, hold.Number) : wire
        );
        return pedigree with { Wires = wires };
    }

    private SampleBook Repeat(Portion portion)
    {
        // What was measured before rework or sorting says nothing of the finished springs.
        var keys = Report.Subjects is [] ? LotRequirements.OfFinishedSprings(lot) : Report.Subjects;
        var named = LotRequirements
            .Possible(lot)
            .Where(one => one.Stage == InspectionStage.Final && keys.Contains(one.Key));
        var reworked = Report.Springs(Decision.Rework) > 0 ? LotRequirements.ThatHandlingCanChange(lot) : [];
        return portion.Samples.ChangeRounds(FailedIn(portion).Union(named).Union(reworked), (requirement, round) =>
        {
            if (claim == Claim.Narrowed && IsAccepted(round))
            {
                return round;
            }

            ledger.FirstRepeats.TryAdd((lot.Id, requirement), hold.DecidedAt);
            return round.Repeat(hold.DecidedAt);
        });
    }

    private bool IsAccepted(SampleRound round) =>
        HasFailure(round) && round.JudgedBy(present: null) is { } planned && !(round.Failed > planned.Accept);
}
