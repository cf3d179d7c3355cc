using System.Text.RegularExpressions;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Vetting;

/// <summary>
/// Nothing but the drawing vouches for a material whose grade the library does not know. It is believed as far
/// as it claims no more than ordinary spring wire has, and names no metal that is unfit for springs (our rule).
/// </summary>
internal static class UnknownMaterial
{
    private const string Key = "statedMaterial";

    // The highest shares of the strength that the methods allow: MU table 2 in shear, and RTM 4.8 in bending.
    private const double ShearShare = 0.6;
    private const double BendingShare = 0.9;

    private static readonly string Names = string.Join('|', Table.Read("no-spring-metals.tsv", cells => cells[0]));

    private static readonly Regex NoSpringMetal = new(
        @"(?<![\p{L}0-9])(" + Names + @")(?![\p{L}0-9]|[.,][0-9])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    public static void Check(Worksheet sheet, string designation, MaterialProperties material, SpringKind kind)
    {
        var claimed = ClaimedStrength(material, kind);
        var megapascals = material.Stock.Metal.OrdinaryStrengthOf(material.WireDiameter);
        var ordinary = Unit.Stress.Convert(megapascals, UnitSystem.Newton, sheet.Units);
        if (NoSpringMetal.IsMatch(designation))
        {
            var note = Translate(
                "The designation names a structural steel or an aluminium alloy, which is not a spring "
                    + "material. Name a spring material, or prove this one by a certificate or a test."
            );
            sheet.State(Key, Outcome.Warn, Figure.OurRule, note, claimed is null ? Lack.Test : Lack.TensileStrength);
            sheet.RequireStrength(claimed ?? 0);
        }
        else if (claimed is { } strength && Limits.Compare(strength, ordinary) > 0)
        {
            var usual = Limits.AtMost(ordinary);
            var note = Translate(
                $"The stated figures presume a tensile strength of {sheet.Amount(strength, Unit.Stress, usual)}, but "
                    + $"ordinary spring material of this size has at most {sheet.Amount(ordinary, Unit.Stress)}. "
                    + $"Correct the figures, or prove them."
            );
            sheet.Doubt(Key, strength, usual, Unit.Stress, Figure.OurRule, note, Lack.TensileStrength);
            sheet.RequireStrength(strength);
        }
    }

    /// <summary>The least strength with which the stated strength and allowable stresses can be true.</summary>
    private static double? ClaimedStrength(MaterialProperties material, SpringKind kind)
    {
        var inBending = kind.Outline == SpringOutline.Disc ? StatedStresses.DiscEdgeShare : BendingShare;
        double?[] claims =
        [
            material.TensileStrength?.Value.Lower,
            material.AllowableStress?.Value.Lower / (material.Kind == Modulus.Shear ? ShearShare : inBending),
            kind.HasHooks ? material.AllowableHookStress?.Value.Lower / BendingShare : null,
        ];
        return claims.Max();
    }
}
