namespace SpringQms.Calculations.Materials;

/// <summary>
/// Tells a figure that was typed in the other system of units. The bounds are no figures of a material: each lies in
/// the gap between what spring metals have in kgf/mm² and what they have in MPa.
/// </summary>
internal sealed record Magnitude(double MostKgf, double LeastMegapascals)
{
    private const double LeastDensity = 100;

    public static Magnitude Strength { get; } = new(400, 350);

    public static Magnitude ShearModulus { get; } = new(30_000, 15_000);

    public static Magnitude ElasticModulus { get; } = new(70_000, 30_000);

    public static Magnitude ShearStress { get; } = new(300, 140);

    public static Magnitude BendingStress { get; } = new(400, 140);

    public static void DemandDensity(FieldReader fields, SizeValue? density)
    {
        if (density?.Nominal is { } given and < LeastDensity)
        {
            var shown = Figures.Rounded(given);
            Refuse(
                fields,
                "density",
                Translate($"{shown} kg/m³ is too light for a spring; was g/cm³ meant? Steel has 7850")
            );
        }
    }

    /// <summary>A low figure is refused only for a metal that the library knows: a plastic may well have it.</summary>
    public void Demand(FieldReader fields, string field, SizeValue? value, UnitSystem units, bool isKnownMetal)
    {
        if (value is not { } figure)
        {
            return;
        }

        if (units == UnitSystem.Kgf && figure.Upper > MostKgf)
        {
            var shown = Figures.Rounded(figure.Upper);
            var converted = Figures.Rounded(figure.Upper / Unit.NewtonsPerKgf, 4);
            Refuse(
                fields,
                field,
                Translate($"{shown} kgf/mm² is too high for this material; was MPa meant? That is {converted} kgf/mm²")
            );
        }
        else if (units == UnitSystem.Newton && isKnownMetal && figure.Lower < LeastMegapascals)
        {
            var shown = Figures.Rounded(figure.Lower);
            var converted = Figures.Rounded(figure.Lower * Unit.NewtonsPerKgf, 4);
            Refuse(
                fields,
                field,
                Translate($"{shown} MPa is too low for this material; was kgf/mm² meant? That is {converted} MPa")
            );
        }
    }

    private static void Refuse(FieldReader fields, string field, Text cause) =>
        fields.Faults.Add(new(InputCodes.OutOfRange, fields.PathOf(field), cause) { IsOfUnits = true });
}
