using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Modelling;

/// <summary>What a drawing says apart from its kind's sizes.</summary>
internal sealed record Conditions(
    UnitSystem Units,
    Method Method,
    SpringClass Class,
    int AccuracyGroup,
    MaterialReader Material,
    DutyValues Duty,
    double? MaxSet
)
{
    public bool IsEuropean => Method == Method.En13906;

    public bool IsPeened { get; init; }

    /// <summary>Whether the spring is coiled hot, given its wire's diameter.</summary>
    public required Predicate<double> IsCoiledHot { get; init; }
}
