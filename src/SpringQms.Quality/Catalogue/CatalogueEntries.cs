using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Process;

namespace SpringQms.Quality.Catalogue;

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
