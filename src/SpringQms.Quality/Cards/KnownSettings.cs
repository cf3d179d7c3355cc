using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Cards;

/// <summary>
/// The settings with which the plant has been making a part. A figure is written as on a drawing, with or without its
/// limits: 420, 420±10 or 400…440.
/// </summary>
public sealed record KnownSettings
{
    /// <summary>The machine that coils or forms the part.</summary>
    public string? Machine { get; init; }

    /// <summary>The mandrel's diameter, mm.</summary>
    public Size? MandrelDiameter { get; init; }

    /// <summary>The free length as coiled, mm.</summary>
    public Size? LengthAsCoiled { get; init; }

    /// <summary>The number of coils to wind.</summary>
    public Size? CoilsToWind { get; init; }

    /// <summary>The furnace that tempers the part.</summary>
    public string? Furnace { get; init; }

    /// <summary>The tempering temperature, °C.</summary>
    public Size? Celsius { get; init; }

    /// <summary>The time at that temperature, in minutes.</summary>
    public Size? Minutes { get; init; }

    internal double? NominalMandrel => NominalOf(MandrelDiameter);

    public void Validate(FaultList faults)
    {
        Identifier.Validate("machine", Machine, faults, required: false);
        Identifier.Validate("furnace", Furnace, faults, required: false);
        Validate("mandrelDiameter", MandrelDiameter, faults);
        Validate("lengthAsCoiled", LengthAsCoiled, faults);
        Validate("coilsToWind", CoilsToWind, faults);
        Validate("celsius", Celsius, faults);
        Validate("minutes", Minutes, faults);
    }

    /// <summary>The figures with which nobody could have made the part.</summary>
    internal IEnumerable<Fault> Impossible(SettingSense sense)
    {
        (string Field, string Key, Size? Figure)[] figures =
        [
            ("mandrelDiameter", "mandrelDiameter", MandrelDiameter),
            ("lengthAsCoiled", "freeLength", LengthAsCoiled),
            ("coilsToWind", "totalCoils", CoilsToWind),
            ("celsius", "celsius", Celsius),
            ("minutes", "minutes", Minutes),
        ];
        foreach (var (field, key, figure) in figures)
        {
            if (NominalOf(figure) is { } value && sense.Against(key, value, isTempering: true) is { } cause)
            {
                yield return new(InputCodes.OutOfRange, field, cause);
            }
        }
    }

    private static double? NominalOf(Size? figure) => figure is null ? null : SizeParser.Parse(figure.Text)?.Nominal;

    private static void Validate(string field, Size? figure, FaultList faults)
    {
        if (figure is null)
        {
            return;
        }

        faults.Words(field, figure.Text, maxLength: 100);
        if (SizeParser.Parse(figure.Text) is not { } value)
        {
            var cause = Translate(
                $"\"{FaultList.Quote(figure.Text)}\" cannot be read as a value; write it as 420, 420±10 or 400…440"
            );
            faults.Add(InputCodes.Unreadable, field, cause);
        }
        else if (faults.Number(field, value.Nominal))
        {
            faults.Number(field, value.Lower, zeroAllowed: true);
        }
    }
}

/// <summary>The settings with which the plant makes the part were recorded, ahead of its adoption.</summary>
/// <param name="Settings">They replace any that were recorded before.</param>
[StoredAs("KnownSettingsRecorded")]
public sealed record KnownSettingsRecorded(KnownSettings Settings) : PartEntry;
