using SpringQms.Calculations.European;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Extension;

/// <summary>
/// An extension spring by EN 13906-2. The sources have none of its rules for hooks, so the OST's stand.
/// </summary>
internal sealed class EnExtensionModel(
    Coil coil,
    SizeValue freeLength,
    SizeValue tension,
    HookModel? hook,
    LoadDiagram diagram,
    MaterialProperties material,
    Conditions conditions
) : ExtensionModel(EnWire.In(coil, conditions, Source), freeLength, tension, hook, diagram, material, conditions)
{
    private const string Source = EnFigures.Extension;

    public required double? AttainableStress { get; init; }

    protected override HelixTolerances Tolerances => field ??= new Din2097(Coil, Figures, Conditions, FreeLength, Rate);

    protected override Allowable Allowable =>
        new(
            (Material.AllowableStress ?? Material.Stock.AllowableShear) is { } own
                ? Norm.Of(own)
                : Figures.ExtensionLimit()
        );

    private EnFigures Figures => field ??= new(Coil, Material, Conditions);

    public override void Verify(Worksheet sheet)
    {
        base.Verify(sheet);
        sheet.Scope(Coil, Figures);
        sheet.AtTemperature(Conditions.Duty, Material, Figures, WorkingForce);
    }

    protected override void DescribeBody(Worksheet sheet) =>
        sheet.Add(
            "bodyLength",
            "Hb",
            (Coil.Active + 1) * Coil.Section.Axial(Coil.Mean).Upper,
            Unit.Length,
            "(n + 1)·(d + Δd)",
            Figure.Alone(Source)
        );

    protected override void CheckTension(Worksheet sheet)
    {
        if (AttainableStress is not { } stress)
        {
            if (InitialTension > 0)
            {
                sheet.Needs("initialTension", Unit.Force, Source, "spring.extension.attainableStress");
            }

            return;
        }

        sheet.Given("attainableStress", "τa", stress, Unit.Stress);
        var force = stress / EnWire.Uncorrected(1, Coil.Mean, Coil.Section.Radial);
        sheet.Add("attainableTension", "Pa", force, Unit.Force, "τa·π·d³/(8·D)", Source);
        sheet.Advise(
            "initialTension",
            InitialTension,
            Limits.AtMost(force),
            Unit.Force,
            Source,
            Translate("The coiling cannot give so much initial tension.")
        );
    }
}
