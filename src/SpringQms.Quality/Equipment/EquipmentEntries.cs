using SpringQms.Quality.Recall;
using SpringQms.Quality.Traceability;

namespace SpringQms.Quality.Equipment;

/// <summary>An event of the stream of a piece of equipment.</summary>
public abstract record EquipmentEntry : Entry;

/// <summary>A piece of equipment was registered.</summary>
/// <param name="Name">The name that routes and operations use for it.</param>
/// <param name="Details">Its kind and its checks.</param>
[StoredAs("EquipmentRegistered")]
public sealed record EquipmentRegistered(string Name, EquipmentDetails Details) : EquipmentEntry;

/// <summary>The details of a piece of equipment were corrected, or it was taken out of use or back into use.</summary>
/// <param name="Details">All of them from then on.</param>
/// <param name="IsRetired">Whether it is out of use from then on.</param>
/// <param name="Reason">Why.</param>
[StoredAs("EquipmentAmended")]
public sealed record EquipmentAmended(EquipmentDetails Details, bool IsRetired, string Reason) : EquipmentEntry;

/// <summary>A piece of equipment was checked.</summary>
/// <param name="Equipment">The equipment's name.</param>
/// <param name="Check">The check's name.</param>
/// <param name="On">The day of the check.</param>
/// <param name="Passed">Whether the equipment was found fit.</param>
/// <param name="DueOn">If so, the last day for the next such check.</param>
/// <param name="Note">The protocol's number, or what was found.</param>
[StoredAs("EquipmentChecked")]
public sealed record EquipmentChecked(
    string Equipment,
    string Check,
    DateOnly On,
    bool Passed,
    DateOnly? DueOn,
    string? Note
) : EquipmentEntry, IPeriodicCheck, IReachesLots
{
    /// <summary>When the day of the check began in the plant's time zone; null if it is a day of UTC.</summary>
    public DateTimeOffset? DayBegan { get; init; }

    /// <summary>When its due date ends in the plant's time zone; null if that is a day of UTC.</summary>
    public DateTimeOffset? DueDayEnds { get; init; }

    string? IReachesLots.TraceKey => Passed ? null : Touch.KeyOfMachine(Equipment);
}

/// <summary>A check of equipment was a wrong entry, and no longer counts. Both stay in the history.</summary>
/// <param name="Equipment">The equipment's name.</param>
/// <param name="EntryVersion">The check's version in the equipment's history.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("EquipmentCheckWithdrawn")]
public sealed record EquipmentCheckWithdrawn(string Equipment, int EntryVersion, string Reason)
    : EquipmentEntry,
        IWithdrawal,
        IReachesLots
{
    string IReachesLots.TraceKey => Touch.KeyOfMachine(Equipment);
}
