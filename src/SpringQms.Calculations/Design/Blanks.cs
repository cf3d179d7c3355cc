using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;

namespace SpringQms.Calculations.Design;

/// <summary>The materials and stock sizes that a search tries.</summary>
internal static class Blanks
{
    private const int MaxStockSizes = 100;

    public static List<Blank> For(Need need, Search? search, Conditions conditions, FieldReader fields, Library library)
    {
        double[] chosen =
        [
            .. fields.AtMost("stockSizes", need.StockSizes, MaxStockSizes).Where(
                (size, index) => fields.Faults.Number($"stockSizes[{index}]", size)).Distinct(),
        ];
        var isWire = search?.Thicknesses is null;
        if (need.Material is null && !isWire)
        {
            fields.Faults.Missing("material");
        }

        if (search is null || fields.Faults.Count > 0 || conditions.Material.Resolve(search.Modulus, null) is null)
        {
            return [];
        }

        var bought = library.PlantMaterialFor(need.Material?.Designation)?.Diameters().ToList();
        var sizes = chosen is not [] ? chosen : search.Thicknesses ?? (bought is [_, ..] ? bought : CarbonWire.Diameters.Union(Series.ThickWires));
        return
        [
            .. from size in sizes
               from material in need.Material is { } given ? [given] : Usual(size)
               let properties = new MaterialReader(material, new([], ""), library, conditions.Units, conditions.Method)
                   .Resolve(search.Modulus, isWire ? size : null)
               where properties is not null && (properties.Stock.NamedDiameter ?? size) == size
               select new Blank(material, properties, size, conditions.Method, conditions.Class),
        ];
    }

    private static IEnumerable<Material> Usual(double wire)
    {
        var size = Figures.Exact(wire).Ru;
        string[] carbon = CarbonWire.Diameters.Contains(wire) ? [$"Б-1-П-{size} {CarbonWire.Name}", $"Б-2-П-{size} {CarbonWire.Name}"] : [];
        return carbon.Concat(wire >= MuGrades.ThinnestHardenedWire ? [$"60С2А {size}"] : []).Select(name => new Material { Designation = $"Проволока {name}" });
    }
}
