using SpringQms.Calculations.Drawings;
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
    private const double MostTensionShare = 0.3; // OST 4.2

    private static readonly Text NoMaximum = Translate("The drawing has no maximum point.");

    /// <summary>The uncorrected stress that the shop says its coiling can leave in the closed coils.</summary>
    public required double? AttainableStress { get; init; }

    protected override int Direction => 1;

    protected override double InitialTension => tension.Nominal;

    private double LoadTestLength => PlanSheet.LoadTestExcess * Diagram.Working.Position;

    protected virtual Allowable Allowable => StressNorms.Shear(Material, Conditions, isCompression: false);

    // The low norm of class I guards against fatigue. A few loads set the spring only above that of class II.
    private Norm NormAgainstSet =>
        Conditions.Class == SpringClass.I
            ? StressNorms.Shear(Material, Conditions with { Class = SpringClass.II }, isCompression: false).Highest
            : Allowable.Highest;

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
        var highestStress = StressAtLength(Diagram.Highest.Furthest);
        var allowable = Allowable;
        sheet.AgainstNorms("τ", highestStress, StressAtLength(Diagram.Working.Furthest), allowable);
        sheet.AgainstStrength(highestStress, Material);
        if (LoadTestLength > Diagram.Highest.Position)
        {
            sheet.Beyond(
                "loadTestStress",
                StressAt(ForceAt(LoadTestLength)),
                NormAgainstSet,
                Material,
                PlanSheet.LoadTestSource,
                Translate(
                    "The load test stretches the spring further than the drawing does, and may leave a "
                        + "permanent set."
                )
            );
        }

        sheet.Grade(Material, Conditions, ForceAt(Diagram.Highest.Position), isCompression: false, isStranded: false);
        DescribeBody(sheet);
        sheet.Add("pitch", "t", Coil.ClosedPitch, Unit.Length, Coil.Section.Formulas.Axial, "MU table 3");
        Coil.DescribeWire(sheet, Material, Coil.ClosedPitch, Coil.Active, "n", 2 * hook?.WireLength);
        sheet.Envelope(Coil.Diameter.Outer, Diagram.Working.Position, "De", "H2");
        CheckProportions(sheet, allowable.Highest);
        sheet.InitialStress(Coil, InitialTension, AttainableStress, Material, Conditions);
        HookStresses.Check(sheet, hook, Coil, new(Diagram, ForceAt), Material, Conditions);
        hook?.CheckShape(sheet, Coil, hasInitialTension: InitialTension > 0);
        CheckDuty(sheet, length => length);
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

    protected virtual void CheckProportions(Worksheet sheet, Norm highest)
    {
        double? maximum = Diagram.Maximum is { } point ? ForceAt(point.Position) : null;
        if (maximum is { } force)
        {
            var note = Translate(
                "The working force is within 5 % of the maximum force. Leave more travel beyond the " + "working point."
            );
            var advised = InertialGaps.OfExtension with { Upper = null };
            sheet.Advise("inertialGap", 1 - WorkingForce / force, advised, Unit.Ratio, "MU table 3", note);
        }
        else
        {
            sheet.NotRun("inertialGap", Unit.Ratio, "MU table 3", NoMaximum);
        }

        if (InitialTension <= 0)
        {
            return;
        }

        // Without a maximum point, the maximum force is at most the one that reaches the allowable stress.
        if ((maximum ?? (highest.Exact?.Value.Upper ?? highest.Ceiling) / StressAt(1)) is not { } most)
        {
            sheet.NotRun("initialTension", Unit.Force, "OST 4.2", NoMaximum);
            return;
        }

        var limit = MostTensionShare * most;
        var tooMuch = Translate(
            $"The initial tension must not exceed 0.3 of the spring's maximum force, that is "
                + $"{sheet.Amount(limit, Unit.Force, Limits.AtLeast(InitialTension))}. Lower it."
        );
        sheet.Require("initialTension", InitialTension, Limits.AtMost(limit), Unit.Force, "OST 4.2", tooMuch);
    }
}
