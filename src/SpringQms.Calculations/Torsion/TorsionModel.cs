using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Tolerances;
using SpringQms.Calculations.Units;
using static System.Math;

namespace SpringQms.Calculations.Torsion;

internal sealed class TorsionModel(
    Coil coil, SizeValue? drawnPitch, SizeValue? freeAngle, double? legsLength, LoadDiagram diagram, MaterialProperties material, Conditions conditions)
    : SpringModel
{
    private double Pitch => drawnPitch?.Nominal ?? coil.Wire;

    private bool IsOst => conditions.Method == Method.Ost;

    private double NominalRate => Rate(coil.Wire, coil.Mean, coil.Active);

    public override void Verify(Worksheet sheet)
    {
        DescribeSizes(sheet);
        sheet.Add("curvatureFactor", "k", Coil.BendingFactor(coil.Index), Unit.Ratio, "(4·c − 1)/(4·c − 4)", "RTM 4.7");
        var (formula, source) = IsOst ? ("E·d⁴·cos α/(64·D·n)·π/180", "OST 5.5.3.4") : ("E·d⁴/(22.5·π·D·n)·π/180", "RTM 4.6");
        sheet.Add("rate", "z", NominalRate, Unit.AngularRate, formula, source);
        foreach (var point in diagram.All)
        {
            var i = point.Number;
            sheet.Given($"angle{i}", $"φ{i}", point.Position, Unit.Angle);
            var moment = sheet.Add($"moment{i}", $"M{i}", NominalRate * point.Position, Unit.Moment, $"z·φ{i}", source);
            sheet.Add($"stress{i}", $"σ{i}", StressAt(point), Unit.Stress, $"k·32·M{i}/(π·d³)", "RTM 4.7");
            sheet.AgainstDrawing($"moment{i}", point, moment, Unit.Moment, UsualTolerances.Moment(conditions));
        }

        var wound = coil.Mean * coil.Active / (coil.Active + diagram.Working.Position / 360);
        sheet.Add("woundMeanDiameter", "Dw", wound, Unit.Length, "D·n/(n + φ2/360)", "OST 5.5.4.10");
        sheet.AgainstNorms("σ", StressAt(diagram.Highest), StressAt(diagram.Working), StressNorms.Bending(material, conditions));
        sheet.Require("stability", diagram.Highest.Position, Limits.AtMost(123.1 * Pow(coil.Active, 0.25)), Unit.Angle, "OST table 8");
        sheet.Fatigue(conditions.Duty, "σ", StressAt(diagram.Highest), (diagram.Preload?.Position ?? 0) / diagram.Working.Position);
        if (conditions.Duty.Frequency is not null)
        {
            sheet.NotRun("resonance", Unit.Ratio, "OST appendix 2, 4.1", new(
                "The sources give no natural frequency for a torsion spring.", "В источниках нет формулы собственной частоты для пружины кручения."));
        }
    }

    public override Variable[] Variables() => coil.Variables(conditions.AccuracyGroup, "4·M2·0.01/d", "M2·0.1/D", "M2·0.25/n");

    public override LoadedPoint[] Points() => Array.ConvertAll(diagram.All, point =>
        new LoadedPoint("moment", point.Number, Unit.Moment, sizes => Rate(sizes[0], sizes[1], sizes[2]) * point.Position));

    public override void Plan(PlanSheet plan)
    {
        plan.Mandrel(coil.Mean, coil.Wire, material);
        plan.Machines("torsion", coil.Wire, coil.Diameter.Outer);
        var angle = PlanSheet.LoadTestExcess * diagram.Working.Position;
        plan.TwistTest(angle, NominalRate * angle);
        plan.Stabilisation(diagram, conditions);
    }

    private void DescribeSizes(Worksheet sheet)
    {
        sheet.Add(material);
        coil.Describe(sheet, conditions, isTorsion: true);
        sheet.MeasureInstead("totalCoils", coil.Active, Unit.Coils, "activeCoils");
        if (freeAngle is { } angle)
        {
            sheet.Given("freeAngle", "α0", angle.Nominal, Unit.Angle);
        }

        sheet.Measure("freeAngle", freeAngle, Unit.Angle, Figure.FromDrawing, Stage.LoadTest, freeAngle is { IsReference: false, Tolerance: not null });
        sheet.MeasureSet("freeAngle", conditions.MaxSet, Unit.Angle);
        sheet.Add("pitch", "t", Pitch, Unit.Length, drawnPitch is null ? "d" : Figure.Given, drawnPitch is null ? "MU table 3" : Figure.FromDrawing);
        sheet.Measure("pitch", drawnPitch, Unit.Length, Figure.FromDrawing, Stage.LoadTest);
        sheet.Add("bodyLength", "Hb", coil.Active * Pitch + coil.Wire, Unit.Length, "n·t + d", "OST table 9");
        coil.DescribeWire(sheet, material, Pitch, coil.Active, "n", legsLength);
    }

    // Per degree. RTM 4.6; OST 5.5.3.4.
    private double Rate(double wire, double mean, double coils) =>
        material.Modulus.Value.Nominal * Pow(wire, 4) / (mean * coils) * (IsOst ? Cos(coil.HelixAngle(Pitch)) / 64 : 1 / (22.5 * PI)) * PI / 180;

    private double StressAt(DrawnPoint point) => Coil.BendingFactor(coil.Index) * 32 * NominalRate * point.Position / (PI * Pow(coil.Wire, 3)); // RTM 4.7
}
