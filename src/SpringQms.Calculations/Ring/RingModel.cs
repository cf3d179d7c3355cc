using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Process;

namespace SpringQms.Calculations.Ring;

internal sealed class RingModel(
    Bar bar,
    SizeValue bore,
    double mandrel,
    MaterialProperties material,
    Conditions conditions
) : SpringModel
{
    private const string Source = "RTM 8";
    private const string Key = "largestMandrel";

    private readonly Norm norm = StressNorms.Bending(material, conditions).Highest;

    public override MaterialProperties Material => material;

    private Figure Bore => UsualTolerances.Diameter(bore, conditions.AccuracyGroup);

    private double StressOnMandrel =>
        (mandrel - bore.Nominal) / (2 * Spread(bar.Sizes, bore.Nominal, stress: 1).Growth);

    /// <summary>The allowable stress, or a bound of it that is enough to decide the check; otherwise null.</summary>
    private Figure? Allowable
    {
        get
        {
            if (norm.Exact is not null)
            {
                return norm.Exact;
            }

            if (norm.Allows(StressOnMandrel))
            {
                return norm.Assured?.Value.Lower >= (norm.Floor ?? 0)
                    ? norm.Assured
                    : new(new(norm.Floor ?? 0), norm.Source);
            }

            return norm.Ceiling is { } ceiling && ceiling < StressOnMandrel ? new(new(ceiling), norm.Source) : null;
        }
    }

    public override void Verify(Worksheet sheet)
    {
        var radius = Spread(bar.Sizes, bore.Nominal, stress: 1).Radius;
        bar.Describe(sheet, material, Source);
        sheet.Given("innerDiameter", "Di", bore.Nominal, Unit.Length);
        sheet.Measure("innerDiameter", Bore, Unit.Length, Stage.LoadTest, isRequired: true);
        sheet.MeasureSet("innerDiameter", conditions.MaxSet, Unit.Length);
        sheet.Given("fittingMandrel", "Dm", mandrel, Unit.Length);
        sheet.Add("meanRadius", "R", radius, Unit.Length, $"(Di + {(bar.Width is null ? "d" : "b")})/2", Source);
        var stress = sheet.Add(
            "mandrelStress",
            "σ",
            StressOnMandrel,
            Unit.Stress,
            "2·E·J·(Dm − Di)·(R/W + 1/A)/(π·R³)",
            Source
        );
        CheckMandrel(sheet, sheet.Judge(Key, stress, norm));
        sheet.AgainstStrength(stress, material);
        sheet.Mass(material, 2 * Math.PI * radius * bar.Area(bar.Sizes), $"2·π·R·{bar.AreaFormula}");

        var (_, force, growth) = Spread(bar.Sizes, bore.Nominal, Allowable?.Value.Lower ?? stress);
        sheet.Draw(Unit.Length, Unit.Force, [new(0, 0), new(growth, force)]);

        // A ring that is in fatigue is spread over its mandrel in each cycle. Any other is spread once, to be fitted.
        var duty = conditions.Duty with { IsStatedStatic = !conditions.Duty.CallsForFatigue };
        sheet.Fatigue(conditions with { Duty = duty }, material, new(0, stress, stress, Stressed.BentBar));
        sheet.WithoutDynamics(conditions.Duty);
    }

    // A flat ring's thickness scales its strength and its stiffness alike, so it does not move the largest mandrel.
    public override Variable[] Variables() =>
        [
            .. bar.Variables(material).Select(size => size with { IsExactUnlessToleranced = size.Key == "thickness" }),
            Variable.Diameter(
                "innerDiameter",
                bore,
                conditions.AccuracyGroup,
                new("sensitivityInnerDiameter", "Di", 0.1)
            ),
        ];

    public override LoadedPoint[] Points()
    {
        var stress = Allowable?.Value.Lower ?? StressOnMandrel;
        return
        [
            new(Key, "mandrel", IsWorking: true, Unit.Length, made =>
                made[^1] + 2 * Spread(made, made[^1], stress).Growth
            )
            {
                Band = Limits.AtLeast(mandrel),
                RestsOnUnknown = Allowable is null,
            },
        ];
    }

    public override void Plan(PlanSheet plan)
    {
        plan.Instruct("RTM 8.1.3", Translate("In the load test, pass the ring over the drawing's mandrel."));
        plan.Coating(material, bar.First.Nominal);
    }

    private void CheckMandrel(Worksheet sheet, Check byStress)
    {
        if (Allowable is not { } allowable)
        {
            sheet.Checks.Add(byStress with { Unit = Unit.Length.In(sheet.Units) });
            return;
        }

        var (_, force, growth) = Spread(bar.Sizes, bore.Nominal, allowable.Value.Lower);
        sheet.AddRange("allowableStress", "[σ]", allowable, Unit.Stress);
        var formula = bar.Width is null ? "[σ]min·π·d²/(4·(8·R/d + 1))" : "[σ]min·S·b/(6·R/b + 1)";
        sheet.Add("allowableForce", "[P]", force, Unit.Force, formula, Source);
        sheet.Add("allowableRadiusGrowth", "[f]", growth, Unit.Length, "π·[P]·R³/(4·E·J)", Source);
        var largest = sheet.Add(Key, "Dmax", bore.Nominal + 2 * growth, Unit.Length, "Di + 2·[f]", Source);
        sheet.Require(
            Key,
            largest,
            Limits.AtLeast(mandrel),
            Unit.Length,
            Source,
            Translate(
                "The mandrel would spread the ring permanently. Use a smaller mandrel, a wider bore or a "
                    + "thinner section."
            )
        );
    }

    private (double Radius, double Force, double Growth) Spread(
        ReadOnlySpan<double> section,
        double inner,
        double stress
    )
    {
        var radius = (inner + bar.Depth(section)) / 2;
        var force = stress / (radius / bar.SectionModulus(section) + 1 / bar.Area(section));
        return (
            radius,
            force,
            Math.PI * force * Cube(radius) / (4 * material.Modulus.Value.Nominal * bar.Inertia(section))
        );
    }
}
