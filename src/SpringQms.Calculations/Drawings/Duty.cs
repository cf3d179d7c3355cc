using SpringQms.Calculations.Input;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Drawings;

/// <summary>The conditions of service.</summary>
public sealed record Duty
{
    /// <summary>The forcing frequency, Hz.</summary>
    public Size? Frequency { get; init; }

    /// <summary>The highest speed of a compression spring's moving end, m/s.</summary>
    public Size? Velocity { get; init; }

    /// <summary>The yield stress: in shear, or in bending for a torsion spring.</summary>
    public Size? YieldStress { get; init; }

    /// <summary>The endurance limit under a pulsating load: in shear, or in bending for a torsion spring.</summary>
    public Size? EnduranceLimit { get; init; }

    /// <summary>The steel's group, whose average figures stand in for those two. With a frequency or cycles it is the material's.</summary>
    public SteelGroup? SteelGroup { get; init; }

    /// <summary>The cycles that the spring must last.</summary>
    public double? Cycles { get; init; }

    /// <summary>The working temperature, a value or a range such as "-40…+120", °C.</summary>
    public Size? Temperature { get; init; }
}

/// <summary>The groups of steel whose average fatigue figures the OST gives (appendix 2, table 2).</summary>
public enum SteelGroup
{
    /// <summary>Medium-carbon, as GOST 9389 wire is taken to be.</summary>
    MediumCarbon,

    /// <summary>High-carbon.</summary>
    HighCarbon,

    /// <summary>Chrome-vanadium.</summary>
    ChromeVanadium,

    /// <summary>Silicon-manganese.</summary>
    SiliconManganese,

    /// <summary>Silicon-vanadium.</summary>
    SiliconVanadium,
}

/// <summary>Of a range, each figure is the end that is worse for the spring.</summary>
internal sealed record DutyValues(
    double? Frequency,
    double? Velocity,
    Figure? YieldStress,
    Figure? EnduranceLimit,
    SteelGroup? SteelGroup,
    double? Cycles
)
{
    /// <summary>Up to so many cycles a duty is not one of fatigue: it is the life of class II (MU table 1).</summary>
    public const double ShortLife = 1e5;

    public SizeValue? Temperature { get; private init; }

    public bool IsCyclic => Frequency is not null || Cycles is not null;

    public bool IsShort => Cycles <= ShortLife;

    public bool CallsForFatigue =>
        !IsShort && (IsCyclic || YieldStress is not null || EnduranceLimit is not null || SteelGroup is not null);

    public static DutyValues Read(Duty? duty, FieldReader fields, UnitSystem units)
    {
        if (duty?.Cycles is { } cycles and not (>= 1 and <= 1e12))
        {
            fields.Faults.Add(InputCodes.OutOfRange, fields.PathOf("cycles"), Translate("must lie between 1 and 10¹²"));
        }

        return new(
            fields.Optional("frequency", duty?.Frequency, Allow.AtMost)?.Upper,
            fields.Optional("velocity", duty?.Velocity, Allow.AtMost)?.Upper,
            LowEnd("yieldStress", duty?.YieldStress),
            LowEnd("enduranceLimit", duty?.EnduranceLimit),
            duty?.SteelGroup,
            duty?.Cycles
        )
        {
            Temperature = Temperatures.Read(fields, "temperature", duty?.Temperature),
        };

        Figure? LowEnd(string field, Size? size)
        {
            var range = fields.Optional(field, size, Allow.AtLeast);
            Magnitude.ShearStress.Demand(fields, field, range, units, isKnownMetal: false);
            return Figure.Drawn(range is { } known ? new(known.Lower) : null);
        }
    }
}
