using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Traceability;

namespace SpringQms.Quality.Equipment;

/// <summary>A check of equipment as it was recorded.</summary>
/// <param name="Entry">The event that recorded it.</param>
/// <param name="Withdrawal">Why it no longer counts; null while it stands.</param>
public sealed record EquipmentCheck(EquipmentChecked Entry, EquipmentCheckWithdrawn? Withdrawal = null);

/// <summary>The checks that fell due on a piece of equipment from a moment on.</summary>
/// <param name="Since">When they were named.</param>
/// <param name="Checks">Their names; none while the equipment was out of use.</param>
public sealed record CheckSchedule(DateTimeOffset Since, IReadOnlyList<string> Checks);

/// <summary>A furnace, a coiler, a press or another piece of equipment, with the checks that fall due on it.</summary>
/// <param name="Id">The key of its stream.</param>
/// <param name="Name">The name that routes and operations use for it.</param>
/// <param name="Details">Its kind and the names of its checks.</param>
/// <param name="Updated">The stamp of its last event.</param>
public sealed record EquipmentItem(string Id, string Name, EquipmentDetails Details, Stamp Updated)
    : IFolded<EquipmentItem>,
        IRecord
{
    /// <summary>Whether it is out of use, so that no check falls due on it.</summary>
    public bool IsRetired { get; init; }

    /// <summary>Its recorded checks, in the order of their entry.</summary>
    public IReadOnlyList<EquipmentCheck> Checks { get; init; } = [];

    /// <summary>Which checks fell due on it at which time, oldest first.</summary>
    public IReadOnlyList<CheckSchedule> Schedules { get; init; } = [];

    internal IEnumerable<EquipmentChecked> StandingChecks =>
        Checks.Where(check => check.Withdrawal is null).Select(check => check.Entry);

    public static string IdOf(string name) => $"equipment/{Identifier.Fold(name)}";

    public static EquipmentItem? Fold(EquipmentItem? state, Entry entry) =>
        entry switch
        {
            EquipmentRegistered registered => new(entry.Stamp.Stream, registered.Name, registered.Details, entry.Stamp)
            {
                Schedules = [new(entry.Stamp.At, registered.Details.Checks)],
            },
            _ => state is null ? null : state.Evolve(entry) with { Updated = entry.Stamp },
        };

    internal static Fault NotFound(string name) =>
        Refusals.NotFound("name", Translate("equipment", context: "what was not found"), name);

    /// <summary>The periods whose work is in doubt. A failed check is answered only by a pass of its name.</summary>
    internal IEnumerable<SuspectPeriod> SuspectPeriods() =>
        Checks
            .Select(check => check.Entry.Check)
            .DistinctBy(Identifier.Fold)
            .SelectMany(name => HistoryOf(name).SuspectPeriods());

    /// <summary>The names of the checks that had run out by this moment, or had never been made.</summary>
    internal IEnumerable<string> ChecksOverdueAt(DateTimeOffset moment)
    {
        var schedule = Schedules.LastOrDefault(one => one.Since <= moment);
        return (schedule?.Checks ?? []).Where(name => HistoryOf(name).IsOverdueAt(moment));
    }

    /// <summary>The standing check of this name with the latest day; null if there is none.</summary>
    internal EquipmentChecked? LastCheck(string name) => CheckHistory.LatestOf(StandingChecksNamed(name));

    private IEnumerable<EquipmentChecked> StandingChecksNamed(string name) =>
        StandingChecks.Where(check => EquipmentDetails.AreOneCheck(check.Check, name));

    private CheckHistory HistoryOf(string name)
    {
        var withdrawn =
            from check in Checks
            where check.Withdrawal is not null && EquipmentDetails.AreOneCheck(check.Entry.Check, name)
            select new WithdrawnCheck(check.Entry, check.Withdrawal!.Stamp);
        return new(StandingChecksNamed(name), withdrawn);
    }

    private EquipmentItem Evolve(Entry entry) =>
        entry switch
        {
            EquipmentAmended amended => this with
            {
                Details = amended.Details,
                IsRetired = amended.IsRetired,
                Schedules = [.. Schedules, new(entry.Stamp.At, amended.IsRetired ? [] : amended.Details.Checks)],
            },
            EquipmentChecked done => this with { Checks = [.. Checks, new(done)] },
            EquipmentCheckWithdrawn withdrawn => this with
            {
                Checks = [.. Checks.Select(check => After(withdrawn, check))],
            },
            _ => this,
        };

    private static EquipmentCheck After(EquipmentCheckWithdrawn withdrawn, EquipmentCheck check) =>
        check.Entry.Stamp.Version == withdrawn.EntryVersion ? check with { Withdrawal = withdrawn } : check;
}
