using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Tolerances;
using SpringQms.Calculations.Units;
using static System.Math;

namespace SpringQms.Calculations.Helical;

/// <summary>The helix of a cylindrical spring.</summary>
internal sealed record Coil(SizeValue WireSize, CoilDiameter Diameter, SizeValue ActiveSize)
{
    public double Wire => WireSize.Nominal;

    public double Mean => Diameter.Mean;

    public double Active => ActiveSize.Nominal;

    public double Index => Mean / Wire;

    public static double BendingFactor(double index) => (4 * index - 1) / (4 * index - 4); // RTM 4.7

    public static double WahlFactor(double index) => BendingFactor(index) + 0.615 / index; // RTM 4.2

    /// <summary>In radians.</summary>
    public double HelixAngle(double pitch) => Atan(pitch / (PI * Mean)); // OST 5.5.2.13

    public double WireLength(double pitch, double coils) => PI * Mean * coils / Cos(HelixAngle(pitch)); // OST 5.5.2.14

    public void Describe(Worksheet sheet, Conditions conditions, bool isTorsion)
    {
        sheet.Given("wireDiameter", "d", Wire, Unit.Length);
        sheet.Measure("wireDiameter", WireSize, Unit.Length, Figure.FromDrawing, Stage.HeatTreatment);
        Diameter.Describe(sheet, conditions.AccuracyGroup);
        sheet.Given("activeCoils", "n", Active, Unit.Coils);
        sheet.Measure("activeCoils", ActiveSize, Unit.Coils, Figure.FromDrawing, Stage.HeatTreatment);
        sheet.Add("index", "c", Index, Unit.Ratio, "D/d", "RTM 4.2");
        CheckIndex(sheet, conditions.Method, isTorsion);
    }

    /// <summary>The ends' length is what hooks or legs add, if the drawing gives it.</summary>
    public void DescribeWire(Worksheet sheet, MaterialProperties material, double pitch, double coils, string coilsSymbol, double? endsLength)
    {
        var angle = sheet.Add("helixAngle", "α", double.RadiansToDegrees(HelixAngle(pitch)), Unit.Angle, "arctg(t/(π·D))", "OST 5.5.2.13");
        sheet.Advise("helixAngle", angle, Limits.AtMost(12), Unit.Angle, "OST 5.3.2", new(
            "The formulas lose accuracy at this helix angle.", "При таком угле подъёма формулы теряют точность."));

        var formula = $"π·D·{coilsSymbol}/cos α{(endsLength is null ? "" : " + Le")}";
        var length = sheet.Add("wireLength", "L", WireLength(pitch, coils) + (endsLength ?? 0), Unit.Length, formula, "OST 5.5.2.14");
        sheet.Add("mass", "m", material.Density.Value.Nominal * 1e-9 * PI * Wire * Wire / 4 * length, Unit.Mass, "ρ·L·π·d²/4", "OST appendix 2, 4.2");
    }

    /// <summary>Wire, mean diameter and active coils, in that order.</summary>
    public Variable[] Variables(int accuracyGroup, string wireFormula, string diameterFormula, string coilsFormula) =>
    [
        new("wireDiameter", new(WireSize, Figure.FromDrawing), Unit.Length, new("sensitivityWire", "d", 0.01, wireFormula)) { IsBought = true },
        new("meanDiameter", UsualTolerances.Diameter(Diameter.Drawn, accuracyGroup), Unit.Length, new("sensitivityDiameter", "D", 0.1, diameterFormula))
        {
            Nominal = Mean,
        },
        new(
            "activeCoils",
            new(ActiveSize, Figure.FromDrawing),
            Unit.Coils,
            new("sensitivityCoils", "n", 0.25, coilsFormula)) { IsExactUnlessToleranced = true },
    ];

    private void CheckIndex(Worksheet sheet, Method method, bool isTorsion)
    {
        if (method != Method.Ost)
        {
            sheet.Advise("index", Index, new(4, 12), Unit.Ratio, "RTM table 4.3");
            return;
        }

        Limits? advised = Wire switch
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
            sheet.Advise("index", Index, isTorsion ? limits with { Lower = 4 } : limits, Unit.Ratio, "OST table 7");
        }
        else
        {
            sheet.NotRun("index", Unit.Ratio, "OST table 7", new("The table ends at 14 mm wire.", "Таблица кончается на проволоке 14 мм."));
        }
    }
}
