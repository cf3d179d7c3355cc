namespace SpringQms.Quality.Parts;

/// <summary>Where a part's latest revision stands.</summary>
public enum PartStatus
{
    /// <summary>Its calculations are under way.</summary>
    Submitted,

    /// <summary>Its calculations passed, and a trial is due.</summary>
    Verified,

    /// <summary>A trial has begun.</summary>
    InTrial,

    /// <summary>Nothing but the approver's signature is missing.</summary>
    ReadyForApproval,

    /// <summary>Its card is signed.</summary>
    Approved,

    /// <summary>
    /// Its calculations or its latest trial failed, or an open report is all that keeps it from approval.
    /// </summary>
    Nonconforming,

    /// <summary>It is no longer made.</summary>
    Obsolete,
}

/// <summary>What moves a part on.</summary>
public enum NextStep
{
    /// <summary>Wait for the calculations.</summary>
    Calculation,

    /// <summary>Revise the drawing: its calculations failed.</summary>
    Revision,

    /// <summary>Coil a trial.</summary>
    TrialCoil,

    /// <summary>Heat-treat the trial.</summary>
    HeatTreatment,

    /// <summary>Load the trial three to five times.</summary>
    LoadTest,

    /// <summary>Have an approver close the open reports.</summary>
    CloseReports,

    /// <summary>Have an approver sign the card.</summary>
    Approval,

    /// <summary>Nothing: it is approved or obsolete.</summary>
    None,
}
