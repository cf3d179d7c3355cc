namespace SpringQms.Quality.Equipment;

/// <summary>
/// Corrects the details of a piece of equipment, or takes it out of use. Its recorded checks, and the doubt that a
/// failed one casts, stay.
/// </summary>
/// <param name="Name">The equipment's name.</param>
/// <param name="Details">All of them, in place of those stated before.</param>
/// <param name="Reason">Why.</param>
public sealed record AmendEquipment(string Name, EquipmentDetails Details, string Reason) : StreamCommand<EquipmentItem>
{
    /// <summary>Whether it is out of use from now on. If this is left out, it stays as it is.</summary>
    public bool? IsRetired { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Operating;

    internal override Task<Result<EquipmentItem>> HandleAsync(CommandContext context) =>
        context.WriteToAsync<EquipmentItem>(EquipmentItem.IdOf(Name), Version, Decide);

    internal EventsOrFaults Decide(EquipmentItem? item)
    {
        var faults = new FaultList();
        Details.Validate(faults);
        faults.Reason(Reason);
        if (item is null)
        {
            faults.Add(EquipmentItem.NotFound(Name));
            return faults;
        }

        return faults.OrElse(new EquipmentAmended(Details.Trimmed(), IsRetired ?? item.IsRetired, Reason));
    }
}
