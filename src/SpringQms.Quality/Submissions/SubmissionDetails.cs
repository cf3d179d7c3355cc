using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Submissions;

/// <summary>What is submitted to a customer for approval.</summary>
public enum SubmissionKind
{
    /// <summary>A first-article report.</summary>
    FirstArticle,

    /// <summary>A PPAP pack, with its part submission warrant.</summary>
    Ppap,
}

/// <summary>Why a part is submitted, as the warrant lists the reasons.</summary>
public enum SubmissionReason
{
    /// <summary>It is the first submission.</summary>
    Initial,

    /// <summary>An engineering change.</summary>
    EngineeringChange,

    /// <summary>Tooling was moved, replaced, repaired or added.</summary>
    Tooling,

    /// <summary>A discrepancy was corrected.</summary>
    Discrepancy,

    /// <summary>The tooling was idle for over a year.</summary>
    IdleTooling,

    /// <summary>An optional design or material.</summary>
    OptionalDesign,

    /// <summary>Another supplier or source of material.</summary>
    OtherSource,

    /// <summary>The process was changed.</summary>
    ProcessChange,

    /// <summary>Another place of manufacture.</summary>
    OtherPlace,

    /// <summary>Something else.</summary>
    Other,
}

/// <summary>A kind of result that goes with a warrant.</summary>
public enum SubmittedResult
{
    /// <summary>Dimensional measurements.</summary>
    Dimensional,

    /// <summary>Material and functional tests.</summary>
    Material,

    /// <summary>Appearance.</summary>
    Appearance,

    /// <summary>The statistics of the process.</summary>
    Statistical,
}

/// <summary>What a plant declares when it submits a part.</summary>
/// <param name="Kind">What is submitted.</param>
/// <param name="On">The day of the submission.</param>
public sealed record SubmissionDetails(SubmissionKind Kind, DateOnly On)
{
    /// <summary>The level of a PPAP submission, from 1 to 5.</summary>
    public int? Level { get; init; }

    /// <summary>Why the part is submitted. A PPAP submission needs at least one.</summary>
    public IReadOnlyList<SubmissionReason>? Reasons { get; init; }

    /// <summary>The kinds of result that go with it.</summary>
    public IReadOnlyList<SubmittedResult>? Results { get; init; }

    /// <summary>The customer's buyer.</summary>
    public string? Buyer { get; init; }

    /// <summary>What the customer uses the part in.</summary>
    public string? Application { get; init; }

    /// <summary>Whether a safety or legal regulation applies to the part.</summary>
    public bool? IsRegulated { get; init; }

    /// <summary>The number of the report on substances of concern, in IMDS or another format.</summary>
    public string? SubstancesReport { get; init; }

    /// <summary>The rate at which the springs were made, such as "4000 in 8 hours".</summary>
    public string? ProductionRate { get; init; }

    /// <summary>Whether the customer's tools are tagged and numbered.</summary>
    public bool? AreToolsTagged { get; init; }

    /// <summary>An explanation for the customer.</summary>
    public string? Comments { get; init; }

    internal FaultList Validate(PlantCalendar calendar)
    {
        var faults = new FaultList();
        if (calendar.IsInFuture(On))
        {
            faults.Add(InputCodes.OutOfRange, "details.on", Translate("must not lie in the future"));
        }

        if (Level is < 1 or > 5 || (Level is null && Kind == SubmissionKind.Ppap))
        {
            faults.Add(
                InputCodes.OutOfRange,
                "details.level",
                Translate("for a PPAP submission, give a level from 1 to 5")
            );
        }

        if (Reasons is null or [] && Kind == SubmissionKind.Ppap)
        {
            faults.Add(
                InputCodes.Required,
                "details.reasons",
                Translate("for a PPAP submission, choose at least one reason")
            );
        }

        faults.Name("details.buyer", Buyer);
        faults.Name("details.application", Application);
        faults.Name("details.substancesReport", SubstancesReport);
        faults.Name("details.productionRate", ProductionRate);
        faults.Reason(Comments, "details.comments", required: false);
        return faults;
    }
}
