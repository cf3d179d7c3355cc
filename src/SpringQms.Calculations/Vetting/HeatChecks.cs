using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Vetting;

/// <summary>What heat does to the material, in coiling and in service.</summary>
internal static class HeatChecks
{
    private const string Key = "temperature";

    private static readonly Text NoTemperature = Translate("Give duty.temperature.");

    /// <summary>
    /// Wire that is bought with its strength, from drawing or tempering, loses it at the heat of coiling.
    /// </summary>
    public static void HotCoiling(this Worksheet sheet, Drawing drawing, MaterialProperties material)
    {
        if (drawing.Spring?.Coiled?.Coiling != Coiling.Hot)
        {
            return;
        }

        var stock = material.Stock;
        var hasWiresStrength = (stock.TensileStrength ?? stock.NearStrengths.Thicker) is not null;
        if (stock.Family is Family.HardenedSteel or Family.Unknown || !(hasWiresStrength || material.IsSpringSteel))
        {
            return;
        }

        // Steel can be hardened anew, which a stated hardness implies. Austenitic wire cannot.
        var mayBeHardened = stock.Family switch
        {
            Family.CarbonWire => !string.IsNullOrWhiteSpace(drawing.Hardness),
            Family.Stainless => false,
            _ => true,
        };
        var note = Translate(
            "This wire is supplied already strengthened, and loses its strength when it is coiled hot. "
                + "Coil it cold, or name a steel that is hardened after coiling."
        );
        var (outcome, lack) = mayBeHardened ? (Outcome.Warn, Lack.Test) : (Outcome.Fail, (Lack?)null);
        sheet.State("hotCoiling", outcome, Figure.OurRule, note, lack);
    }

    /// <summary>
    /// Fails a temperature beyond the limits of the OST or the plant, or one that softens the metal. Beyond a
    /// handbook's limits, or those of the metal's least resistant alloy, the spring is unproven.
    /// </summary>
    public static void Temperature(this Worksheet sheet, DutyValues duty, MaterialProperties material)
    {
        if (duty.Temperature is not { } range)
        {
            sheet.NotRun(Key, Unit.Temperature, "OST table 1", NoTemperature);
            return;
        }

        var metal = material.Stock.Metal;
        var (known, source) = material.Stock.Temperatures ?? new(default, Figure.OurRule);
        var isBinding = !OneSource.IsIn(source);
        var possible = isBinding ? known : default;
        var sure = new Limits(known.Lower ?? metal.SafeTemperatures.Lower, known.Upper ?? metal.SafeTemperatures.Upper);
        double[] ends = [range.Upper, range.Lower];
        var worst = ends.OrderBy(possible.Contains).ThenBy(sure.Contains).First();
        if (!possible.Contains(worst))
        {
            var note = Translate(
                $"The material must not be used at {Shown(worst)}. Choose one that is allowed at that "
                    + $"temperature."
            );
            sheet.Require(Key, worst, known, Unit.Temperature, source, note);
        }
        else if (possible.Upper is null && range.Upper > metal.SofteningHeat)
        {
            var note = Translate(
                $"At {Shown(range.Upper)} this metal softens, and the spring loses its force. "
                    + $"Choose a heat-resistant alloy, or keep the spring below {Shown(sure.Upper ?? 0)}."
            );
            sheet.Require(Key, range.Upper, sure, Unit.Temperature, source, note);
        }
        else if (sure.Contains(worst))
        {
            sheet.Require(Key, worst, sure, Unit.Temperature, source);
        }
        else
        {
            sheet.Doubt(Key, worst, sure, Unit.Temperature, source, Unsure(worst, sure), Lack.Temperatures);
        }
    }

    private static Text Unsure(double worst, Limits sure) =>
        Translate(
            $"The material is known to work from {Shown(sure.Lower ?? 0)} to {Shown(sure.Upper ?? 0)}, but "
                + $"nothing is known of it at {Shown(worst)}. Choose another, or test samples at that temperature."
        );

    private static Text Shown(double degrees) => Amounts.Of(degrees, Unit.Temperature, default);
}
