using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Extension;

internal sealed class ExtensionModel(
    Coil coil, SizeValue freeLength, SizeValue tension, HookModel? hook, LoadDiagram diagram, MaterialProperties material, Conditions conditions)
    : AxialModel(coil, freeLength, diagram, material, conditions)
{
    private const string MaximumField = "spring.extension.maximum";

    protected override int Direction => 1;

    protected override double InitialTension => tension.Nominal;

    private double LoadTestLength => PlanSheet.LoadTestExcess * Diagram.Working.Position;

    public override void Verify(Worksheet sheet)
    {
        DescribeSizes(sheet);
        sheet.MeasureInstead("totalCoils", Coil.Active, Unit.Coils, "activeCoils"); // OST 5.5.2.11
        if (InitialTension > 0)
        {
            sheet.Given("initialTension", "P0", InitialTension, Unit.Force);
            sheet.Measure("initialTension", tension, Unit.Force, Figure.FromDrawing, Stage.LoadTest);
        }

        DescribeLoads(sheet);
        var highestStress = StressAt(ForceAt(Diagram.Highest.Position));
        var allowable = StressNorms.Shear(Material, Conditions);
        sheet.AgainstNorms("τ", highestStress, StressAt(WorkingForce), allowable);
        if (LoadTestLength > Diagram.Highest.Position && allowable.Highest is { } limit)
        {
            sheet.Advise("loadTestStress", StressAt(ForceAt(LoadTestLength)), Limits.AtMost(limit.Value.Lower), Unit.Stress, "RTM 9.4", new(
                "The load test stretches the spring beyond the drawing's points and may set it.",
                "При трёхкратном нагружении пружина растягивается дальше точек чертежа и может получить остаточную деформацию."));
        }

        sheet.Add("bodyLength", "Hb", (Coil.Active + 1) * Coil.Wire, Unit.Length, "(n + 1)·d", "OST table 10");
        sheet.Add("pitch", "t", Coil.Wire, Unit.Length, "d", "MU table 3");
        Coil.DescribeWire(sheet, Material, Coil.Wire, Coil.Active, "n", 2 * hook?.WireLength);
        CheckAgainstMaximum(sheet);
        CheckHooks(sheet);
        CheckDuty(sheet, highestStress);
    }

    public override void Plan(PlanSheet plan)
    {
        plan.Mandrel(Coil.Mean, Coil.Wire, Material);
        plan.Machines("extension", Coil.Wire, Coil.Diameter.Outer);
        plan.LoadTest(LoadTestLength, "1.05·H2", ForceAt(LoadTestLength), InitialTension > 0 ? "P0 + z·(Ht − H0)" : "z·(Ht − H0)");
        plan.Hooks(Coil.Diameter.Outer);
        plan.Tempering(FreeLength, Coil.Diameter.Outer);
        plan.Stabilisation(Diagram, Conditions);
    }

    private void CheckAgainstMaximum(Worksheet sheet)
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
        sheet.Advise("inertialGap", 1 - WorkingForce / force, new(0.05, 0.10), Unit.Ratio, "MU table 3");
        if (InitialTension > 0)
        {
            sheet.Require("initialTension", InitialTension, Limits.AtMost(0.3 * force), Unit.Force, "OST 4.2");
        }
    }

    private void CheckHooks(Worksheet sheet)
    {
        if (hook is not null)
        {
            hook.Verify(sheet, Coil.Wire, WorkingForce, StressNorms.Hook(Material, Conditions));
            return;
        }

        sheet.Needs("hookBending", Unit.Stress, HookModel.Source, "spring.extension.hook");
        sheet.Needs("hookTorsion", Unit.Stress, HookModel.Source, "spring.extension.hook");
    }
}
