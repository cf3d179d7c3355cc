using SpringQms.Quality.Traceability;

namespace SpringQms.Quality.Equipment;

/// <summary>
/// Withdraws a check of equipment that was a wrong entry. The doubt that a failed one cast ends, and work for which
/// only a passed one vouched comes into doubt.
/// </summary>
/// <param name="Name">The equipment's name.</param>
/// <param name="EntryVersion">The check's version in the equipment's history.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawEquipmentCheck(string Name, int EntryVersion, string Reason) : StreamCommand<EquipmentItem>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Operating;

    internal override Task<Result<EquipmentItem>> HandleAsync(CommandContext context) =>
        context.WriteToAsync<EquipmentItem>(EquipmentItem.IdOf(Name), Version, item => Decide(item, context.Actor));

    internal EventsOrFaults Decide(EquipmentItem? item, Actor actor)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        if (item is null)
        {
            faults.Add(EquipmentItem.NotFound(Name));
            return faults;
        }

        faults.AddRange(Obstacles(item, actor));
        return faults.OrElse(new EquipmentCheckWithdrawn(item.Name, EntryVersion, Reason));
    }

    private IEnumerable<Fault> Obstacles(EquipmentItem item, Actor actor) =>
        item.StandingChecks.FirstOrDefault(one => one.Stamp.Version == EntryVersion) is { } wrong
            ? CheckWithdrawalRule.Obstacles(wrong, actor)
            :
            [
                Refusals.NoSuchEntry(
                    Translate($"entry {EntryVersion} is not a check of this equipment, or has been withdrawn")
                ),
            ];
}
