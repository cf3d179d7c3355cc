using SpringQms.Calculations.Results;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Nonconformances;

/// <summary>The step that raised a report.</summary>
public enum ReportOrigin
{
    /// <summary>The drawing's verification.</summary>
    Verification,

    /// <summary>The tolerance check.</summary>
    ToleranceCheck,

    /// <summary>The samples after heat treatment.</summary>
    HeatTreatment,

    /// <summary>The samples after the load test.</summary>
    LoadTest,

    /// <summary>A lot's inspection.</summary>
    Inspection,

    /// <summary>The certificate of a lot's wire.</summary>
    WireCertificate,

    /// <summary>A person's own finding.</summary>
    Person,

    /// <summary>The failed calibration of a gauge that measured the lot.</summary>
    Calibration,

    /// <summary>An operation of the lot's route, done outside its limits or left out.</summary>
    Operation,

    /// <summary>The rejection of the lot's wire, or a report on that wire.</summary>
    WireRejection,

    /// <summary>Springs that came back from a customer.</summary>
    Return,

    /// <summary>The part was made obsolete.</summary>
    ObsoletePart,

    /// <summary>A correction or a late entry, after which the record no longer proves a shipment.</summary>
    Correction,

    /// <summary>The adoption that the lot's card rested on was withdrawn.</summary>
    WithdrawnCard,

    /// <summary>The failure of a periodic test that covers the lot, or the withdrawal of its pass.</summary>
    PeriodicTest,

    /// <summary>A customer's complaint or a claim on a supplier, or the containment of either.</summary>
    Complaint,

    /// <summary>A deviation permit no longer allows the lot's readings, or one of its shipments.</summary>
    Permit,
}

/// <summary>What is done about a nonconformance. No decision turns a failed check into a passed one.</summary>
public enum Decision
{
    /// <summary>Rework the springs, or coil them again with other settings.</summary>
    Rework,

    /// <summary>Use the springs as they are.</summary>
    UseAsIs,

    /// <summary>Scrap the springs.</summary>
    Scrap,

    /// <summary>Return the material to its supplier.</summary>
    ReturnToSupplier,

    /// <summary>Change the drawing.</summary>
    ChangeDrawing,

    /// <summary>Nothing: the entry was wrong, not the springs.</summary>
    RecordingError,

    /// <summary>
    /// Inspect the lot again. Only where nothing is known to have failed, as after a failed calibration.
    /// </summary>
    Reinspect,
}

/// <summary>An event of a nonconformance report's stream.</summary>
public abstract record ReportEntry : Entry;

/// <summary>A report was opened.</summary>
/// <param name="Number">Its number.</param>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Revision">The part's revision.</param>
/// <param name="Origin">The step that raised it.</param>
/// <param name="Findings">The failed checks.</param>
/// <param name="RaisedBy">Who raised it, or whose entry led the system to.</param>
[StoredAs("ReportOpened")]
public sealed record ReportOpened(
    string Number,
    string PartNumber,
    int Revision,
    ReportOrigin Origin,
    IReadOnlyList<Check> Findings,
    string RaisedBy
) : ReportEntry
{
    /// <summary>What a person found.</summary>
    public string? Description { get; init; }

    /// <summary>The lot that it holds.</summary>
    public string? Lot { get; init; }

    /// <summary>The springs affected.</summary>
    public int? Quantity { get; init; }

    /// <summary>What it is about, where no check failed: characteristics, or "wire".</summary>
    public IReadOnlyList<string>? Characteristics { get; init; }

    /// <summary>The gauge that failed its calibration.</summary>
    public string? Gauge { get; init; }

    /// <summary>The lot of wire that it is about; null for all the lot's wire, or if it is not about wire.</summary>
    public string? WireLot { get; init; }

    /// <summary>True if an approver's rejection of the lot's wire raised it; otherwise null.</summary>
    public bool? FollowsRejection { get; init; }

    /// <summary>The place of the springs that it is about, if a person named one.</summary>
    public Whereabouts? Place { get; init; }

    /// <summary>The event that found the failure, as stream@version; null if a person raised the report.</summary>
    public string? Source { get; init; }

    /// <summary>The records of the operations that failed, each as stream@version.</summary>
    public IReadOnlyList<string>? Records { get; init; }

    /// <summary>The numbers of the operations that were left out.</summary>
    public IReadOnlyList<int>? Operations { get; init; }

    /// <summary>For springs that were split off under a hold, the report that held them in their parent lot.</summary>
    public string? Continues { get; init; }

    /// <summary>The number of the complaint that raised it.</summary>
    public string? Complaint { get; init; }
}

/// <summary>A report was closed.</summary>
/// <param name="Decision">What is done about it; null if the springs were disposed of by quantity.</param>
/// <param name="Reason">Why.</param>
[StoredAs("ReportClosed")]
public sealed record ReportClosed(Decision? Decision, string Reason) : ReportEntry;

/// <summary>A report was opened against the part.</summary>
/// <param name="Number">The report's number.</param>
/// <param name="Origin">The step that raised it.</param>
/// <param name="Lot">The lot that it holds.</param>
[StoredAs("NonconformanceRaised")]
public sealed record NonconformanceRaised(string Number, ReportOrigin Origin, string? Lot) : PartEntry;

/// <summary>A report against the part was closed.</summary>
/// <param name="Number">The report's number.</param>
/// <param name="Decision">What is done about it.</param>
/// <param name="Reason">Why.</param>
[StoredAs("NonconformanceClosed")]
public sealed record NonconformanceClosed(string Number, Decision? Decision, string Reason) : PartEntry;
