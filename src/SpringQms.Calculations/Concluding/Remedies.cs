using System.Text.RegularExpressions;

namespace SpringQms.Calculations.Concluding;

/// <summary>What settles each lack, in words.</summary>
internal static partial class Remedies
{
    /// <summary>A check that asks for a correction says in its own note which one.</summary>
    public static Text For(Check open, Lack lack, IReadOnlyList<Quantity> quantities) =>
        (open, lack) switch
        {
            ({ Note: { } note }, Lack.Correction) => new(AdviceIn(note.En), AdviceIn(note.Ru)),
            ({ Key: "statedMaterial" }, Lack.TensileStrength)
                when Required(quantities, Requirements.Strength) is { } least => Translate(
                $"A wire certificate with a tensile strength of at least {least} proves this for that wire "
                    + $"lot. Otherwise test sample springs, and name the test when you sign the card."
            ),
            _ => For(lack, quantities),
        };

    public static Text For(Lack lack, IReadOnlyList<Quantity> quantities) =>
        lack switch
        {
            Lack.TensileStrength when Required(quantities, Requirements.Strength) is { } least => Translate(
                $"The wire must have a tensile strength of at least {least}. A wire certificate proves this "
                    + $"for one wire lot. A figure on the drawing or in the plant's catalogue proves it for every "
                    + $"lot."
            ),
            Lack.WireTolerance when Required(quantities, Requirements.WireTolerance) is { } widest => Translate(
                $"The wire or strip must be within ±{widest} of its size. A wire certificate proves this "
                    + $"for one wire lot. A tolerance on the drawing or in the plant's catalogue proves it for "
                    + $"every lot."
            ),
            Lack.TensileStrength or Lack.AllowableStress => Translate(
                "Give the allowable stress, on the drawing or in the catalogue."
            ),
            Lack.AllowableHookStress => Translate(
                "Give the allowable stress for the hooks on the drawing, or that for bending in the catalogue."
            ),
            Lack.Hook => Translate("Give the hooks' form and sizes on the drawing."),
            Lack.Modulus => Translate("Give the modulus, on the drawing or in the catalogue."),
            Lack.Density => Translate("Give the density, on the drawing or in the catalogue."),
            Lack.FatigueFigures => Translate(
                "Give the yield stress and the endurance limit, or the group of steel, in the drawing's "
                    + "duty. For a compression spring, a Goodman line in the plant's catalogue is also enough."
            ),
            Lack.Temperatures => Translate("Give the material's working temperatures in the catalogue."),
            Lack.WireTolerance or Lack.Tolerances => Translate(
                "Give the tolerances that the tolerance check names, on the drawing."
            ),
            _ => Translate("Only a test of sample springs can prove this. Name the test when you sign the card."),
        };

    // A note gives its finding in the first sentence, and then says what to do.
    private static string AdviceIn(string note) => BetweenSentences().Split(note, count: 2)[^1];

    [GeneratedRegex(@"(?<=\.) (?=\p{Lu})")]
    private static partial Regex BetweenSentences();

    private static Text? Required(IReadOnlyList<Quantity> quantities, string key)
    {
        if (quantities.FirstOrDefault(quantity => quantity.Key == key) is not { } required)
        {
            return null;
        }

        // A wire of just the figure shown must do. The tolerance is rounded inward already.
        var figure = Figures.Exact(
            key == Requirements.Strength ? Figures.Outward(required.Value, digits: 4) : required.Value
        );
        var unit = Unit.Name(required.Unit);
        return Text.Of($"{figure} {unit}");
    }
}
