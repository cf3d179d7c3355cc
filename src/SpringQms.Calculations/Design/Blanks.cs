using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Design;

/// <summary>The materials and stock sizes that a search tries.</summary>
internal static class Blanks
{
    private const int MaxStockSizes = 100;
    private const double ThickestDrawnWire = 10;

    // OST 5.4.2: above the carbon wires its graphs are of 51ХФА.
    private static readonly Limits OstAlloyWire = new(5.5, 8);

    public static List<Blank> For(Need need, Search? search, Conditions conditions, FieldReader fields, Library library)
    {
        double[] chosen =
        [
            .. fields
                .AtMost("stockSizes", need.StockSizes, MaxStockSizes)
                .Where((size, index) => fields.Faults.Number($"stockSizes[{index}]", size))
                .Distinct(),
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
        var sizes = chosen is not []
            ? chosen
            : search.Thicknesses ?? (bought is [_, ..] ? bought : CarbonWire.Diameters.Union(Series.ThickWires));
        return
        [
            .. from size in sizes
            from material in need.Material is { } given ? [given] : Usual(size, conditions)
            let properties = new MaterialReader(
                material,
                new([], ""),
                library,
                conditions.Units,
                conditions.Method
            ).Resolve(search.Modulus, isWire ? size : null, isWire ? null : size)
            where properties is not null && (properties.Stock.NamedDiameter ?? size) == size
            from drawn in Drawn(size, properties)
            select new Blank(material, properties, size, conditions.Method, conditions.Class)
            {
                Drawn = drawn,
                IsCoiledHot = new Drawing { Material = material }.IsCoiledHot(size),
            },
        ];
    }

    // Where the supplier's tolerance is not known, a drawing may ask for one. It asks for that of ordinary carbon wire.
    private static IEnumerable<Size> Drawn(double size, MaterialProperties material)
    {
        yield return size;
        if (material is { WireDiameter: <= ThickestDrawnWire, Stock: { Wire: null, NearWires.Thicker: null } })
        {
            var ordinary = Library.Standard.Find(new(Designation.Words(CarbonWire.Name), size, default, default));
            var tolerance = (ordinary.Wire ?? ordinary.NearWires.Thicker ?? ordinary.NearWires.Thinner)
                ?.Value
                .Tolerance;
            yield return new SizeValue(size, tolerance).ToSize(digits: 15);
        }
    }

    private static IEnumerable<Material> Usual(double wire, Conditions conditions) =>
        conditions.IsEuropean ? European(wire, conditions.Duty) : RussianWires(wire, conditions.Method);

    private static IEnumerable<Material> European(double wire, DutyValues duty)
    {
        string[] names = duty.IsDynamic
            ? ["EN 10270-1 DH", "EN 10270-2 VDSiCr"]
            : ["EN 10270-1 SH", "EN 10270-2 FDSiCr"];
        return from name in names
            where
                Library.Standard.Find(new(Designation.Words(name), wire, default, default)).TensileStrength is not null
            select new Material { Designation = name };
    }

    private static IEnumerable<Material> RussianWires(double wire, Method method)
    {
        var size = Figures.Exact(wire).Ru;
        string[] carbon = CarbonWire.Diameters.Contains(wire)
            ? [$"Б-1-П-{size} {CarbonWire.Name}", $"Б-2-П-{size} {CarbonWire.Name}"]
            : [];
        return carbon
            .Concat(wire >= MuGrades.ThinnestHardenedWire ? [$"60С2А {size}"] : [])
            .Concat(method == Method.Ost && OstAlloyWire.Contains(wire) ? [$"51ХФА {size}"] : [])
            .Select(name => new Material { Designation = $"Проволока {name}" });
    }
}
