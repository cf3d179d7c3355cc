using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Process;

namespace SpringQms.Calculations.Extension;

internal class ExtensionModel(
    Coil coil,
    SizeValue freeLength,
    SizeValue tension,
    HookModel? hook,
    LoadDiagram diagram,
    MaterialProperties material,
    Conditions conditions
) : AxialModel(coil, freeLength, diagram, material, conditions)
{
    private const string MaximumField = "spring.extension.maximum";

    protected override int Direction => 1;

    protected override double InitialTension => tension.Nominal;

    private double LoadTestLength => PlanSheet.LoadTestExcess * Diagram.Working.Position;

    protected virtual Allowable Allowable => StressNorms.Shear(Material, Conditions, isCompression: false);

    public override void Verify(Worksheet sheet)
    {
        DescribeSizes(sheet);
        sheet.MeasureInstead("totalCoils", Coil.Active, Unit.Coils, "activeCoils"); // OST 5.5.2.11
        if (InitialTension > 0)
        {
            sheet.Given("initialTension", "P0", InitialTension, Unit.Force);
            sheet.Measure("initialTension", tension, Unit.Force, Figure.FromDrawing, Stage.LoadTest);
        }

        DescribeLoads(sheet, Diagram.Highest.Position);
        var highestStress = StressAt(ForceAt(Diagram.Highest.Position));
        var allowable = Allowable;
        sheet.AgainstNorms("τ", highestStress, StressAt(WorkingForce), allowable);
        sheet.AgainstStrength(highestStress, Material);
        if (LoadTestLength > Diagram.Highest.Position)
        {
            sheet.Beyond(
                "loadTestStress",
                StressAt(ForceAt(LoadTestLength)),
                allowable.Highest,
                Material,
                "RTM 9.4",
                Translate("The load test stretches the spring beyond the drawing's points and may set it.")
            );
        }

        sheet.Grade(Material, Conditions, ForceAt(Diagram.Highest.Position), isCompression: false, isStranded: false);
        DescribeBody(sheet);
        sheet.Add("pitch", "t", Coil.ClosedPitch, Unit.Length, Coil.Section.Formulas.Axial, "MU table 3");
        Coil.DescribeWire(sheet, Material, Coil.ClosedPitch, Coil.Active, "n", 2 * hook?.WireLength);
        sheet.Envelope(Coil.Diameter.Outer, Diagram.Working.Position, "De", "H2");
        CheckTension(sheet);
        HookStresses.Check(
            sheet,
            hook,
            Coil,
            new(WorkingForce, Diagram.Maximum is null ? null : ForceAt(Diagram.Highest.Position)),
            Material,
            Conditions
        );
        hook?.CheckShape(sheet, Coil);
        CheckDuty(sheet, highestStress);
        sheet.WithoutDynamics(Conditions.Duty);
    }

    public override void Plan(PlanSheet plan)
    {
        plan.Coiling(Coil, Material);
        plan.LoadTest(
            LoadTestLength,
            "1.05·H2",
            ForceAt(LoadTestLength),
            InitialTension > 0 ? "P0 + z·(Ht − H0)" : "z·(Ht − H0)"
        );
        if (hook is not { IsBent: false })
        {
            plan.Hooks(Coil.Diameter.Outer, Coil.Section.Radial, Conditions.AccuracyGroup);
        }

        plan.Tempering(FreeLength, Coil.Diameter.Outer);
        plan.Stabilisation(Diagram, Conditions);
        plan.Coating(Material, Coil.Section.Sizes.Min());
    }

    protected virtual void DescribeBody(Worksheet sheet) =>
        sheet.Add(
            "bodyLength",
            "Hb",
            (Coil.Active + 1) * Coil.ClosedPitch,
            Unit.Length,
            $"(n + 1)·{Coil.Section.Formulas.Axial}",
            "OST table 10"
        );

    protected virtual void CheckTension(Worksheet sheet)
    {
        if (Diagram.Maximum is not { } maximum)
        {
            sheet.Needs("inertialGap", Unit.Ratio, "MU table 3", MaximumField);
            if (InitialTension > 0)
            {
                sheet.Needs("initialTension", Unit.Force, "OST 4.2", MaximumField);
            }

            return;
        }

        var force = ForceAt(maximum.Position);
        sheet.Advise("inertialGap", 1 - WorkingForce / force, InertialGaps.OfExtension, Unit.Ratio, "MU table 3");
        if (InitialTension > 0)
        {
            sheet.Require("initialTension", InitialTension, Limits.AtMost(0.3 * force), Unit.Force, "OST 4.2");
        }
    }
}
