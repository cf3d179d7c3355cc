using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Tolerances;

namespace SpringQms.Calculations.Design;

/// <summary>
/// Checks proposals against the requirements in a fixed order, and remembers the one that got furthest. The requirement
/// that stopped it is the one to report, since all before it can be met together.
/// </summary>
internal sealed class CandidateFilter(Search search, Library? library)
{
    private const int Strength = 1;
    private const int Geometry = 2;
    private const int Life = 3;
    private const int Service = 4;
    private const int Room = 5;

    private (int Stage, double Miss, Check Check, Drawing Drawing)? nearest;

    public bool HasVerified { get; private set; }

    /// <summary>The faults of the need that made the latest invalid proposal invalid.</summary>
    public IReadOnlyList<Fault> Faults { get; private set; } = [];

    public IEnumerable<Weighed> Candidates(Drawing basis, Blank blank) =>
        search
            .Propose(blank)
            .Select(variants => BestOf(basis, variants, StrongestWire(blank, basis)))
            .OfType<Weighed>();

    public Rejection Explain(SpringClass springClass)
    {
        if (nearest is not var (_, _, check, drawing))
        {
            return new(springClass, search.Bounds, null, null);
        }

        var name = check.Name;
        var actual = check.ActualText;
        var requirement = check.Requirement;
        Text reason =
            actual is null || requirement is null
                ? Text.Of($"{name}: {check.Note}")
                : Translate(
                    $"The requirement “{name}” cannot be met: the nearest design has {actual}, and needs "
                        + $"{requirement}."
                );
        return new(springClass, reason, check, drawing);
    }

    // The most strength that a design may require: that of class 1 carbon wire of the same size.
    private static double? StrongestWire(Blank blank, Drawing basis)
    {
        var wire = Library.Standard.Find(
            new(Designation.Words($"Б-1 {CarbonWire.Name}"), blank.Size, basis.Units ?? default, Method.Rtm)
        );
        return (wire.TensileStrength ?? wire.NearStrengths.Thinner ?? wire.NearStrengths.Thicker)?.Value.Lower;
    }

    private static IEnumerable<Check> TooDemanding(Verification verification, double? strongest) =>
        from quantity in verification.Quantities
        where quantity.Key == Requirements.Strength && quantity.Value > strongest
        select AtMost(quantity, strongest, "GOST 9389-75");

    private static Check AtMost(Quantity quantity, double? limit, string source) =>
        Check.Within(quantity.Key, quantity.Value, new(null, limit), quantity.Unit, source, Outcome.Fail);

    private Weighed? BestOf(Drawing basis, IEnumerable<Spring> variants, double? strongest)
    {
        Weighed? best = null;
        foreach (var spring in variants)
        {
            if (Verify(basis with { Spring = spring }) is not { } proposed)
            {
                continue;
            }

            var (stage, broken) = FirstBroken(proposed, strongest);
            var verified = stage > Strength ? WithLoadsAsHeld(proposed) : proposed;
            (stage, broken) = verified == proposed ? (stage, broken) : FirstBroken(verified, strongest);
            if (broken is not null)
            {
                Remember(stage, broken, verified.Drawing);
            }
            else if (Weigh(verified) is var weighed && weighed.IsBetterThan(best))
            {
                best = weighed with { HasWidenedLoad = verified != proposed };
            }

            // Later variants only load the wire more, and can mend no lack but a margin in the hooks or in buckling.
            if (stage <= Strength || best is { Shortfall.HasFullMargin: true })
            {
                break;
            }
        }

        return best;
    }

    private Weighed Weigh(Verified verified)
    {
        var candidate = new Candidate(verified.Drawing, verified.Verification);
        var care = search.IsAlwaysSetUp ? Care.Ordinary : verified.Sizes.CareNeeded();
        return new(candidate, new(verified.Verification.Proof!.Gaps.Count, candidate.Margin, care));
    }

    private Verified? Verify(Drawing drawing)
    {
        var read = Calculator.Read(drawing, library);
        if (!read.IsAccepted)
        {
            // A fault outside the proposed sizes comes from the need, so every proposal will have it.
            Faults =
            [
                .. read.Faults.Where(fault => fault.Field?.StartsWith("spring.", StringComparison.Ordinal) == false),
            ];
            return null;
        }

        HasVerified = true;
        var (verification, tolerances, points) = Calculator.Verify(read.Value);
        return new(drawing, verification, tolerances, new(read.Value, verification, points));
    }

    // A need that gives neither the load's tolerance nor an accuracy group leaves that tolerance to the design. A wider
    // one must not hide a nominal load that is wrong.
    private Verified WithLoadsAsHeld(Verified proposed)
    {
        var drawing = proposed.Drawing;
        var mayWiden = drawing.AccuracyGroup is null && proposed.Verification.Verdict == Verdict.Pass;
        if (!mayWiden || search.WithLoads is null || proposed.Sizes.LoadsAsHeld() is not { } loads)
        {
            return proposed;
        }

        return Verify(drawing with { Spring = search.WithLoads(drawing.Spring!, loads) }) ?? proposed;
    }

    // A design that breaks nothing has passed the last stage.
    private (int Stage, Check? Check) FirstBroken(Verified verified, double? strongest)
    {
        var verification = verified.Verification;
        var checks = verification.Checks.Concat(verified.Tolerances.CountedChecks);
        (int Stage, Check? Check)[] broken =
        [
            .. from check in checks
            where IsBroken(check) || IsUnfitToPress(check, verified.Drawing)
            select (StageOf(check), check),
            .. TooDemanding(verification, strongest).Select(check => (Geometry, check)),
            .. OutOfRoom(verification).Select(check => (Room, check)),
        ];
        return broken is [] ? (Room, null) : broken.MinBy(failure => failure.Stage);
    }

    // By EN 13906 a design keeps its least working length, and can be pressed solid.
    private static bool IsUnfitToPress(Check check, Drawing drawing) =>
        drawing.Method == Method.En13906
        && check is { Key: "minimumLength" or "solidStress" or "workingStress", Outcome: Outcome.Warn };

    // A design may not depend on the wire lot's strength, nor lie where its formulas are inaccurate.
    private bool IsBroken(Check check) =>
        check.Key switch
        {
            "stress" when check.Lacks == Lack.AllowableStress => !search.MayLackStressLimit,
            "stress"
            or "workingStress"
            or "loadTestStress"
            or "hookBending"
            or "hookTorsion"
            or "helixAngle"
            or "workingShare"
            or "tipSlope"
            or "springClass" => check.Outcome is Outcome.Warn or Outcome.Fail,
            FatigueCheck.Key
            or FatigueCheck.HookBending
            or FatigueCheck.HookTorsion when check.Outcome == Outcome.Warn => IsBeyondLimit(check),
            _ => check.Outcome == Outcome.Fail || (check.Lacks is not null && IsBeyondLimit(check)),
        };

    // A handbook's limit does not fail a spring that exists, but no new spring is drawn beyond it.
    private static bool IsBeyondLimit(Check check) =>
        check.Actual is { } actual && !new Limits(check.Lower, check.Upper).Contains(actual);

    private static int StageOf(Check check) =>
        check.Key switch
        {
            "stress" when check.Outcome == Outcome.NotRun => 0,
            "stress" or "workingStress" => Strength,
            FatigueCheck.Key or FatigueCheck.HookBending or FatigueCheck.HookTorsion => Life,
            "coilClash" or "resonance" => Service,
            _ => Geometry,
        };

    private IEnumerable<Check> OutOfRoom(Verification verification) =>
        from limit in search.Room
        where limit.AtMost is not null
        let check = AtMost(verification.Quantities.Keyed(limit.Key)!, limit.AtMost, "need")
        where check.Outcome == Outcome.Fail
        select check;

    private void Remember(int stage, Check check, Drawing drawing)
    {
        var miss = Math.Abs(check.Deviation / check.Limit ?? 0);
        if (nearest is not { } best || stage > best.Stage || (stage == best.Stage && miss < best.Miss))
        {
            nearest = (stage, miss, check, drawing);
        }
    }

    private sealed record Verified(
        Drawing Drawing,
        Verification Verification,
        ToleranceCheck Tolerances,
        OrdinarySizes Sizes
    );
}
