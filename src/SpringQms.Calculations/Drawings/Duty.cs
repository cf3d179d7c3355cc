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
}

/// <summary>Of a range, each figure is the end that is worse for the spring.</summary>
internal sealed record DutyValues(double? Frequency, double? Velocity, double? YieldStress, double? EnduranceLimit)
{
    public static DutyValues Read(Duty? duty, FieldReader fields) => new(
        fields.Optional("frequency", duty?.Frequency)?.Upper,
        fields.Optional("velocity", duty?.Velocity)?.Upper,
        fields.Optional("yieldStress", duty?.YieldStress)?.Lower,
        fields.Optional("enduranceLimit", duty?.EnduranceLimit)?.Lower);
}
