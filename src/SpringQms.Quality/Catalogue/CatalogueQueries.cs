using Marten;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Process;

namespace SpringQms.Quality.Catalogue;

public static class CatalogueQueries
{
    /// <summary>The plant's materials and machines, read once for the whole transaction.</summary>
    internal static async Task<Library> LibraryAsync(this UnitOfWork work) =>
        work.Library ??= await work.Session.LibraryAsync(work.Cancellation);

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
