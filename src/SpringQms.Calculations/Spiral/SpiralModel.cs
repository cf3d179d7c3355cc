using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Spiral;

internal sealed class SpiralModel(SpiralSizes sizes, MaterialProperties material, Conditions conditions) : SpringModel
{
    public Barrel Barrel { get; } =
        new(
            material.Modulus.Value.Nominal,
            sizes.Radius.Nominal,
            sizes.FirstCoil,
            sizes.Thickness.Nominal,
            sizes.Width.Nominal,
            sizes.FreeCoils.Nominal,
            sizes.Efficiency.Value.Nominal
        );

    public override MaterialProperties Material => material;

    public override void Verify(Worksheet sheet)
    {
        DescribeSizes(sheet);
        var least = Barrel.MomentAfter(0);
        var most = Barrel.MomentAfter(sizes.Turns);
        var stress = Barrel.StressAfter(sizes.Turns);
        sheet.Add("momentMin", "Mmin", least, Unit.Moment, "π·E·b·S³·(n1 − n0)·η/(6·L)", "OST 8.2.13");
        sheet.Add("momentMax", "Mmax", most, Unit.Moment, "π·E·b·S³·(n1 + nw − n0)·η/(6·L)", "OST 8.2.12");
        sheet.Add("stressMax", "σmax", stress, Unit.Stress, "6·Mmax/(b·S²·η)", "OST 8.2.14");

        // A mechanism relies on the least moment, so that moment is the working point.
        var usual = UsualTolerances.Moment(conditions);
        sheet.AgainstDrawing("momentMin", new(DrawnPoint.Working, 0, sizes.MomentMin), least, Unit.Moment, usual);
        sheet.AgainstDrawing(
            "momentMax",
            new(DrawnPoint.Maximum, sizes.Turns, sizes.MomentMax),
            most,
            Unit.Moment,
            usual
        );

        // The OST's limit is a graph that the available copy lacks.
        sheet.AgainstOwnLimit(stress, material);
        sheet.AgainstStrength(stress, material);
        sheet.Require(
            "barrelTurns",
            Barrel.Turns,
            Limits.AtLeast(sizes.Turns),
            Unit.Turns,
            "OST 8.2.5",
            Translate(
                "The spring is fully wound before its working turns are made. Use thinner strip or a wider barrel."
            )
        );
        sheet.Advise("spareTurns", Barrel.Turns - sizes.Turns, Limits.AtLeast(0.5), Unit.Turns, "OST 8.2.5");
        sheet.Advise("arborOverThickness", sizes.FirstCoil / Barrel.Thickness, new(15, 20), Unit.Ratio, "OST 8.2.3");
        sheet.Advise(
            "arborOverBarrel",
            sizes.FirstCoil / Barrel.Radius,
            new(1.0 / 5, 1.0 / 3),
            Unit.Ratio,
            "OST 8.2.3"
        );
        sheet.Draw(Unit.Turns, Unit.Moment, [new(0, least), new(sizes.Turns, most)]);
        sheet.Fatigue(conditions, material, new(Barrel.StressAfter(0), stress, stress, Stressed.BentBar));
        if (sizes.IsLubricantOverruled)
        {
            sheet.NotUsed("lubricant", Translate("The drawing already states the efficiency."));
        }

        sheet.WithoutDynamics(conditions.Duty);
    }

    public override Variable[] Variables() =>
        [
            Variable.Stock("thickness", sizes.Thickness, material, new("sensitivityThickness", "S", 0.01)),
            Variable.Bought("width", sizes.Width, new("sensitivityWidth", "b", 0.01)),
            Variable.Coils("freeCoils", sizes.FreeCoils, total: null, new("sensitivityCoils", "n0", 0.25)),
            Variable.Exact("barrelRadius", sizes.Radius, new("sensitivityRadius", "R", 0.1)),
        ];

    public override LoadedPoint[] Points() => [Point("momentMin", 0), Point("momentMax", sizes.Turns)];

    public override void Plan(PlanSheet plan)
    {
        plan.Add("arborRadius", "ra", sizes.FirstCoil - 1.5 * Barrel.Thickness, Unit.Length, "r0 − 1.5·S", "OST 8.2.2");
        var blank = Barrel.StripLength + 4.5 * Math.PI * sizes.FirstCoil;
        plan.Add("blankLength", "L1", blank, Unit.Length, "L + 4.5·π·r0", "OST 8.2.9");
        plan.TwistTest(Barrel.MomentAfter(sizes.Turns), "Mmax");
        plan.Coating(material, Barrel.Thickness);
    }

    private LoadedPoint Point(string key, double turns) =>
        new(key, "moment", IsWorking: turns == 0, Unit.Moment, made =>
            (Barrel with { Thickness = made[0], Width = made[1], FreeCoils = made[2], Radius = made[3] }).MomentAfter(
                turns
            )
        );

    private void DescribeSizes(Worksheet sheet)
    {
        sheet.Add(material);
        sheet.Given("barrelRadius", "R", Barrel.Radius, Unit.Length);
        sheet.Given("firstCoilRadius", "r0", sizes.FirstCoil, Unit.Length);
        sheet.GivenAndMeasured("thickness", "S", material.Wire(sizes.Thickness), Unit.Length);
        sheet.GivenAndMeasured("width", "b", sizes.Width, Unit.Length);
        sheet.Given("freeCoils", "n0", Barrel.FreeCoils, Unit.Coils);
        sheet.MeasureFree("freeCoils", sizes.FreeCoils, Unit.Coils, conditions);
        sheet.Given("workingTurns", "nw", sizes.Turns, Unit.Turns);
        sheet.Add("efficiency", "η", sizes.Efficiency, Unit.Ratio);
        sheet.Add("packRadius", "r1", Barrel.PackRadius, Unit.Length, "√((R² + r0²)/2)", "OST 8.2.4");
        sheet.Add("stripLength", "L", Barrel.StripLength, Unit.Length, "π·(R² − r0²)/(2·S)", "OST 8.2.8");
        sheet.Add("coilsUnwound", "n1", Barrel.CoilsUnwound, Unit.Coils, "(R − r1)/S", "OST 8.2.6");
        sheet.Add("coilsWound", "n2", Barrel.CoilsWound, Unit.Coils, "(r1 − r0)/S", "OST 8.2.6");
        sheet.Add("barrelTurns", "nb", Barrel.Turns, Unit.Turns, "n2 − n1", "OST 8.2.5");
        sheet.Mass(material, Barrel.StripLength * Barrel.Thickness * Barrel.Width, "L·S·b");
        sheet.Envelope(2 * Barrel.Radius, Barrel.Width, "(2·R)", "b");
    }
}
