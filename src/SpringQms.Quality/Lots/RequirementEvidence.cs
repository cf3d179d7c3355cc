using SpringQms.Calculations.Results;
using SpringQms.Quality.ControlPlans;

namespace SpringQms.Quality.Lots;

/// <summary>What speaks for one characteristic at one stage of a lot.</summary>
/// <param name="Characteristic">Its key.</param>
/// <param name="Stage">The stage.</param>
/// <param name="Needed">How many springs must be checked.</param>
/// <param name="Checked">How many have been, by readings that are neither withdrawn nor invalid.</param>
/// <param name="Failed">How many have failed. A failure counts even if its reading is withdrawn or invalid.</param>
/// <param name="Accept">The most failures with which the rest are taken as good; null where all are checked.</param>
public sealed record RequirementEvidence(
    string Characteristic,
    InspectionStage Stage,
    int Needed,
    int Checked,
    int Failed,
    int? Accept
)
{
    /// <summary>Whether the sample began again, after rework or sorting. The counts are from then on.</summary>
    public bool IsRepeated { get; init; }

    /// <summary>How many of the checked springs were measured; null where no measured ones are told apart.</summary>
    public int? Measured { get; init; }

    /// <summary>How many springs of the sample must be measured; null if counts will do for all.</summary>
    public int? NeededMeasured { get; init; }

    /// <summary>How many of the checked springs were counted as good or bad; null if none were.</summary>
    public int? Counted { get; init; }

    /// <summary>How many readings do not count because their gauge failed its calibration.</summary>
    public int Void { get; init; }

    /// <summary>How many readings do not count because an operation came after them, or is still to come.</summary>
    public int? Lapsed { get; init; }

    /// <summary>How many readings do not count because their file dates them before the springs were made.</summary>
    public int? Misdated { get; init; }

    /// <summary>Whether the wire's certificate stands in for a reading.</summary>
    public bool IsCertified { get; init; }

    /// <summary>The report by which a second person accepted all the lot's springs as they are.</summary>
    public string? Concession { get; init; }

    /// <summary>The deviation permits without which values of it would have failed; null if it needs none.</summary>
    public IReadOnlyList<string>? Permits { get; init; }

    /// <summary>The earlier document that stands in for readings, in a lot that was carried over.</summary>
    public string? EarlierPaper { get; init; }

    /// <summary>The versions of the inspections that are counted.</summary>
    public IReadOnlyList<int>? Sittings { get; init; }

    /// <summary>The inspections of other lots that are counted, each as stream@version.</summary>
    public IReadOnlyList<string>? InheritedInspections { get; init; }

    /// <summary>True if the plan asks for a report, and an inspection that is counted has none attached.</summary>
    public bool? LacksReport { get; init; }

    /// <summary>Its name, if it is one of the plant's own characteristics.</summary>
    public Text? OwnName { get; init; }

    /// <summary>What the characteristic is called.</summary>
    public Text Name => OwnName ?? Glossary.NameOf(Characteristic);

    /// <summary>How many springs are still to be checked.</summary>
    public int Remaining => IsWaived ? 0 : Math.Max(Needed - Checked, ToMeasure);

    /// <summary>How many springs are still to be measured, where a count will not do.</summary>
    public int ToMeasure => IsWaived ? 0 : Math.Max(0, (NeededMeasured - Measured) ?? 0);

    /// <summary>How many springs a count must be of to complete the sample. The measured ones are among them.</summary>
    public int ToCount => IsWaived || Checked >= Needed ? 0 : Needed - (Counted ?? 0);

    /// <summary>Whether more have failed than the sample allows.</summary>
    public bool IsRejected => Concession is null && Failed > Accept;

    /// <summary>Whether it lets the lot be released.</summary>
    public bool IsMet => Remaining == 0 && !IsRejected && LacksReport != true;

    private bool IsWaived => IsCertified || (Concession ?? EarlierPaper) is not null;
}
