namespace SpringQms.Calculations.Materials;

/// <summary>
/// Wires of the ASTM specifications, whose strength is known at two diameters and interpolated between them on log d.
/// </summary>
internal static class AstmWires
{
    private const string Source = "ASTM (ODOP)";
    private const double Thinnest = 0.254;
    private const double Thickest = 10.16;

    private static readonly (string[] Spellings, string[] Cells)[] All = Table.Read("astm-wires.tsv", cells =>
        (Array.ConvertAll(cells[0].Split('|'), Designation.Words), cells)
    );

    public static IEnumerable<string> Names => All.Select(wire => NameIn(wire.Cells));

    public static double[] Diameters => [Thinnest, Thickest];

    public static Stock? Find(MaterialQuery query)
    {
        if (
            Array.Find(All, wire => wire.Spellings.Any(spelling => Designation.Names(query.Words, spelling))).Cells
            is not { } cells
        )
        {
            return null;
        }

        return new(NameIn(cells), Enum.Parse<Family>(cells[1]))
        {
            Density = new(new(Table.Number(cells[2])), Source),
            ElasticModulus = InUnits(Table.Number(cells[3])),
            ShearModulus = InUnits(Table.Number(cells[4])),
            TensileStrength = query.Wire is { } size and >= Thinnest and <= Thickest ? StrengthAt(size) : null,
            NearStrengths = Neighbours.Of(query.Wire, Diameters, StrengthAt),
        };

        Figure? StrengthAt(double wire) =>
            InUnits(
                double.Lerp(
                    Table.Number(cells[5]),
                    Table.Number(cells[6]),
                    Math.Log(wire / Thinnest) / Math.Log(Thickest / Thinnest)
                )
            );

        Figure? InUnits(double megapascals) => Figure.Stress(new(megapascals), UnitSystem.Newton, query.Units, Source);
    }

    private static string NameIn(string[] cells) => cells[0].Split('|')[0];
}
