using SpringQms.Calculations.Input;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;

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

    /// <summary>The steel's group, whose average figures stand in for those two. With a frequency it is taken from the material.</summary>
    public SteelGroup? SteelGroup { get; init; }

    /// <summary>The cycles that the spring must last.</summary>
    public double? Cycles { get; init; }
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
internal sealed record DutyValues(double? Frequency, double? Velocity, Figure? YieldStress, Figure? EnduranceLimit, SteelGroup? SteelGroup, double? Cycles)
{
    public static DutyValues Read(Duty? duty, FieldReader fields)
    {
        if (duty?.Cycles is { } cycles and not (>= 1 and <= 1e12))
        {
            fields.Faults.Add(InputCodes.OutOfRange, fields.PathOf("cycles"), "must lie between 1 and 10¹²", "значение должно быть от 1 до 10¹²");
        }

        return new(
            fields.Optional("frequency", duty?.Frequency)?.Upper,
            fields.Optional("velocity", duty?.Velocity)?.Upper,
            LowEnd(fields.Optional("yieldStress", duty?.YieldStress)),
            LowEnd(fields.Optional("enduranceLimit", duty?.EnduranceLimit)),
            duty?.SteelGroup,
            duty?.Cycles);
    }

    private static Figure? LowEnd(SizeValue? range) => Figure.Drawn(range is { } known ? new(known.Lower) : null);
}
