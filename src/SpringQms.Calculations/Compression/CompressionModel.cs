using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Compression;

internal sealed class CompressionModel(
    Coil coil, SizeValue freeLength, Ends ends, Guide? guide, LoadDiagram diagram, MaterialProperties material, Conditions conditions)
    : AxialModel(coil, freeLength, diagram, material, conditions)
{
    protected override int Direction => -1;

    private double SolidLength => ends.SolidLength(Coil.Wire);

    private double SolidForce => ForceAt(SolidLength);

    public override void Verify(Worksheet sheet)
    {
        DescribeSizes(sheet);
        sheet.Given("totalCoils", "n1", ends.Total.Nominal, Unit.Coils);
        sheet.Measure("totalCoils", ends.Total, Unit.Coils, Figure.FromDrawing, Stage.HeatTreatment);
        sheet.Given("groundCoils", "n3", ends.Ground, Unit.Coils);
        DescribeLoads(sheet);

        var solidStress = DescribeSolid(sheet);
        sheet.AgainstNorms("τ", solidStress, StressAt(WorkingForce), StressNorms.Shear(Material, Conditions));

        var pitch = sheet.Add("pitch", "t", Coil.Wire + (FreeLength - SolidLength) / Coil.Active, Unit.Length, "d + (H0 − Hs)/n", "MU table 3");
        Coil.DescribeWire(sheet, Material, pitch, ends.Total.Nominal, "n1", endsLength: null);
        sheet.Buckling(FreeLength, Coil.Diameter, ends.AreGround, guide);

        var gap = 1 - WorkingForce / SolidForce;
        sheet.Advise("inertialGap", gap, Conditions.Class == SpringClass.III ? new(0.10, 0.40) : new(0.05, 0.25), Unit.Ratio, "MU table 3");
        var critical = InPascals(solidStress) * gap / Math.Sqrt(2 * ShearModulusInPascals * Density);
        sheet.Add("criticalVelocity", "vcr", critical, Unit.Velocity, "τs·(1 − F2/Fs)/√(2·G·ρ)", "MU table 3");
        sheet.CoilClash(Conditions, critical);
        CheckDuty(sheet, Diagram.Maximum is { } maximum ? StressAt(ForceAt(maximum.Position)) : solidStress);
    }

    public override void Plan(PlanSheet plan)
    {
        plan.Mandrel(Coil.Mean, Coil.Wire, Material);
        plan.Machines("compression", Coil.Wire, Coil.Diameter.Outer);
        plan.LoadTest(SolidLength, "Hs", SolidForce, "Fs");
        if (ends.AreGround)
        {
            plan.GroundEnds(FreeLength, Coil.Wire, Conditions.AccuracyGroup);
        }

        plan.Tempering(FreeLength, Coil.Diameter.Outer);
        plan.Stabilisation(Diagram, Conditions);
    }

    private double DescribeSolid(Worksheet sheet)
    {
        sheet.Add("solidLength", "Hs", SolidLength, Unit.Length, "(n1 + 1 − n3)·d", "MU table 3");
        sheet.Add("solidForce", "Fs", SolidForce, Unit.Force, "z·(H0 − Hs)", "RTM 4.1");
        var stress = sheet.Add("solidStress", "τs", StressAt(SolidForce), Unit.Stress, "k·8·Fs·D/(π·d³)", "RTM 4.2");

        var longest = sheet.Add("solidLengthMax", "Hsmax", ends.SolidLengthMax(Coil.WireSize), Unit.Length, ends.SolidLengthMaxFormula, "RTM 7.1.2");
        var force = sheet.Add("forceAtSolidLengthMax", "Fsmax", ForceAt(longest), Unit.Force, "z·(H0 − Hsmax)", "RTM 7.1.3");
        sheet.Add("stressAtSolidLengthMax", "τsmax", StressAt(force), Unit.Stress, "k·8·Fsmax·D/(π·d³)", "RTM 7.1.4");
        sheet.Travel(Diagram, longest, "RTM 7.1.2");
        return stress;
    }
}
