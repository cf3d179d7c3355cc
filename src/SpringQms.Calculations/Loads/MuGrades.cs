using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Loads;

/// <summary>The grades within each class of spring (MU table 2).</summary>
internal static class MuGrades
{
    public const string Source = "MU table 2";
    public const double ThinnestHardenedWire = 3;

    private static readonly string[] Common = ["60С2А", "65С2ВА"];

    // A grade is made either of a class of carbon wire or of hardened steels, for which it has a fixed stress in
    // kgf/mm².
    private static readonly Row[] Rows =
    [
        new(SpringClass.I, 1, new(2.24, 85), new(1, 5), WireClass: 1),
        new(SpringClass.I, 2, new(0.56, 60), new(0.56, 5), WireClass: 2),
        new(SpringClass.I, 3, new(45, 170), new(5.5, 10), Steels: [.. Common, "70С3А", "51ХФА"], Stress: 56),
        new(SpringClass.I, 4, new(280, 500), new(14, 14), Steels: [.. Common, "70С3А", "51ХФА"], Stress: 48),
        new(SpringClass.II, 1, new(0.6, 100), new(0.4, 5), WireClass: 1),
        new(SpringClass.II, 2, new(3.75, 20), new(1.2, 2.5), WireClass: 2),
        new(SpringClass.II, 3, new(23.6, 500), new(3, 12), Steels: [.. Common, "65Г", "51ХФА"], Stress: 96),
        new(
            SpringClass.II,
            4,
            new(450, 6000),
            new(14, 50),
            Steels: [.. Common, "60С2", "70С3А", "65Г", "51ХФА"],
            Stress: 80
        ),
        new(SpringClass.III, 1, new(12.5, 60), new(1.4, 2.5), WireClass: 1),
        new(SpringClass.III, 2, new(31.5, 1000), new(3, 12), Steels: Common, Stress: 135),
        new(SpringClass.III, 3, new(600, 2000), new(14, 25), Steels: [.. Common, "70С3А"], Stress: 105),
    ];

    /// <summary>
    /// The fixed stress of steel hardened after coiling at this wire size, or else at the nearest sizes.
    /// </summary>
    public static (Figure? Own, Neighbours Near) FixedStress(
        MaterialProperties material,
        Conditions conditions,
        bool isCompression
    )
    {
        if (material is not { Stock.Family: Family.HardenedSteel, WireDiameter: { } wire })
        {
            return (null, Neighbours.None);
        }

        var rows = HardenedRows(material.Stock.Name, conditions.Class, isCompression);
        if (StressAt(wire) is { } own)
        {
            return (own, Neighbours.None);
        }

        var ends = rows.SelectMany(row => new[] { row.Wire.Lower, row.Wire.Upper }).OfType<double>();
        return (null, Neighbours.Of(wire, ends, StressAt));

        Figure? StressAt(double size) =>
            Figure.Kgf(Array.Find(rows, row => row.Wire.Contains(size))?.Stress, conditions.Units, Source);
    }

    /// <summary>Names the spring's grade, and warns if its highest force is outside that grade's.</summary>
    public static void Grade(
        this Worksheet sheet,
        MaterialProperties material,
        Conditions conditions,
        double highestForce,
        bool isCompression,
        bool isStranded
    )
    {
        if (conditions.Method != Method.Rtm)
        {
            return;
        }

        // Carbon wire of the third class is three-strand only.
        var row = Find(material, conditions.Class);
        if (row is null || !row.Covers(isCompression) || isStranded != row is { Class: SpringClass.III, Grade: 1 })
        {
            sheet.NotRun(
                "grade",
                Unit.Force,
                Source,
                Translate("The MU's table has no grade for this class, material and wire diameter.")
            );
            return;
        }

        var perKgf = Unit.Force.Convert(1, UnitSystem.Kgf, sheet.Units);
        sheet.Given("gradeNumber", "№", row.Grade, Unit.Ratio, Source);
        sheet.Advise("grade", highestForce, new(row.Kgf.Lower * perKgf, row.Kgf.Upper * perKgf), Unit.Force, Source);
    }

    /// <summary>The hardness after heat treatment, HRC; null where the table has no row for this steel.</summary>
    public static Limits? Hardness(string steel, SpringClass springClass, double wire, bool isCompression) =>
        Array.Find(HardenedRows(steel, springClass, isCompression), row => row.Wire.Contains(wire)) switch
        {
            null => null,
            { Class: SpringClass.III, Grade: 2 } => new Limits(54.5, 58),
            { Class: SpringClass.III } => new Limits(51.5, 56),
            { Grade: 4 } => new Limits(44, 51.5),
            _ when steel == "51ХФА" => new Limits(45.5, 51.5),
            _ => new Limits(47.5, 53.5),
        };

    private static Row[] HardenedRows(string steel, SpringClass springClass, bool isCompression) =>
        Array.FindAll(Rows, row =>
            row.Class == springClass && row.Covers(isCompression) && row.Steels?.Contains(steel) == true
        );

    private static Row? Find(MaterialProperties material, SpringClass springClass) =>
        Array.Find(Rows, row =>
            row.Class == springClass
            && material.WireDiameter is { } wire
            && row.Wire.Contains(wire)
            && (row.Steels?.Contains(material.Stock.Name) ?? row.WireClass == material.Stock.WireClass)
        );

    private sealed record Row(
        SpringClass Class,
        int Grade,
        Limits Kgf,
        Limits Wire,
        int? WireClass = null,
        string[]? Steels = null,
        double? Stress = null
    )
    {
        /// <summary>The fourth grade and the third class are of compression springs only.</summary>
        public bool Covers(bool isCompression) => isCompression || (Grade != 4 && Class != SpringClass.III);
    }
}
