using SpringQms.Calculations.Drawings;

namespace SpringQms.Quality.Equipment;

/// <summary>Registers a piece of equipment. Work that was recorded under its name belongs to it.</summary>
/// <param name="Name">The name that routes and operations use for it.</param>
/// <param name="Details">Its kind and its checks.</param>
public sealed record RegisterEquipment(string Name, EquipmentDetails Details) : StreamCommand<EquipmentItem>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Measuring;

    internal override Task<Result<EquipmentItem>> HandleAsync(CommandContext context) =>
        context.WriteToAsync<EquipmentItem>(EquipmentItem.IdOf(Name), Version, Decide);

    internal EventsOrFaults Decide(EquipmentItem? existing)
    {
        var faults = new FaultList();
        Identifier.Validate("name", Name, faults);
        Details.Validate(faults);
        if (existing is not null)
        {
            faults.Add(RuleCodes.AlreadyExists, "name", Translate($"this equipment is registered as {existing.Name}"));
        }

        return faults.OrElse(new EquipmentRegistered(Name.Trim(), Details.Trimmed()));
    }
}
