using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Tolerances;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Ring;

internal sealed class RingModel(Bar bar, SizeValue bore, double mandrel, Figure allowable, MaterialProperties material, Conditions conditions) : SpringModel
{
    private const string Source = "RTM 8";

    private Figure Bore => UsualTolerances.Diameter(bore, conditions.AccuracyGroup);

    public override void Verify(Worksheet sheet)
    {
        var (radius, force, growth) = Spread(bar.Sizes, bore.Nominal);
        var depth = bar.Width is null ? "d" : "b";
        bar.Describe(sheet, material, Source);
        sheet.Given("innerDiameter", "Di", bore.Nominal, Unit.Length);
        sheet.Measure("innerDiameter", Bore, Unit.Length, Stage.LoadTest, isRequired: true);
        sheet.MeasureSet("innerDiameter", conditions.MaxSet, Unit.Length);
        sheet.Given("fittingMandrel", "Dm", mandrel, Unit.Length);
        sheet.AddRange("allowableStress", "[σ]", allowable, Unit.Stress);
        sheet.Add("meanRadius", "R", radius, Unit.Length, $"(Di + {depth})/2", Source);
        sheet.Add("allowableForce", "[P]", force, Unit.Force, bar.Width is null ? "[σ]min·π·d²/(4·(8·R/d + 1))" : "[σ]min·S·b/(6·R/b + 1)", Source);
        sheet.Add("allowableRadiusGrowth", "[f]", growth, Unit.Length, "π·[P]·R³/(4·E·J)", Source);
        var largest = sheet.Add("largestMandrel", "Dmax", bore.Nominal + 2 * growth, Unit.Length, "Di + 2·[f]", Source);
        sheet.Require("largestMandrel", largest, Limits.AtLeast(mandrel), Unit.Length, Source, new(
            "The mandrel would set the ring.", "На этой оправке кольцо получит остаточную деформацию."));
        sheet.Mass(material, 2 * Math.PI * radius * bar.Area(bar.Sizes), $"2·π·R·{bar.AreaFormula}");
        sheet.Draw(Unit.Length, Unit.Force, [new(0, 0), new(growth, force)]);
        sheet.WithoutDynamics(conditions.Duty);
    }

    // A flat ring's thickness scales its strength and its stiffness alike, so it does not move the largest mandrel.
    public override Variable[] Variables() =>
    [
        .. bar.Variables(material).Select(size => size with { IsExactUnlessToleranced = size.Key == "thickness" }),
        new("innerDiameter", Bore, Unit.Length, SensitivityColumn.Of("sensitivityInnerDiameter", "Di", 0.1)),
    ];

    public override LoadedPoint[] Points() =>
        [new("largestMandrel", "mandrel", IsWorking: true, Unit.Length, made => made[^1] + 2 * Spread(made, made[^1]).Growth) { Band = Limits.AtLeast(mandrel) }];

    public override void Plan(PlanSheet plan)
    {
        plan.Instruct("RTM 8.1.3", "In the load test, pass the ring over the drawing's mandrel.", "При нагружении надевать кольцо на оправку по чертежу.");
        plan.Coating(material, bar.First.Nominal);
    }

    private (double Radius, double Force, double Growth) Spread(ReadOnlySpan<double> section, double inner)
    {
        var radius = (inner + bar.Depth(section)) / 2;
        var force = allowable.Value.Lower / (radius / bar.SectionModulus(section) + 1 / bar.Area(section));
        return (radius, force, Math.PI * force * Cube(radius) / (4 * material.Modulus.Value.Nominal * bar.Inertia(section)));
    }
}
