namespace SpringQms.Calculations.Loads;

/// <summary>Whether a spring is driven so fast that it surges, and its static stresses no longer hold.</summary>
internal static class ResonanceCheck
{
    private const string Key = "resonance";
    private const string Source = DutyChecks.ResonanceSource;
    private const double Margin = 8;

    // Driven at four fifths of its natural frequency, a spring has over four times its static range of stress.
    private const double AtResonance = 1.25;

    private static readonly Text NoFrequency = Translate(
        "The drawing states no frequency, so the spring is taken to move slowly."
    );

    /// <summary>
    /// For a spring that is loaded along its axis between two seats. The volume is that of its active metal, mm³.
    /// </summary>
    public static void Surge(
        this Worksheet sheet,
        Conditions conditions,
        MaterialProperties material,
        double rate,
        double activeVolume,
        string volumeFormula = "Va",
        string source = Source,
        bool isCylinder = true
    )
    {
        var natural = BetweenSeats(rate, activeVolume, material, sheet.Units);
        var frequency = natural is { } known ? new Figure(new(known), source, $"√(z/(ρ·{volumeFormula}))/2") : null;
        sheet.Resonance(conditions, frequency, isOstMargin: isCylinder && !conditions.IsEuropean);
    }

    /// <summary>
    /// The natural frequency; null if the density is unknown. For a cylinder of round wire it is the OST's
    /// d/(2π·n·D²)·√(G/2ρ).
    /// </summary>
    public static double? BetweenSeats(double rate, double activeVolume, MaterialProperties material, UnitSystem units)
    {
        var newtonsPerMetre = 1000 * Unit.Rate.Convert(rate, units, UnitSystem.Newton);
        var kilograms = material.Density?.Value.Nominal * 1e-9 * activeVolume;
        return kilograms is { } mass ? Math.Sqrt(newtonsPerMetre / mass) / 2 : null;
    }

    /// <summary>√(E/ρ) in mm/s, for the kinds that bend; null if the density is unknown.</summary>
    public static double? SpeedOfSound(MaterialProperties material, UnitSystem units)
    {
        var pascals = Unit.Stress.Convert(1e6 * material.Modulus.Value.Nominal, units, UnitSystem.Newton);
        return material.Density is { } density ? 1000 * Math.Sqrt(pascals / density.Value.Nominal) : null;
    }

    /// <param name="sheet">The sheet.</param>
    /// <param name="conditions">The drawing's conditions.</param>
    /// <param name="natural">The natural frequency; null if the density is unknown.</param>
    /// <param name="isOstMargin">Whether the OST's margin is a rule of the drawing's method for this kind.</param>
    public static void Resonance(this Worksheet sheet, Conditions conditions, Figure? natural, bool isOstMargin = false)
    {
        var duty = conditions.Duty;
        sheet.Add("naturalFrequency", "ν", natural, Unit.Frequency);
        if (duty.Frequency is { } stated)
        {
            sheet.Given("forcingFrequency", "νf", stated, Unit.Frequency);
        }

        if (natural is null)
        {
            sheet.Needs(Key, Unit.Ratio, Source, "material.density", duty.Frequency is null ? null : Lack.Density);
            return;
        }

        if (duty.Frequency is not { } forcing)
        {
            sheet.NotRun(Key, Unit.Ratio, Source, NoFrequency);
            return;
        }

        var own = natural.Value.Nominal;
        var ratio = sheet.Add("frequencyRatio", "A", own / forcing, Unit.Ratio, "ν/νf", Source);
        var safe = Limits.AtLeast(Margin);
        if (safe.Contains(ratio))
        {
            sheet.Require(Key, ratio, safe, Unit.Ratio, Source);
            return;
        }

        var note = Translate(
            $"The spring's natural frequency is {sheet.Amount(own, Unit.Frequency)}, so it resonates when "
                + $"driven at {sheet.Amount(forcing, Unit.Frequency)}. Drive it at "
                + $"{sheet.Amount(Figures.Inward(own / Margin, digits: 3), Unit.Frequency)} at most, or make it "
                + $"stiffer and lighter."
        );

        // The OST's margin is for an endless life. Short of it a spring may still last, if a test shows that it does.
        if (ratio <= AtResonance || (isOstMargin && duty.IsLong))
        {
            sheet.Require(Key, ratio, safe, Unit.Ratio, Source, note);
        }
        else
        {
            sheet.Doubt(Key, ratio, safe, Unit.Ratio, Source, note, Lack.Test);
        }
    }
}
