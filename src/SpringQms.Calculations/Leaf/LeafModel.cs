using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Tolerances;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Leaf;

internal sealed class LeafModel(Bar bar, SizeValue length, LeafShape shape, LoadDiagram diagram, MaterialProperties material, Conditions conditions)
    : SpringModel
{
    private readonly double rate = Rate(material.Modulus.Value.Nominal, bar.Inertia(bar.Sizes), length.Nominal, shape);

    private (string Rate, double Fill, string FillFormula, string Source) Shaped => shape switch
    {
        LeafShape.TaperedWidth => ("2·E·J/L³", 1.0 / 2, "/2", "OST 9.8"),
        LeafShape.TaperedThickness => ("1.5·E·J/L³", 2.0 / 3, "·2/3", "OST 9.7"),
        _ => ("3·E·J/L³", 1, "", bar.Width is null ? "OST 9.9" : "OST 9.4"),
    };

    public static double Rate(double elasticModulus, double inertia, double length, LeafShape shape) =>
        3 * elasticModulus * inertia / Cube(length) / (shape switch { LeafShape.TaperedWidth => 1.5, LeafShape.TaperedThickness => 2, _ => 1 });

    public override void Verify(Worksheet sheet)
    {
        var source = Shaped.Source;
        bar.Describe(sheet, material, source);
        sheet.GivenAndMeasured("length", "L", length, Unit.Length);
        sheet.Add("rate", "z", rate, Unit.Rate, Shaped.Rate, source);
        foreach (var point in diagram.All)
        {
            var i = point.Digit;
            sheet.Given($"deflection{i}", $"f{i}", point.Position, Unit.Length);
            var force = sheet.Add($"force{i}", $"F{i}", rate * point.Position, Unit.Force, $"z·f{i}", source);
            sheet.Add($"stress{i}", $"σ{i}", StressAt(point), Unit.Stress, $"F{i}·L/W", source);
            sheet.AgainstDrawing($"force{i}", point, force, Unit.Force, UsualTolerances.Force(conditions, bar.First.Nominal));
        }

        // The tip's height is measured from any datum that stays put; only its change counts.
        sheet.MeasureFree("freeHeight", null, Unit.Length, conditions);
        sheet.AgainstNorms("σ", StressAt(diagram.Highest), StressAt(diagram.Working), StressNorms.Bending(material, conditions));
        sheet.Mass(material, length.Nominal * bar.Area(bar.Sizes) * Shaped.Fill, $"L·{bar.AreaFormula}{Shaped.FillFormula}");
        var swept = length.Nominal * bar.Sizes[^1] * (bar.First.Nominal + diagram.Highest.Position);
        sheet.Add(
            "envelope", "V", swept, Unit.Volume, bar.Width is null ? $"L·d·(d + f{diagram.Highest.Number})" : $"L·b·(S + f{diagram.Highest.Number})", source);
        sheet.Draw(Unit.Length, Unit.Force, [new(0, 0), new(diagram.Highest.Position, rate * diagram.Highest.Position)]);
        sheet.Fatigue(conditions, material, StressAt(diagram.Highest), (diagram.Preload?.Position ?? 0) / diagram.Working.Position);
        sheet.WithoutDynamics(conditions.Duty);
    }

    public override Variable[] Variables() =>
        [.. bar.Variables(material), Variable.Exact("length", length, Unit.Length, SensitivityColumn.Of("sensitivityLength", "L", 0.5))];

    public override LoadedPoint[] Points() =>
        diagram.Points("force", Unit.Force, deflection => made => Rate(material.Modulus.Value.Nominal, bar.Inertia(made), made[^1], shape) * deflection);

    public override void Plan(PlanSheet plan)
    {
        var furthest = diagram.Highest;
        plan.Add("loadTestDeflection", "ft", furthest.Position, Unit.Length, $"f{furthest.Number}", "OST 4.14");
        plan.LoadTest(rate * furthest.Position, $"F{furthest.Number}");
        plan.Stabilisation(diagram, conditions);
        plan.Coating(material, bar.First.Nominal);
    }

    private double StressAt(DrawnPoint point) => rate * point.Position * length.Nominal / bar.SectionModulus(bar.Sizes);
}
