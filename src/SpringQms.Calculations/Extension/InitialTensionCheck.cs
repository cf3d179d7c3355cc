using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Extension;

/// <summary>Whether coiling can leave as much initial tension in the spring as its drawing asks for.</summary>
internal static class InitialTensionCheck
{
    // What a shop attains in steel on special request is this many MPa over e^(0.105·c), by ODOP's material table.
    private const double AttainableInSteel = 400;
    private const double SteelModulus = 79_300;

    // A shop's own figure is believed up to so many times the handbook's (our rule).
    private const double OwnOverHandbook = 2;

    private static readonly Text HeatRemovesIt = Translate(
        "Hardening after coiling leaves no initial tension. Remove it from the drawing, or use wire that "
            + "is not hardened after coiling."
    );

    /// <param name="sheet">The sheet.</param>
    /// <param name="coil">The body.</param>
    /// <param name="tension">The drawing's initial tension, as a force.</param>
    /// <param name="shopsStress">The uncorrected stress that the shop says it attains.</param>
    /// <param name="material">The material.</param>
    /// <param name="conditions">The drawing's conditions.</param>
    public static void InitialStress(
        this Worksheet sheet,
        Coil coil,
        double tension,
        double? shopsStress,
        MaterialProperties material,
        Conditions conditions
    )
    {
        if (tension <= 0)
        {
            if (shopsStress is not null)
            {
                sheet.NotUsed("attainableStress", Translate("The drawing asks for no initial tension."));
            }

            return;
        }

        var (perForce, formula) = coil.Section.WireDiameter is { } wire
            ? (8 * coil.Mean / (Math.PI * Cube(wire)), "8·P0·D/(π·d³)")
            : (
                coil.Section.Stress(1, coil.Mean),
                coil.Section.Formulas.Stress.Replace("#", "P0", StringComparison.Ordinal)
            );
        var stress = sheet.Add("initialStress", "τi", perForce * tension, Unit.Stress, formula, "RTM 4.2");
        if (shopsStress is { } own)
        {
            sheet.Given("attainableStress", "τa", own, Unit.Stress);
            sheet.Add("attainableTension", "Pa", own / perForce, Unit.Force, "P0·τa/τi", Figure.FromDrawing);
        }

        // By the RTM and the OST, "initialTension" is the check against the maximum force.
        var key = conditions.IsEuropean ? "initialTension" : "attainableTension";
        var none = Limits.AtMost(0);
        var handbook = Attainable(coil, material, sheet.Units);
        if (conditions.IsCoiledHot(coil.Section.Radial))
        {
            sheet.Require(key, tension, none, Unit.Force, Figure.FromDrawing, HeatRemovesIt);
        }
        else if (shopsStress is null && material.Stock.Family == Family.HardenedSteel)
        {
            sheet.Doubt(key, tension, none, Unit.Force, Figure.FromDrawing, HeatRemovesIt, Lack.Test);
        }
        else if (shopsStress is { } stated && Math.Min(stated, stress) <= OwnOverHandbook * handbook)
        {
            Against(stated / perForce, Figure.FromDrawing);
        }
        else
        {
            Against(handbook / perForce, HandbookNorms.Source);
        }

        void Against(double most, string source)
        {
            var note = Translate(
                $"At this index, coiling leaves an initial tension of at most "
                    + $"{sheet.Amount(most, Unit.Force, Limits.AtLeast(tension))}, but the drawing asks for "
                    + $"{sheet.Amount(tension, Unit.Force)}. Lower the tension, or the spring's index."
            );
            sheet.Doubt(key, tension, Limits.AtMost(most), Unit.Force, source, note, Lack.Test);
        }
    }

    // The table has no figure for other metals, so they are given the strain of steel (our rule).
    private static double Attainable(Coil coil, MaterialProperties material, UnitSystem units)
    {
        var inSteel = AttainableInSteel / Math.Exp(0.105 * coil.Index);
        return material.Stock.Family == Family.NonFerrous
            ? inSteel * material.Modulus.Value.Nominal / SteelModulus
            : Unit.Stress.Convert(inSteel, UnitSystem.Newton, units);
    }
}
