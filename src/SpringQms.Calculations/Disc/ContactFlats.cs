using static System.Math;

namespace SpringQms.Calculations.Disc;

/// <summary>
/// Contact flats shorten a disc's lever and so stiffen it. The maker thins the disc from its nominal thickness until,
/// at three quarters of its travel, it gives the force of the nominal disc without flats (DIN 2092).
/// </summary>
internal static class ContactFlats
{
    public const string Source = "DIN 2092";

    private const string Formula =
        "√(√(a²/4 + b) − a/2), a = 32·t′²/((l0 − 4·t′ + 3·t)·(5·l0 − 8·t′ + 3·t)), "
        + "b = a·t·(5·(l0 − t)²/32 + t²)/t′³";

    public static readonly Text Requirement = Translate(
        "Machine the contact flats on the upper inner and the lower outer edge."
    );

    // The standard discs are thinned to between 0.936 and 0.957 of their nominal thickness.
    private static readonly Limits UsualReduction = new(0.93, 0.97);

    // The discs of DIN 2093 that have flats: outer diameter, free height, nominal thickness and real thickness.
    private static readonly (double Outer, double FreeHeight, double Nominal, double Real)[] Standard =
    [
        (125, 10.6, 8, 7.5),
        (140, 11.2, 8, 7.5),
        (160, 13.5, 10, 9.4),
        (180, 14, 10, 9.4),
        (200, 16.2, 12, 11.25),
        (225, 17, 12, 11.25),
        (250, 19.6, 14, 13.1),
        (200, 13.6, 8, 7.5),
        (225, 14.5, 8, 7.5),
        (250, 17, 10, 9.4),
        (225, 13.6, 6.5, 6.2),
        (250, 14.8, 7, 6.7),
    ];

    /// <summary>The factor K4.</summary>
    public static double Factor(double real, double nominal, double freeHeight)
    {
        var a = 32 * Square(real) / ((freeHeight - 4 * real + 3 * nominal) * (5 * freeHeight - 8 * real + 3 * nominal));
        var b = a * nominal * (5 * Square(freeHeight - nominal) / 32 + Square(nominal)) / Cube(real);
        return Sqrt(Sqrt(Square(a) / 4 + b) - a / 2);
    }

    /// <summary>The nominal thickness of a standard disc. For any other disc it is reported as missing.</summary>
    public static double? NominalOfStandardDisc(FieldReader fields, double outer, double freeHeight, double thickness)
    {
        var standard = Array.Find(Standard, disc => disc.Outer == outer && disc.FreeHeight == freeHeight);
        if (thickness == standard.Real)
        {
            return standard.Nominal;
        }

        if (thickness == standard.Nominal)
        {
            var nominal = Figures.Exact(standard.Nominal);
            var real = Figures.Exact(standard.Real);
            fields.Contradiction(
                "thickness",
                Translate(
                    $"{nominal} is the nominal thickness of this standard disc; with contact flats it is "
                        + $"thinner, so give {real}"
                )
            );
            return null;
        }

        var cause = Translate("give the thickness that the disc would have without its contact flats");
        fields.Faults.Add(InputCodes.Required, fields.PathOf("nominalThickness"), cause);
        return null;
    }

    public static void DescribeFlats(this Worksheet sheet, DiscStack stack, bool isNominalDrawn)
    {
        var disc = stack.Main.Disc;
        var source = isNominalDrawn ? Figure.FromDrawing : "DIN 2093";
        sheet.Given("nominalThickness", "t", disc.NominalThickness, Unit.Length, source);
        sheet.Add("factorK4", "K4", disc.K4, Unit.Ratio, Formula, Figure.Alone(Source));

        var oddest = stack.Discs.OrderBy(one => UsualReduction.Contains(one.Reduction)).First();
        var note = Translate(
            "The formula for contact flats holds for a disc that is thinned to between 0.93 and 0.97 of its nominal "
                + "thickness, as the standard discs are. Check both thicknesses, or test the force on samples."
        );
        sheet.Doubt("thicknessReduction", oddest.Reduction, UsualReduction, Unit.Ratio, Source, note, Lack.Test);
    }
}
