using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Recall;

namespace SpringQms.Quality.Catalogue;

/// <summary>A material or a machine of the plant's own.</summary>
/// <param name="Id">The key of its stream.</param>
/// <param name="Material">The material, if it is one.</param>
/// <param name="Machine">The machine, if it is one.</param>
/// <param name="IsRetired">Whether new calculations no longer use it.</param>
/// <param name="Updated">The stamp of its last event.</param>
public sealed record CatalogueItem(
    string Id,
    PlantMaterial? Material,
    PlantMachine? Machine,
    bool IsRetired,
    Stamp Updated
) : IFolded<CatalogueItem>, IRecord
{
    public static string IdOfMaterial(string name) => $"material/{Identifier.Fold(name)}";

    public static string IdOfMachine(string model) => Touch.KeyOfMachine(model);

    public static CatalogueItem? Fold(CatalogueItem? state, Entry entry) =>
        entry switch
        {
            MaterialDefined defined => new(entry.Stamp.Stream, defined.Material, null, IsRetired: false, entry.Stamp),
            MachineDefined defined => new(entry.Stamp.Stream, null, defined.Machine, IsRetired: false, entry.Stamp),
            CatalogueItemRetired when state is not null => state with { IsRetired = true, Updated = entry.Stamp },
            _ => state,
        };
}
