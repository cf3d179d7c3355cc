using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Loads;
using static System.Math;

namespace SpringQms.Calculations.Helical;

/// <summary>The helix of a cylindrical spring.</summary>
internal sealed record Coil(WireSection Section, CoilDiameter Diameter, SizeValue ActiveSize)
{
    /// <summary>Below this index the curvature factor no longer gives the stress.</summary>
    public const double SmallestIndex = 3;

    private static readonly Text TooSteep = Translate("The formulas lose accuracy at this helix angle.");

    private static readonly Text HardToCoil = Translate(
        "A spring whose index is outside the advised range is harder to coil to size. Change the coil's "
            + "diameter if there is room."
    );

    public double Mean => Diameter.Mean;

    public static Text TooTight => Translate("The formulas do not hold for so tight a coil.");

    public double Active => ActiveSize.Nominal;

    public double Index => Mean / Section.Radial;

    /// <summary>The pitch of closed coils.</summary>
    public double ClosedPitch => Section.Axial(Mean).Nominal;

    public static double BendingFactor(double index) => (4 * index - 1) / (4 * index - 4); // RTM 4.7

    public static double WahlFactor(double index) => BendingFactor(index) + 0.615 / index; // RTM 4.2

    /// <summary>The angle is in degrees.</summary>
    public static void CheckHelixAngle(Worksheet sheet, double angle, string formula)
    {
        sheet.Add("helixAngle", "α", angle, Unit.Angle, formula, "OST 5.5.2.13");
        sheet.Doubt("helixAngle", angle, Limits.AtMost(12), Unit.Angle, "OST 5.3.2", TooSteep, Lack.Test);
    }

    public double AxialRate(MaterialProperties material) =>
        Section.CoilRate(material.Modulus.Value.Nominal, Section.Sizes, Mean) / Active;

    /// <summary>The helix angle at this pitch, in radians.</summary>
    public double HelixAngle(double pitch) => Atan(pitch / (PI * Mean)); // OST 5.5.2.13

    public void Describe(
        Worksheet sheet,
        MaterialProperties material,
        Conditions conditions,
        HelixTolerances tolerances,
        bool isTorsion
    )
    {
        sheet.Add(material);
        Section.Describe(sheet, material);
        Diameter.Describe(sheet, tolerances.Diameter, Section.Formulas.Radial);
        sheet.GivenAndMeasured("activeCoils", "n", ActiveSize, Unit.Coils);
        sheet.Add("index", "c", Index, Unit.Ratio, $"D/{Section.Formulas.Radial}", Section.Formulas.IndexSource);
        CheckIndex(sheet, conditions, isTorsion);
        if (Limits.Compare(Index, SmallestIndex) < 0)
        {
            sheet.Checks[^1] = sheet.Checks[^1] with { Note = TooTight, Lacks = Lack.Test };
        }
    }

    /// <summary>
    /// Writes the helix angle, the wire's length and the mass. The ends' length is that of hooks or legs.
    /// </summary>
    public void DescribeWire(
        Worksheet sheet,
        MaterialProperties material,
        double pitch,
        double coils,
        string coilsSymbol,
        double? endsLength
    )
    {
        CheckHelixAngle(sheet, double.RadiansToDegrees(HelixAngle(pitch)), "arctg(t/(π·D))");
        if (endsLength is { } ends)
        {
            sheet.Given("endsLength", "Le", ends, Unit.Length);
        }

        var formula = $"π·D·{coilsSymbol}/cos α{(endsLength is null ? "" : " + Le")}";
        var length = PI * Mean * coils / Cos(HelixAngle(pitch)) + (endsLength ?? 0);
        sheet.Add("wireLength", "L", length, Unit.Length, formula, "OST 5.5.2.14");
        sheet.Mass(material, Section.Area * length, $"L·{Section.Formulas.Area}");
    }

    /// <summary>
    /// The wire's sizes, the mean diameter and the active coils, in that order. The load goes with this power of the
    /// diameter.
    /// </summary>
    public Variable[] Variables(
        MaterialProperties material,
        Conditions conditions,
        HelixTolerances tolerances,
        string load,
        int diameterPower,
        SizeValue? totalCoils = null
    ) =>
        [
            .. Section.Variables(material, load).Select(wire => wire with { MayBeCompensated = conditions.IsEuropean }),
            new(
                "meanDiameter",
                tolerances.Diameter,
                Unit.Length,
                new("sensitivityDiameter", "D", 0.1, $"{diameterPower}·{load}·0.1/D")
            )
            {
                Careful = tolerances.CarefulDiameter,
                Nominal = Mean,
                DrawnAs = Diameter.Key,
                WireSide = Section.IsFirstSizeRadial ? Diameter.Side : 0,
            },
            Variable.Coils("activeCoils", ActiveSize, totalCoils, new("sensitivityCoils", "n", 0.25, $"{load}·0.25/n")),
        ];

    private void CheckIndex(Worksheet sheet, Conditions conditions, bool isTorsion)
    {
        if (conditions.IsEuropean)
        {
            var scope = conditions.IsCoiledHot(Section.Radial) ? new Limits(3, 12) : new(4, 20);
            sheet.Advise("index", Index, scope, Unit.Ratio, Figure.Alone("EN 13906-1"), HardToCoil);
            return;
        }

        if (conditions.Method != Method.Ost)
        {
            sheet.Advise("index", Index, new(4, 12), Unit.Ratio, "RTM table 4.3", HardToCoil);
            return;
        }

        Limits? advised = Section.Radial switch
        {
            <= 0.4 => new(8, 16),
            <= 1 => new(6.3, 12.5),
            <= 2.5 => new(5, 10),
            <= 6 => new(4, 10),
            <= 14 => new(4, 8),
            _ => null,
        };
        if (advised is { } limits)
        {
            sheet.Advise(
                "index",
                Index,
                isTorsion ? limits with { Lower = 4 } : limits,
                Unit.Ratio,
                "OST table 7",
                HardToCoil
            );
        }
        else
        {
            sheet.NotRun(
                "index",
                Unit.Ratio,
                "OST table 7",
                Translate("The table has no figures for wire thicker than 14 mm.")
            );
        }
    }
}
