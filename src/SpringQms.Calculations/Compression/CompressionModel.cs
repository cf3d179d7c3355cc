using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Compression;

/// <summary>A cylindrical compression spring of round, rectangular or three-strand wire.</summary>
internal sealed class CompressionModel(
    Coil coil,
    SizeValue freeLength,
    Ends ends,
    CompressionUse use,
    LoadDiagram diagram,
    MaterialProperties material,
    Conditions conditions
) : AxialModel(coil, freeLength, diagram, material, conditions)
{
    private static readonly Text NearSolid = Translate(
        "The working length is so near to the solid length that the coils may touch in a quick stroke. "
            + "Leave more travel beyond the working point."
    );

    protected override int Direction => -1;

    protected override SizeValue? TotalCoils => ends.Total;

    private bool IsStranded => Coil.Section.IsStranded;

    private double SolidLength => ends.SolidCoils * Coil.ClosedPitch;

    private double SolidForce => ForceAt(SolidLength);

    // OST 5.5.1.8 and 5.5.1.9: the test load is that of the drawing's maximum point.
    private Pressing Pressing =>
        field ??= new(Diagram, use, SolidLength, Conditions.Method == Method.Ost && Diagram.Maximum is not null);

    private (double Value, string Formula) Pitch =>
        ends.Pitch(FreeLength, Coil.Active, Coil.ClosedPitch, Coil.Section.Formulas.Axial);

    /// <summary>
    /// Null, with the fault reported, if a part is missing or the spring is solid before it is loaded.
    /// </summary>
    public static AxialModel? Of(
        FieldReader fields,
        Coil? coil,
        SizeValue? free,
        Ends? ends,
        CompressionUse use,
        LoadDiagram? diagram,
        Conditions conditions
    )
    {
        var material = conditions.Material.Resolve(Modulus.Shear, coil?.Section.WireDiameter);
        if (coil is not null && free is { } drawn && diagram is not null && material is not null)
        {
            free = FreeLengths.Settle(fields, drawn, diagram, lengthens: false, length =>
                coil.AxialRate(material) * (length - diagram.Working.Position)
            );
        }

        if (coil is null || free is null || ends is null || diagram is null || material is null)
        {
            DemandLongerThan(conditions.IsEuropean ? null : ends?.SolidCoils * coil?.ClosedPitch);
            return null;
        }

        if (conditions.IsEuropean)
        {
            var european = new EnCompressionModel(coil, free.Value, ends, use, diagram, material, conditions);
            DemandLongerThan(european.SolidLength);
            return european;
        }

        DemandLongerThan(ends.SolidCoils * coil.ClosedPitch);
        return new CompressionModel(coil, free.Value, ends, use, diagram, material, conditions);

        void DemandLongerThan(double? solid) =>
            fields.Demand("freeLength", free?.Nominal, Order.Above, solid, CompressionChecks.SolidLength);
    }

    public override void Verify(Worksheet sheet)
    {
        DescribeSizes(sheet);
        ends.Describe(sheet, Coil.Active);
        DescribeLoads(sheet, SolidLength);
        sheet.Reach(Diagram, SolidLength);
        var solidStress = DescribeSolid(sheet);
        CheckStress(sheet);
        sheet.Grade(Material, Conditions, SolidForce, isCompression: true, IsStranded);

        var (pitch, formula) = Pitch;
        sheet.Add("pitch", "t", pitch, Unit.Length, formula, ends.Source);
        Coil.DescribeWire(sheet, Material, pitch, ends.Total.Nominal, "n1", endsLength: null);
        sheet.Envelope(Coil.Diameter.Outer, FreeLength, "De", "H0");
        sheet.Buckling(Column.Of(Coil, FreeLength, ends), Pressing, Material, Conditions);
        CheckInertia(sheet, solidStress);
        sheet.RemarkOnLoadTest(Pressing);
        use.CheckMargins(sheet, Diagram, FreeLength, WorkingForce, SolidForce);
        CheckDuty(sheet, length => Math.Max(length, Pressing.Shortest));
    }

    public override void Plan(PlanSheet plan)
    {
        plan.Coiling(Coil, Material);
        plan.Press(Pressing, ForceAt);
        plan.PitchEvenness(Pitch.Value - Coil.ClosedPitch);
        if (ends.AreGround)
        {
            plan.GroundEnds(FreeLength, Coil.ClosedPitch, Conditions.AccuracyGroup);
            plan.EndCoils(ends.Form, Coil.ClosedPitch, Pitch.Value);
        }

        plan.Tempering(FreeLength, Coil.Diameter.Outer);
        plan.Stabilisation(Diagram, Conditions);
        plan.Coating(Material, Coil.Section.Sizes.Min());
    }

    private void CheckStress(Worksheet sheet)
    {
        var allowable = IsStranded
            ? StressNorms.Stranded(Material, Conditions)
            : StressNorms.Shear(Material, Conditions, isCompression: true);
        var preset = PressedStress.AfterPresetting(Coil.Section, ForceAt(Pressing.Shortest), Coil.Mean);
        sheet.PressedStresses(Pressing, StressAtLength, preset, allowable, Material);
    }

    private double DescribeSolid(Worksheet sheet)
    {
        var axial = Coil.Section.Formulas.Axial;
        sheet.Add("solidLength", "Hs", SolidLength, Unit.Length, $"{ends.SolidCoilsFormula}·{axial}", ends.Source);
        sheet.Add("solidForce", "Fs", SolidForce, Unit.Force, "z·(H0 − Hs)", "RTM 4.1");
        var stress = AddStress(sheet, "solidStress", "s", SolidForce);

        // The longest solid length counts only the drawing's own deviations, as in the RTM's example.
        var longest = ends.MostSolidCoils * Coil.Section.Axial(Coil.Mean).Upper;
        var force = ForceAt(longest);
        var formula = $"{ends.MostSolidCoilsFormula}·({axial} + Δ{axial})";
        sheet.Add("solidLengthMax", "Hsmax", longest, Unit.Length, formula, "RTM 7.1.2");
        sheet.Add("forceAtSolidLengthMax", "Fsmax", force, Unit.Force, "z·(H0 − Hsmax)", "RTM 7.1.3");
        AddStress(sheet, "stressAtSolidLengthMax", "smax", force);
        sheet.Travel(Diagram, longest, "RTM 7.1.2");
        return stress;
    }

    private void CheckInertia(Worksheet sheet, double solidStress)
    {
        const string source = ClashCheck.Source;
        var gap = 1 - WorkingForce / SolidForce;
        CheckInertialGap(sheet, gap);
        var critical = sheet.CoilClash(Conditions, Material, solidStress * gap, IsStranded);

        // The MU finds the critical velocity from the class's allowable stress, so that figure is shown too.
        if (
            Conditions.Duty.Velocity is not null
            && critical * sheet.Quantities.ValueOf("allowableStressMin") is { } atNorm
        )
        {
            sheet.Add("criticalVelocityAtNorm", "vcr′", atNorm / solidStress, Unit.Velocity, "vcr·[τ]min/τs", source);
        }
    }

    // The MU's upper end only keeps a design economical, and so is no cause for a warning.
    private void CheckInertialGap(Worksheet sheet, double gap) =>
        sheet.Advise(
            "inertialGap",
            gap,
            InertialGaps.OfCompression(Conditions.Class, IsStranded) with
            {
                Upper = null,
            },
            Unit.Ratio,
            ClashCheck.Source,
            NearSolid
        );
}
