using SpringQms.Calculations.Results;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Traceability;

namespace SpringQms.Quality.Lots;

/// <summary>The actual value of one setting of an operation, such as the furnace's temperature.</summary>
/// <param name="Key">The setting's key.</param>
/// <param name="Value">Its actual value.</param>
public sealed record ActualValue(string Key, double Value);

/// <summary>An event that changes which operations a lot's springs have had.</summary>
internal interface IOperationEntry;

/// <summary>An operation of the lot's route was done.</summary>
/// <param name="Operation">The operation's number.</param>
/// <param name="Quantity">The good springs that came out of it.</param>
/// <param name="Equipment">On what.</param>
/// <param name="Charge">In which furnace charge.</param>
/// <param name="Values">The actual value of each of its settings.</param>
/// <param name="Findings">Those that were outside their limits.</param>
[StoredAs("OperationRecorded")]
public sealed record OperationRecorded(
    int Operation,
    int Quantity,
    string Equipment,
    string? Charge,
    IReadOnlyList<ActualValue> Values,
    IReadOnlyList<Check> Findings
) : LotEntry, IOperationEntry, IReachesLots
{
    /// <summary>When it was done, if that was before it was recorded.</summary>
    public DateTimeOffset? DoneAt { get; init; }

    /// <summary>The operator's remark.</summary>
    public string? Note { get; init; }

    /// <summary>The springs that were scrapped in it, besides the good ones.</summary>
    public int? Scrapped { get; init; }

    /// <summary>How many of the good and the scrapped springs were made beyond the lot's plan.</summary>
    public int? Extra { get; init; }

    /// <summary>The place that the springs were taken from, if one was named.</summary>
    public Whereabouts? From { get; init; }

    /// <summary>For a subcontractor's work, the version at which the springs were sent.</summary>
    public int? DispatchVersion { get; init; }

    /// <summary>For a subcontractor's work, the number of their certificate.</summary>
    public string? Certificate { get; init; }

    /// <summary>Among a lot's operations, the stamp of the record's latest correction.</summary>
    public Stamp? Corrected { get; init; }

    string? IReachesLots.TraceKey => Charge is null ? null : Touch.KeyOfCharge(Charge);

    internal Stamp LastEntered => Corrected ?? Stamp;

    internal string[] TraceKeys =>
        Charge is null ? [Touch.KeyOfMachine(Equipment)] : [Touch.KeyOfMachine(Equipment), Touch.KeyOfCharge(Charge)];
}

/// <summary>Operations of the lot's route were left out.</summary>
/// <param name="Operations">Their numbers.</param>
/// <param name="Reason">Why; null if a later operation was recorded without them.</param>
[StoredAs("OperationsSkipped")]
public sealed record OperationsSkipped(IReadOnlyList<int> Operations, string? Reason) : LotEntry
{
    /// <summary>The springs that went without them. Releases before 0.3.0 stored this in the report alone.</summary>
    public int? Quantity { get; init; }

    /// <summary>The version of the later operation's record, if that is what shows them to be left out.</summary>
    public int? RecordVersion { get; init; }
}

/// <summary>A wrong record of an operation no longer counts. A report that it raised stays open.</summary>
/// <param name="EntryVersion">The record's version.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("OperationWithdrawn")]
public sealed record OperationWithdrawn(int EntryVersion, string Reason) : LotEntry, IWithdrawal, IOperationEntry;

/// <summary>Springs were sent to a subcontractor for an operation.</summary>
/// <param name="Operation">The operation's number.</param>
/// <param name="Subcontractor">To whom.</param>
/// <param name="Quantity">How many.</param>
/// <param name="Document">The number of the delivery note.</param>
[StoredAs("SentToSubcontractor")]
public sealed record SentToSubcontractor(int Operation, string Subcontractor, int Quantity, string? Document)
    : LotEntry,
        IOperationEntry;

/// <summary>A wrong entry of springs sent to a subcontractor no longer counts.</summary>
/// <param name="EntryVersion">The entry's version.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("DispatchWithdrawn")]
public sealed record DispatchWithdrawn(int EntryVersion, string Reason) : LotEntry, IWithdrawal;
