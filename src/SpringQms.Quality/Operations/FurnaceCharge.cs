using Marten;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Recall;

namespace SpringQms.Quality.Operations;

/// <summary>
/// What was heated together in a furnace. Each lot in it has the charge in the record of its operation.
/// </summary>
/// <param name="Loads">The springs of each lot in it, in the order of their entry.</param>
public sealed record FurnaceCharge(IReadOnlyList<ChargeLoad> Loads) : ITraceable, IRecord
{
    /// <summary>Its trace key.</summary>
    public string Id => Touch.KeyOfCharge(Number);

    /// <summary>Its number.</summary>
    public string Number => First.Charge!;

    /// <summary>The furnace.</summary>
    public string Equipment => First.Equipment;

    /// <summary>When it was heated.</summary>
    public DateTimeOffset DoneAt => First.DoneAt ?? First.Stamp.At;

    /// <summary>Its values, as they were first recorded or last corrected.</summary>
    public IReadOnlyList<ActualValue> Values => [.. AllValues.DistinctBy(value => value.Key)];

    /// <summary>Whether its lots' records give different values. Then each value is held against every lot.</summary>
    public bool IsDisputed => AllValues.Distinct().Count() > Values.Count;

    /// <summary>
    /// The sum of the versions of its records' latest entries. It changes with every load and correction.
    /// </summary>
    public int Version => Loads.Sum(load => load.Record.LastEntered.Version);

    private OperationRecorded First => Loads[0].Record;

    private IEnumerable<ActualValue> AllValues => Loads.SelectMany(load => load.Record.Values);

    /// <summary>Null if none of the lots has a standing record that names the charge.</summary>
    internal static FurnaceCharge? Among(IEnumerable<Lot> lots, string key)
    {
        var loads = lots.SelectMany(ChargeLoad.Of).Where(load => Touch.KeyOfCharge(load.Record.Charge!) == key);
        return loads.OrderBy(load => load.Record.Stamp.At).ToList() is [_, ..] found ? new(found) : null;
    }
}

public static class ChargeQueries
{
    /// <summary>Null if no lot names the charge.</summary>
    public static Task<FurnaceCharge?> ChargeAsync(
        this IQuerySession session,
        string number,
        CancellationToken cancellation
    ) => session.ChargeByKeyAsync(Touch.KeyOfCharge(number), cancellation);

    internal static async Task<FurnaceCharge?> ChargeByKeyAsync(
        this IQuerySession session,
        string key,
        CancellationToken cancellation
    ) => FurnaceCharge.Among(await session.Query<Lot>().TouchedBy(key).ToListAsync(cancellation), key);

    /// <summary>
    /// Makes the records of one charge, and a failed check of its furnace, take turns. So whichever is stored second
    /// sees the other. Call this before a lot is locked.
    /// </summary>
    internal static async Task LockFurnaceAsync(this UnitOfWork work, string? charge, string? equipment)
    {
        if (charge is not null)
        {
            await work.LockAsync(Touch.KeyOfCharge(charge));
        }

        if (equipment is not null)
        {
            await work.Session.ShareLockAsync(EquipmentItem.IdOf(equipment), work.Cancellation);
        }
    }
}
