namespace SpringQms.Quality.Nonconformances;

/// <summary>Where a nonconformance came from.</summary>
public enum CauseCategory
{
    /// <summary>The drawing.</summary>
    Drawing,

    /// <summary>The wire or strip.</summary>
    Material,

    /// <summary>The machine.</summary>
    Machine,

    /// <summary>The mandrel or other tooling, or the set-up.</summary>
    Tooling,

    /// <summary>Heat treatment.</summary>
    HeatTreatment,

    /// <summary>The gauge, or the way of measuring.</summary>
    Measurement,

    /// <summary>A person's mistake.</summary>
    Operator,

    /// <summary>Something else.</summary>
    Other,
}

/// <summary>What is done with some of the springs.</summary>
/// <param name="Decision">What.</param>
/// <param name="Quantity">With how many.</param>
public sealed record Disposition(Decision Decision, int Quantity);

/// <summary>The springs of a report were disposed of. It replaces any earlier disposition.</summary>
/// <param name="Quantity">The springs affected, from then on.</param>
/// <param name="Dispositions">What is done with them.</param>
/// <param name="LotVersion">The lot's version at the time.</param>
[StoredAs("SpringsDisposed")]
public sealed record SpringsDisposed(int Quantity, IReadOnlyList<Disposition> Dispositions, int? LotVersion)
    : ReportEntry
{
    /// <summary>Who accepted springs as they are, if that was in an earlier step.</summary>
    public string? ConcededBy { get; init; }

    /// <summary>That person's job title at that step, if they had one.</summary>
    public string? ConcededAs { get; init; }
}

/// <summary>An approver agreed that a report's springs are dealt with. It no longer holds its lot.</summary>
/// <param name="Reason">Why the lot need not wait for the corrective actions.</param>
[StoredAs("SpringsSettled")]
public sealed record SpringsSettled(string Reason) : ReportEntry;

/// <summary>A report's cause was found. It replaces any earlier one.</summary>
/// <param name="Category">Where it came from.</param>
/// <param name="Description">What happened.</param>
[StoredAs("CauseFound")]
public sealed record CauseFound(CauseCategory Category, string Description) : ReportEntry;

/// <summary>What an action of a complaint is for.</summary>
public enum ActionAim
{
    /// <summary>It removes the cause of occurrence.</summary>
    Occurrence,

    /// <summary>It removes the cause of escape, so that the fault would be found.</summary>
    Escape,

    /// <summary>It keeps the same causes from like parts.</summary>
    Prevention,
}

/// <summary>An event of a complaint's stream: one of its own, or a report's event of a corrective action.</summary>
internal interface IInvestigationEntry;

/// <summary>A corrective action was assigned.</summary>
/// <param name="Action">Its number within the report or the complaint, from 1.</param>
/// <param name="Description">What is to be done.</param>
/// <param name="Owner">The user who is to do it.</param>
/// <param name="DueOn">By when.</param>
[StoredAs("ActionAssigned")]
public sealed record ActionAssigned(int Action, string Description, string Owner, DateOnly DueOn)
    : ReportEntry,
        IInvestigationEntry
{
    /// <summary>In a complaint, what it is for; null in a report.</summary>
    public ActionAim? Aim { get; init; }
}

/// <summary>A corrective action was completed.</summary>
/// <param name="Action">Its number within the report or the complaint.</param>
/// <param name="Result">What was done.</param>
[StoredAs("ActionCompleted")]
public sealed record ActionCompleted(int Action, string Result) : ReportEntry, IInvestigationEntry;

/// <summary>A completed action was checked for whether it worked.</summary>
/// <param name="Action">Its number within the report or the complaint.</param>
/// <param name="IsEffective">Whether it worked.</param>
/// <param name="Result">What shows it.</param>
[StoredAs("ActionVerified")]
public sealed record ActionVerified(int Action, bool IsEffective, string Result) : ReportEntry, IInvestigationEntry;

/// <summary>An action's latest step no longer counts: its check, its completion or its assignment.</summary>
/// <param name="Action">The action's number.</param>
/// <param name="EntryVersion">The step's version.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("ActionStepWithdrawn")]
public sealed record ActionStepWithdrawn(int Action, int EntryVersion, string Reason)
    : ReportEntry,
        IWithdrawal,
        IInvestigationEntry;

/// <summary>A corrective action.</summary>
/// <param name="Assignment">What, who and by when.</param>
/// <param name="Completion">What was done; null while it is open.</param>
public sealed record CorrectiveAction(ActionAssigned Assignment, ActionCompleted? Completion = null)
{
    /// <summary>Whether it worked; null until that has been checked.</summary>
    public ActionVerified? Verification { get; init; }
}
