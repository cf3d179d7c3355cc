using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Notation;

namespace SpringQms.Calculations.Materials;

/// <summary>The steels and bronzes of OST tables 1 and 3 and MU table 2.</summary>
internal static class Grades
{
    public static readonly Figure SteelDensity = new(new(7850), "OST appendix 2, 4.2");

    private static readonly Grade[] All = Table.Read("grades.tsv", cells => new Grade(
        cells[0].Split('|')[0],
        Array.ConvertAll(cells[0].Split('|'), Designation.Words),
        Enum.Parse<Family>(cells[1]),
        Table.Optional(cells[2]),
        Table.Optional(cells[3]),
        new(Table.Optional(cells[4]), Table.Optional(cells[5]), Table.Optional(cells[6]), Table.Optional(cells[7]), Table.Optional(cells[8]), "OST table 1"),
        cells[9]));

    // OST table 3, kgf/mm²: the cells that the available copy prints, and no others.
    private static readonly (string Grade, Limits Diameters, double Strength)[] Strengths =
    [
        ("12Х18Н10Т", new(0.2, 2.2), 180), ("12Х18Н10Т", new(3, 3.5), 175), ("12Х18Н10Т", new(4.5, 4.5), 170), ("12Х18Н10Т", new(5, 5), 165),
        ("12Х18Н10Т", new(6, 6), 160), ("12Х18Н10Т", new(7, 7), 150), ("12Х18Н10Т", new(8, 8), 145),
        ("Бр. КМц3-1", new(0.2, 2.2), 90), ("Бр. КМц3-1", new(2.5, 2.8), 85), ("Бр. КМц3-1", new(5, 5), 83), ("Бр. КМц3-1", new(9, 10), 78),
    ];

    public static IEnumerable<string> Names => All.Select(grade => grade.Name);

    /// <summary>What the methods take for any spring steel.</summary>
    public static Stock Steel(string name, Family family, Enquiry enquiry) => new(name, family)
    {
        ShearModulus = Figure.Kgf(8000, enquiry.Units, enquiry.Method == Method.Ost ? "OST table 1" : "MU table 3"),
        ElasticModulus = enquiry.Method switch
        {
            Method.Rtm => Figure.Kgf(21000, enquiry.Units, "RTM 8.2.2"),
            Method.Ost => Figure.Kgf(20000, enquiry.Units, "OST table 1"),
            _ => Figure.Stress(new(206000), Units.UnitSystem.Newton, enquiry.Units, "GOST 3057"),
        },
        Density = SteelDensity,
    };

    public static Stock? Find(Enquiry enquiry)
    {
        if (Array.Find(All, grade => grade.Spellings.Any(spelling => Designation.Names(enquiry.Words, spelling))) is not { } found)
        {
            return null;
        }

        var strength = Strengths.Where(row => row.Grade == found.Name && enquiry.Wire is { } wire && row.Diameters.Contains(wire))
            .Select(row => (double?)row.Strength);
        var stock = found.Family == Family.HardenedSteel
            ? Steel(found.Name, found.Family, enquiry)
            : new(found.Name, found.Family)
            {
                ShearModulus = Figure.Kgf(found.ShearModulus, enquiry.Units, found.ModulusSource),
                ElasticModulus = Figure.Kgf(found.ElasticModulus, enquiry.Units, found.ModulusSource),
                Density = found.Family == Family.Stainless ? SteelDensity : null,
            };
        return stock with
        {
            Norms = found.Norms is { BendingI: null } ? null : found.Norms,
            TensileStrength = Figure.Kgf(strength.FirstOrDefault(), enquiry.Units, "OST table 3"),
            SteelGroup = found.Name == "51ХФА" ? SteelGroup.ChromeVanadium : null,
        };
    }

    private sealed record Grade(
        string Name, string[] Spellings, Family Family, double? ShearModulus, double? ElasticModulus, OstNorms Norms, string ModulusSource);
}
