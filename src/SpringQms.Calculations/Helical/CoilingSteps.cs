using SpringQms.Calculations.Machines;
using SpringQms.Calculations.Process;

namespace SpringQms.Calculations.Helical;

/// <summary>The mandrel and the machines for a spring that is coiled from wire.</summary>
internal static class CoilingSteps
{
    /// <summary>The instructions that cite it say how a special shape is coiled, and go into the route.</summary>
    public const string ShapeSource = "RTM 10.4";

    private static readonly Text AgainstPins = Translate(
        "Coil it against pins, without a mandrel: a solid mandrel could not be taken out of the spring."
    );

    private static readonly Text MandrelComesApart = Translate(
        "The mandrel must come apart, or it cannot be taken out of the spring."
    );

    public static void Coiling(this PlanSheet plan, Coil coil, MaterialProperties material) =>
        plan.Coiling(coil.Section, material, coil.Mean, null);

    /// <summary>Writes the mandrel and the coilers. The small diameter is given only for a tapered spring.</summary>
    public static void Coiling(
        this PlanSheet plan,
        WireSection section,
        MaterialProperties material,
        double meanDiameter,
        double? smallDiameter
    )
    {
        var wire = section.Radial;
        var shape = new MandrelShape(meanDiameter, wire, smallDiameter) { IsRectangular = section is RectangularWire };
        var wireLength = plan.Verification.Quantities.ValueOf("wireLength") ?? 0;
        var kinds = plan.Kind.CoiledOnMachinesFor;
        var suited = Equipment.Coilers(plan.PlantMachines, kinds, wire, meanDiameter + wire, wireLength);
        var isHot = plan.IsCoiledHot(wire);

        // The RTM's machines are for a single round wire, coiled cold.
        var suitsListedMachines = !isHot && section.WireDiameter == wire;
        if (plan.Kind.TrapsMandrel)
        {
            plan.Instruct(ShapeSource, isHot ? MandrelComesApart : AgainstPins);
        }

        if (!isHot && plan.Kind.TrapsMandrel)
        {
            plan.Coilers.AddRange(
                suited.Where(machine => suitsListedMachines || machine.Source == PlantMachine.Source)
            );
            return;
        }

        if (suitsListedMachines)
        {
            ColdMandrel(plan, shape, material);
            ColdMachines(plan, suited);
            return;
        }

        plan.Coilers.AddRange(suited.Where(machine => machine.Source == PlantMachine.Source));
        if (isHot)
        {
            plan.HotMandrel(shape);
            plan.Instruct(
                "RTM 9.2",
                Translate(
                    "Coil it hot, and then harden and temper it. There is no spring-back; find the shrinkage by trial."
                )
            );
        }
        else if (shape.IsRectangular)
        {
            ColdMandrel(plan, shape, material);
        }
        else
        {
            NoMandrel(plan);
        }
    }

    private static void ColdMandrel(PlanSheet plan, MandrelShape shape, MaterialProperties material)
    {
        if (CoiledWire.Of(material, plan.Units) is not { } wire)
        {
            plan.Instruct("RTM 9.2", Translate("Give material.tensileStrength to have the mandrel calculated."));
        }
        else if (!plan.ColdMandrels(shape, wire))
        {
            NoMandrel(plan);
        }
        else if (wire.IsAssumedSoft)
        {
            var strength = Text.Of($"{Figures.Rounded(wire.Strength, 3)} {Unit.Name(Unit.Stress.In(plan.Units))}");
            var note = Translate(
                $"The wire is coiled soft and hardened afterwards. The mandrel is calculated for an assumed strength "
                    + $"of {strength}; the certificate of a wire lot gives the mandrel for its real strength."
            );
            plan.Instruct("RTM 3.1", note);
        }
    }

    private static void ColdMachines(PlanSheet plan, IEnumerable<Machine> suited)
    {
        plan.Coilers.AddRange(suited);
        if (plan.Coilers.Count == 0)
        {
            plan.Instruct(
                "RTM 10.3",
                Translate("None of the known coilers can make this spring; coil it on a lathe or a fixture.")
            );
        }
    }

    private static void NoMandrel(PlanSheet plan) =>
        plan.Instruct("RTM table 9.3", Translate("The table gives no mandrel for this wire; find it by trial."));
}
