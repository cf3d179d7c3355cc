using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Catalogue;

/// <summary>
/// Adds a material of the plant's own, or replaces the figures of the one of that name. Revisions already submitted
/// keep theirs.
/// </summary>
/// <param name="Material">All its figures.</param>
public sealed record DefineMaterial(PlantMaterial Material) : StreamCommand<CatalogueItem>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Engineering;

    internal override string StreamKey => CatalogueItem.IdOfMaterial(Material.Name ?? "");

    internal override Entry Decide(CatalogueItem? state, CommandContext request)
    {
        Material.Validate(request.Faults, "material");
        return new MaterialDefined(Material);
    }
}

/// <summary>Adds a coiling machine of the plant's own, or replaces the data of the one of that model.</summary>
/// <param name="Machine">All its data.</param>
public sealed record DefineMachine(PlantMachine Machine) : StreamCommand<CatalogueItem>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Engineering;

    internal override string StreamKey => CatalogueItem.IdOfMachine(Machine.Model ?? "");

    internal override Entry Decide(CatalogueItem? state, CommandContext request)
    {
        Machine.Validate(request.Faults, "machine");
        return new MachineDefined(Machine);
    }
}

/// <summary>Takes a material or a machine out of use. Defining it again brings it back.</summary>
/// <param name="Id">Its id in the catalogue.</param>
/// <param name="Reason">Why.</param>
public sealed record RetireCatalogueItem(string Id, string Reason) : StreamCommand<CatalogueItem>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Engineering;

    internal override string StreamKey
    {
        get
        {
            if (Id.Split('/', 2) is ["machine", var model])
            {
                return CatalogueItem.IdOfMachine(model);
            }

            return CatalogueItem.IdOfMaterial(Id.Split('/', 2)[^1]);
        }
    }

    internal override Entry Decide(CatalogueItem? state, CommandContext request)
    {
        request.Faults.Reason(Reason);
        if (state is not { IsRetired: false })
        {
            request.Faults.Add(
                Refusals.NotFound("id", Translate("item in use with the id", context: "what was not found"), Id)
            );
        }

        return new CatalogueItemRetired(Reason);
    }
}
