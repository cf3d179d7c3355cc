using Marten;
using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Store;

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
) : IFolded<CatalogueItem>
{
    public static string IdOfMaterial(string name) => $"material/{Identifier.Fold(name)}";

    public static string IdOfMachine(string model) => $"machine/{Identifier.Fold(model)}";

    public static CatalogueItem? Fold(CatalogueItem? state, Entry entry) =>
        entry switch
        {
            MaterialDefined defined => new(entry.Stamp.Stream, defined.Material, null, IsRetired: false, entry.Stamp),
            MachineDefined defined => new(entry.Stamp.Stream, null, defined.Machine, IsRetired: false, entry.Stamp),
            CatalogueItemRetired when state is not null => state with { IsRetired = true, Updated = entry.Stamp },
            _ => state,
        };
}

/// <summary>An event of a material's or a machine's stream.</summary>
public abstract record CatalogueEntry : Entry;

/// <summary>A plant's material was added, or its figures replaced.</summary>
/// <param name="Material">All its figures from then on.</param>
[StoredAs("MaterialDefined")]
public sealed record MaterialDefined(PlantMaterial Material) : CatalogueEntry;

/// <summary>A plant's machine was added, or its data replaced.</summary>
/// <param name="Machine">All its data from then on.</param>
[StoredAs("MachineDefined")]
public sealed record MachineDefined(PlantMachine Machine) : CatalogueEntry;

/// <summary>A material or a machine was taken out of use.</summary>
/// <param name="Reason">Why.</param>
[StoredAs("CatalogueItemRetired")]
public sealed record CatalogueItemRetired(string Reason) : CatalogueEntry;

public static class CatalogueQueries
{
    public static Task<IReadOnlyList<CatalogueItem>> CatalogueAsync(
        this IQuerySession session,
        CancellationToken cancellation
    ) => session.Query<CatalogueItem>().OrderBy(item => item.Id).ToListAsync(cancellation);

    /// <summary>The library with the plant's materials and machines that are in use.</summary>
    public static async Task<Library> LibraryAsync(this IQuerySession session, CancellationToken cancellation)
    {
        var items = (await session.CatalogueAsync(cancellation)).Where(item => !item.IsRetired).ToList();
        return new()
        {
            Materials = [.. items.Select(item => item.Material).OfType<PlantMaterial>()],
            Machines = [.. items.Select(item => item.Machine).OfType<PlantMachine>()],
        };
    }
}
