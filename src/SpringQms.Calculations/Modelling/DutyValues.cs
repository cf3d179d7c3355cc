using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Modelling;

/// <summary>The conditions of service, as numbers.</summary>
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

    public SizeValue? Temperature { get; init; }

    public bool IsDynamic { get; init; }

    public bool IsCyclic => Frequency is not null || Cycles is not null || IsDynamic;

    public bool IsShort => Cycles <= ShortLife;

    public bool CallsForFatigue =>
        !IsShort && (IsCyclic || YieldStress is not null || EnduranceLimit is not null || SteelGroup is not null);
}
