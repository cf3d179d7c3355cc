using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Vetting;

/// <summary>A stated tensile strength against the strongest wire of its designation. The bounds are our rule.</summary>
internal static class StatedStrength
{
    private const string Key = "statedStrength";

    // Where a source gives only the least strength, the greatest is taken to be this much more, as in GOST 9389.
    private const double GreatestOverLeast = 1.2;
    private const double Rounding = 1.05;
    private const double Impossible = 1.25;
    private const double MuchWeaker = 0.8;

    public static void Strength(this Worksheet sheet, MaterialProperties material)
    {
        var library = material.Stock.Underlying ?? material.Stock;
        if (
            material.TensileStrength is not { Value: var stated }
            || material.TensileStrength == library.TensileStrength
        )
        {
            return;
        }

        var greatest = Greatest(library, material, sheet.Units);
        var most = greatest.Value.Nominal;
        if (stated.Lower > Rounding * most)
        {
            TooStrong(stated.Lower).AddTo(sheet);
        }
        else if (stated.Upper > Impossible * most)
        {
            TooStrong(stated.Upper).AddTo(sheet);
        }
        else if (library.TensileStrength is { } known && stated.Limits.Upper < MuchWeaker * known.Value.Lower)
        {
            var least = Amounts.Of(known.Value.Lower, Unit.Stress, sheet.Units);
            var note = Translate(
                $"Wire of this designation has a tensile strength of at least {least}. The stresses and the "
                    + $"mandrel are calculated with the lower strength that is stated, so check it."
            );
            sheet.Advise(Key, stated.Upper, Limits.AtLeast(known.Value.Lower), Unit.Stress, known.Source, note);
        }

        Objection TooStrong(double strength)
        {
            var given = Amounts.Of(strength, Unit.Stress, sheet.Units);
            var limit = Amounts.Of(most, Unit.Stress, sheet.Units);
            var note = Translate(
                $"A strength of {given} is stated, but this material in this size has no more than {limit}. "
                    + $"Correct the strength, or name a stronger material."
            );
            return new(Key, strength, Limits.AtMost(most), Unit.Stress, greatest.Source, note)
            {
                IsImpossible = strength > Impossible * most,
            };
        }
    }

    /// <summary>The most that the material can have: by its table, by the next thinner wire, or by its metal.</summary>
    public static Figure Greatest(Stock stock, MaterialProperties material, UnitSystem units)
    {
        if ((stock.TensileStrength ?? stock.NearStrengths.Thinner) is { Value: var range } known)
        {
            return new(new(range.Upper > range.Lower ? range.Upper : GreatestOverLeast * range.Lower), known.Source);
        }

        var megapascals = material.Stock.Metal.GreatestStrengthOf(material.WireDiameter);
        return new(new(Unit.Stress.Convert(megapascals, UnitSystem.Newton, units)), Figure.OurRule);
    }
}
