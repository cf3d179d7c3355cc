using SpringQms.Calculations.Compression;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Tolerances;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Conical;

internal sealed class ConicalModel(ConicalSizes sizes, LoadDiagram diagram, MaterialProperties material, Conditions conditions) : SpringModel
{
    private const string CurvatureFormula = "c = 2·R/d, k = (4·c − 1)/(4·c − 4) + 0.615/c";
    private const string StressFormula = $"k·16·#·R/(π·d³), R = r2·min(1, ∛(Fp/#)), {CurvatureFormula}";

    public Cone Cone { get; } = new(
        material.Modulus.Value.Nominal, sizes.Wire.Nominal, sizes.Small.Nominal / 2, sizes.Large.Nominal / 2, sizes.Active.Nominal, sizes.FreeLength.Nominal);

    private Figure Small => UsualTolerances.Diameter(sizes.Small, conditions.AccuracyGroup);

    private Figure Large => UsualTolerances.Diameter(sizes.Large, conditions.AccuracyGroup);

    // The OST tests a conical spring at the drawing's maximum point, which may be well short of solid (6.6.8).
    private double TestLength => Math.Max(diagram.Maximum?.Position ?? 0, Cone.SolidLength);

    public override void Verify(Worksheet sheet)
    {
        DescribeSizes(sheet);
        DescribeCurve(sheet);
        var averageRate = Cone.ShearModulus * Fourth(Cone.Wire) / (8 * Cube(Cone.Small + Cone.Large) * Cone.Coils);
        sheet.Add("averageRate", "z′", averageRate, Unit.Rate, "G·d⁴/(8·(r1 + r2)³·n)", "RTM 5.1");
        foreach (var point in diagram.All)
        {
            var (i, force) = (point.Digit, ForceAt(point.Position));
            sheet.Length(point, Cone.FreeLength);
            var formula = force <= Cone.SeatingForce ? $"z·f{i}" : $"f{i} = T·(4 − 3·∛(Fp/F{i}) − F{i}·v⁴/Fp)/(4·(1 − v))";
            sheet.Add($"force{i}", $"F{i}", force, Unit.Force, formula, "OST 6.6.6");
            sheet.Add($"estimatedForce{i}", $"F{i}′", averageRate * (Cone.FreeLength - point.Position), Unit.Force, $"z′·f{i}", "RTM 5.1");
            sheet.Add($"stress{i}", $"τ{i}", Cone.StressAt(force), Unit.Stress, StressFormula.Replace("#", $"F{i}", StringComparison.Ordinal), "OST 6.6.8");
            sheet.AgainstDrawing($"force{i}", point, force, Unit.Force, UsualTolerances.Force(conditions, Cone.Wire));
        }

        var (working, highest) = (ForceAt(diagram.Working.Position), ForceAt(TestLength));
        var allowable = StressNorms.Shear(material, conditions);
        sheet.AgainstNorms("τ", Cone.StressAt(highest), Cone.StressAt(working), allowable);
        if (TestLength > Cone.SolidLength && allowable.Highest is { } limit)
        {
            sheet.Advise("solidStress", Cone.StressAt(Cone.SolidForce), Limits.AtMost(limit.Value.Lower), Unit.Stress, limit.Source, new(
                "The spring must not be pressed solid.", "Пружину нельзя сжимать до соприкосновения витков."));
        }

        sheet.Travel(diagram, (Cone with { Wire = sizes.Wire.Upper, Coils = sizes.Active.Upper }).SolidLength, "OST 6.6.14");
        sheet.Advise("taper", Cone.Small / Cone.Large, new(0.5, 0.7), Unit.Ratio, "OST 6.6.2");
        sheet.Fatigue(conditions, material, Cone.StressAt(highest), diagram.Preload is { } preload ? ForceAt(preload.Position) / working : 0);
        sheet.WithoutDynamics(conditions.Duty);
    }

    public override Variable[] Variables() =>
    [
        Variable.Bought("wireDiameter", material.Wire(sizes.Wire), SensitivityColumn.Of("sensitivityWire", "d", 0.01)),
        new("smallMeanDiameter", Small, Unit.Length, SensitivityColumn.Of("sensitivitySmallDiameter", "D1", 0.1)),
        new("largeMeanDiameter", Large, Unit.Length, SensitivityColumn.Of("sensitivityDiameter", "D2", 0.1)),
        Variable.Exact("activeCoils", sizes.Active, Unit.Coils, SensitivityColumn.Of("sensitivityCoils", "n", 0.25)),
        new(
            "freeLength",
            UsualTolerances.Length(sizes.FreeLength, conditions.AccuracyGroup),
            Unit.Length,
            SensitivityColumn.Of("sensitivityLength", "H0", 0.5)),
    ];

    public override LoadedPoint[] Points() => diagram.Points("force", Unit.Force, length =>
        made => new Cone(Cone.ShearModulus, made[0], made[1] / 2, made[2] / 2, made[3], made[4]).ForceAt(made[4] - length));

    public override void Plan(PlanSheet plan)
    {
        plan.Mandrel(2 * Cone.Large, Cone.Wire, material, "D2", 2 * Cone.Small);
        plan.Machines(["conical", "compression"], Cone.Wire, 2 * Cone.Large + Cone.Wire); // RTM 10.4
        var isSolid = TestLength == Cone.SolidLength;
        plan.LoadTest(TestLength, isSolid ? "Hs" : "H3", ForceAt(TestLength), isSolid ? "Fs" : "F3");
        plan.Stabilisation(diagram, conditions);
        plan.Coating(material, Cone.Wire);
    }

    private double ForceAt(double length) => Cone.ForceAt(Cone.FreeLength - length);

    private void DescribeSizes(Worksheet sheet)
    {
        sheet.Add(material);
        sheet.GivenAndMeasured("wireDiameter", "d", material.Wire(sizes.Wire), Unit.Length);
        sheet.GivenAndMeasured("smallMeanDiameter", "D1", Small, Unit.Length);
        sheet.GivenAndMeasured("largeMeanDiameter", "D2", Large, Unit.Length);
        sheet.GivenAndMeasured("activeCoils", "n", sizes.Active, Unit.Coils);
        if (sizes.Total is { } total)
        {
            sheet.GivenAndMeasured("totalCoils", "n1", total, Unit.Coils);
        }

        sheet.FreeLength(sizes.FreeLength, conditions);
        sheet.Add("smallRadius", "r1", Cone.Small, Unit.Length, "D1/2", "RTM 5.2");
        sheet.Add("largeRadius", "r2", Cone.Large, Unit.Length, "D2/2", "RTM 5.2");
        sheet.Add("taper", "v", Cone.Small / Cone.Large, Unit.Ratio, "r1/r2", "OST 6.6.2");
        var length = Math.PI * (sizes.Total ?? sizes.Active).Nominal * (Cone.Small + Cone.Large);
        sheet.Add("wireLength", "L", length, Unit.Length, sizes.Total is null ? "π·n·(r1 + r2)" : "π·n1·(r1 + r2)", "OST 6.6.15");
        sheet.Mass(material, length * Math.PI * Square(Cone.Wire) / 4, "L·π·d²/4");
        sheet.Envelope(2 * Cone.Large + Cone.Wire, Cone.FreeLength, "(D2 + d)", "H0");
    }

    private void DescribeCurve(Worksheet sheet)
    {
        const int steps = 20;
        sheet.Add("solidLength", "Hs", Cone.SolidLength, Unit.Length, Cone.Telescopes ? "1.25·d" : "1.5·d + √((n·d)² − (r2 − r1)²)", "OST 6.6.14");
        sheet.Add("totalTravel", "T", Cone.Travel, Unit.Length, "H0 − Hs", "OST 6.6.7");
        sheet.Add("rate", "z", Cone.Rate, Unit.Rate, "G·d⁴/(16·n·(r1 + r2)·(r1² + r2²))", "RTM 5.2.2");
        sheet.Add("seatingForce", "Fp", Cone.SeatingForce, Unit.Force, "G·d⁴·T/(64·n·r2³)", "OST 6.6.3");
        sheet.Add("seatingDeflection", "fp", Cone.SeatingDeflection, Unit.Length, "Fp/z", "OST 6.6.5");
        sheet.Add("solidForce", "Fs", Cone.SolidForce, Unit.Force, "Fp/v³", "OST 6.6.4");
        sheet.Add("solidStress", "τs", Cone.StressAt(Cone.SolidForce), Unit.Stress, $"k·16·Fs·R/(π·d³), R = r1, {CurvatureFormula}", "OST 6.6.8");
        var forces = Enumerable.Range(0, steps + 1).Select(step => double.Lerp(Cone.SeatingForce, Cone.SolidForce, Square((double)step / steps)));
        sheet.Draw(Unit.Length, Unit.Force, [new(0, 0), .. forces.Select(force => new CurvePoint(Cone.DeflectionAt(force), force))]);
    }
}
