using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Cards;

/// <summary>What the card of a part that the plant already makes rests on, in place of a trial.</summary>
/// <param name="Approval">The document by which the part was approved earlier.</param>
/// <param name="Reason">Why that approval stands.</param>
/// <param name="Risk">What the calculation held against the part when it was adopted.</param>
public sealed record Adoption(string Approval, string Reason, AdoptionRisk Risk)
{
    /// <summary>Why this part is adopted although its calculation concludes UNFIT; otherwise null.</summary>
    public string? OwnReason { get; init; }

    /// <summary>The scan of the earlier approval, if it was signed with one. It is among the part's files.</summary>
    public StoredFile? Scan { get; init; }

    /// <summary>The settings with which the plant makes the part, if they were recorded.</summary>
    public KnownSettings? Settings { get; init; }
}

/// <summary>The worst that the calculation says of an adopted part, from the gravest down.</summary>
public enum RiskLevel
{
    /// <summary>A check of the verification failed.</summary>
    FailedCheck,

    /// <summary>No spring can meet the drawing's tolerances.</summary>
    InfeasibleTolerances,

    /// <summary>A check that matters could not be made.</summary>
    Unproven,

    /// <summary>A check gave a warning.</summary>
    Warning,

    /// <summary>Every check passed.</summary>
    None,
}

/// <summary>What adopted parts are ranked by, in this order.</summary>
/// <param name="Level">The worst that the calculation says.</param>
/// <param name="SpringClass">The class by endurance. Class I must last longest, and so comes first.</param>
/// <param name="Excess">The largest share of its limit by which a check misses that limit.</param>
/// <param name="OpenChecks">The number of checks that could not be made.</param>
public sealed record AdoptionRisk(RiskLevel Level, SpringClass? SpringClass, double Excess, int OpenChecks)
{
    internal static AdoptionRisk Of(Drawing drawing, Assessment assessment)
    {
        Check[] checks = [.. assessment.Verification.Checks, .. assessment.ToleranceCheck.CountedChecks];
        var gravest = checks.Failures() is [_, ..] failed ? failed : checks.Where(IsWarning);
        var excess = gravest.Select(ExcessOf).DefaultIfEmpty().Max();
        var gaps = assessment.Verification.Proof!.Gaps;
        return new(LevelOf(assessment, checks), drawing.SpringClass, excess, gaps.Count);
    }

    /// <summary>A warning that lacks a figure is counted among the checks that could not be made.</summary>
    internal static bool IsWarning(Check check) => check is { Outcome: Outcome.Warn, Lacks: null };

    private static double ExcessOf(Check check) =>
        check is { Deviation: { } deviation, Limit: { } limit and not 0 } ? Math.Abs(deviation / limit) : 0;

    private static RiskLevel LevelOf(Assessment assessment, Check[] checks) =>
        assessment switch
        {
            { Verification.Verdict: Verdict.Fail } => RiskLevel.FailedCheck,
            { ToleranceCheck.HasFailed: true } => RiskLevel.InfeasibleTolerances,
            { Conclusion: Conclusion.Unproven } => RiskLevel.Unproven,
            _ => checks.Any(IsWarning) ? RiskLevel.Warning : RiskLevel.None,
        };
}

/// <summary>The name of an adopted part's earlier approval was corrected. The signed card keeps its text.</summary>
/// <param name="Revision">The revision of the card in force.</param>
/// <param name="WrongApproval">The name that was wrong.</param>
/// <param name="Approval">The right name.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("AdoptionCorrected")]
public sealed record AdoptionCorrected(int Revision, string WrongApproval, string Approval, string Reason) : PartEntry;

/// <summary>A card that was based on a mistaken adoption is invalid. It stays in the history.</summary>
/// <param name="Revision">The card's revision.</param>
/// <param name="EntryVersion">The version of the event that signed the card.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("AdoptionWithdrawn")]
public sealed record AdoptionWithdrawn(int Revision, int EntryVersion, string Reason) : PartEntry, IWithdrawal;
