using SpringQms.Calculations.Results;
using SpringQms.Quality.Recall;

namespace SpringQms.Quality.Lots;

/// <summary>The actual value of one setting of an operation, such as the furnace's temperature.</summary>
/// <param name="Key">The setting's key.</param>
/// <param name="Value">Its actual value.</param>
public sealed record ActualValue(string Key, double Value);

/// <summary>An operation of the lot's route was done.</summary>
/// <param name="Operation">The operation's number.</param>
/// <param name="Quantity">On how many springs.</param>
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
) : LotEntry
{
    /// <summary>When it was done, if that was before it was recorded.</summary>
    public DateTimeOffset? DoneAt { get; init; }

    /// <summary>The operator's remark.</summary>
    public string? Note { get; init; }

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
}

/// <summary>A wrong record of an operation no longer counts. A report that it raised stays open.</summary>
/// <param name="EntryVersion">The record's version.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("OperationWithdrawn")]
public sealed record OperationWithdrawn(int EntryVersion, string Reason) : LotEntry, IWithdrawal;
