using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Process;

namespace SpringQms.Quality.Catalogue;

/// <summary>
/// Adds a material of the plant's own, or replaces the figures of the one of that name. Revisions already submitted
/// keep theirs.
/// </summary>
/// <param name="Material">All its figures.</param>
public sealed record DefineMaterial(PlantMaterial Material) : StreamCommand<CatalogueItem>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Engineering;

    internal override Task<Result<CatalogueItem>> HandleAsync(CommandContext context) =>
        context.WriteToAsync<CatalogueItem>(CatalogueItem.IdOfMaterial(Material.Name ?? ""), Version, _ => Decide());

    internal EventsOrFaults Decide()
    {
        var faults = new FaultList();
        Material.Validate(faults, "material");
        return faults.OrElse(new MaterialDefined(Material));
    }
}

/// <summary>Adds a coiling machine of the plant's own, or replaces the data of the one of that model.</summary>
/// <param name="Machine">All its data.</param>
public sealed record DefineMachine(PlantMachine Machine) : StreamCommand<CatalogueItem>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Engineering;

    internal override Task<Result<CatalogueItem>> HandleAsync(CommandContext context) =>
        context.WriteToAsync<CatalogueItem>(CatalogueItem.IdOfMachine(Machine.Model ?? ""), Version, _ => Decide());

    internal EventsOrFaults Decide()
    {
        var faults = new FaultList();
        Machine.Validate(faults, "machine");
        return faults.OrElse(new MachineDefined(Machine));
    }
}

/// <summary>Takes a material or a machine out of use. Defining it again brings it back.</summary>
/// <param name="Id">Its id in the catalogue.</param>
/// <param name="Reason">Why.</param>
public sealed record RetireCatalogueItem(string Id, string Reason) : StreamCommand<CatalogueItem>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Engineering;

    private string StreamKey =>
        Id.Split('/', 2) is ["machine", var model]
            ? CatalogueItem.IdOfMachine(model)
            : CatalogueItem.IdOfMaterial(Id.Split('/', 2)[^1]);

    internal override Task<Result<CatalogueItem>> HandleAsync(CommandContext context) =>
        context.WriteToAsync<CatalogueItem>(StreamKey, Version, Decide);

    internal EventsOrFaults Decide(CatalogueItem? item)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        if (item is not { IsRetired: false })
        {
            var wanted = Translate("current catalogue item", context: "what was not found");
            faults.Add(Refusals.NotFound("id", wanted, Id));
        }

        return faults.OrElse(new CatalogueItemRetired(Reason));
    }
}
