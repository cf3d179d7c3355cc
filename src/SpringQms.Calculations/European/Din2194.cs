using SpringQms.Calculations.Helical;
using static System.Math;

namespace SpringQms.Calculations.European;

/// <summary>The tolerances of a cold-coiled torsion spring.</summary>
internal sealed class Din2194(Coil coil, EnFigures figures, MaterialProperties material, Conditions conditions)
    : EnTolerances(coil, figures, conditions, Standard)
{
    private const string Standard = "DIN 2194";

    /// <summary>ks; null for a wire that the standard does not name.</summary>
    private Figure? MaterialFactor =>
        material.Stock.EnStandard switch
        {
            EnStandard.PatentedWire or EnStandard.TemperedWire => Figures.Of(
                StandardFigure.TorsionMoment,
                104,
                Standard
            ),
            EnStandard.StainlessWire => Figures.Of(StandardFigure.TorsionMoment, 90, Standard),
            _ => Figures.Plants(StandardFigure.TorsionMoment),
        };

    public override LoadTolerance Moment(double moment)
    {
        if (!Applies || MaterialFactor is not { } factor)
        {
            return base.Moment(moment);
        }

        var perFactor = 1.3 * Cube(Wire) / (Pow(Coil.Active, 0.24) * Sqrt(Coil.Index));
        var deviation = Times(Grade, factor, Unit.Moment.Convert(perFactor, UnitSystem.Newton, Units));
        return new(deviation.Value.Nominal / moment, deviation.Source);
    }

    public override Figure Angle(SizeValue angle)
    {
        var factor = Figures.Of(StandardFigure.TorsionAngle, 2.4, Standard);
        return Completed(angle, Applies ? Times(Grade, factor, Pow(Coil.Active, 0.76) * Sqrt(Coil.Index)) : null);
    }

    public override Figure? Body(double length)
    {
        var perFactor = Pow(Wire, 0.83) * (1 + 0.001 * Pow(Coil.Index, 2.5)) * Coil.Active * CoilFactor;
        var factor = Figures.Of(StandardFigure.TorsionBody, 0.06, Standard);
        return Applies ? Completed(new(length), Times(Grade, factor, perFactor)) : null;
    }

    protected override Figure DiameterIn(int grade) =>
        Times(grade, Figures.Of(StandardFigure.TorsionDiameter, 0.025, Standard), Coil.Mean / Pow(Wire, 0.17));

    private Figure Times(int grade, Figure factor, double rest) =>
        InGrade(grade, factor.Value.Nominal * rest, factor.Source);
}
