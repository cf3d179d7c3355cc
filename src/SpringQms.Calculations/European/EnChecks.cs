using SpringQms.Calculations.Helical;

namespace SpringQms.Calculations.European;

/// <summary>What the three parts of EN 13906 share.</summary>
internal static class EnChecks
{
    private const double ShopTemperature = 20;

    private static readonly Text OutOfScope = Translate("The standard does not cover such a spring.");

    private static readonly Text OtherShape = Translate(
        "EN 13906 covers cylindrical springs of round wire and constant pitch. This spring is calculated "
            + "by the formulas for its own shape, and its stresses are compared with the standard's limits."
    );

    /// <summary>For a spring that is no plain cylinder, the coil is the cylinder that stands in for it.</summary>
    public static void Scope(this Worksheet sheet, Coil coil, EnFigures figures, bool isCylinder = true)
    {
        if (!isCylinder || coil.Section is not RoundWire)
        {
            sheet.Remarks.Add(new(RemarkKind.Scope, "method", OtherShape));
        }

        var source = Figure.Alone(EnFigures.Compression);
        var wires = figures.IsHot ? new Limits(8, 100) : Limits.AtMost(20);
        sheet.Doubt("wireScope", coil.Section.Radial, wires, Unit.Length, source, OutOfScope, Lack.Test);
        var coils = Limits.AtLeast(figures.IsHot ? 3 : 2);
        sheet.Doubt("coilScope", coil.Active, coils, Unit.Coils, source, OutOfScope, Lack.Test);
    }

    /// <summary>Writes the modulus and the working force at the duty's highest temperature.</summary>
    public static void AtTemperature(
        this Worksheet sheet,
        DutyValues duty,
        MaterialProperties material,
        EnFigures figures,
        double workingForce
    )
    {
        var usual = material.Stock.EnStandard == EnStandard.StainlessWire ? 0.00040 : 0.00025;
        var loss = material.Stock.EnStandard is null
            ? figures.Plants(StandardFigure.ModulusLoss)
            : figures.Of(StandardFigure.ModulusLoss, usual, EnFigures.Compression);
        if (loss is null)
        {
            sheet.NotRun(
                "modulusAtTemperature",
                Unit.Stress,
                EnFigures.Compression,
                Translate("It is not known how this material's modulus falls with heat.")
            );
            return;
        }

        if (duty.Temperature is not { } range)
        {
            return;
        }

        var left = 1 - loss.Value.Nominal * (range.Upper - ShopTemperature);
        sheet.Given("hottest", "T", range.Upper, Unit.Temperature);
        var formula = Invariant($"G·(1 − {loss.Value.Nominal:0.######}·(T − 20))");
        var modulus = material.Modulus.Value.Nominal * left;
        sheet.Add("modulusAtTemperature", "GT", modulus, Unit.Stress, formula, loss.Source);
        sheet.Add("forceAtTemperature", "F2T", workingForce * left, Unit.Force, "F2·GT/G", loss.Source);
    }
}
