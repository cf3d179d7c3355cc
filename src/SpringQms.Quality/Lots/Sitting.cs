using SpringQms.Quality.ControlPlans;

namespace SpringQms.Quality.Lots;

/// <summary>One recorded inspection of a lot, without its readings.</summary>
/// <param name="Stamp">Who measured, and when.</param>
/// <param name="Characteristics">What was measured.</param>
/// <param name="Failed">Which of those were out of tolerance.</param>
/// <param name="IsWithdrawn">Whether it was a wrong entry.</param>
public sealed record Sitting(
    Stamp Stamp,
    IReadOnlyList<string> Characteristics,
    IReadOnlyList<string> Failed,
    bool IsWithdrawn = false
)
{
    /// <summary>The stage; final unless stated.</summary>
    public InspectionStage? Stage { get; init; }

    /// <summary>What was checked without being measured.</summary>
    public IReadOnlyList<AttributeCheck>? Attributes { get; init; }

    /// <summary>The numbers of the permits that allowed values of it; null if none was needed.</summary>
    public IReadOnlyList<string>? Permits { get; init; }

    /// <summary>When the springs were checked, if that was before the entry.</summary>
    public DateTimeOffset? MeasuredAt { get; init; }
}

/// <summary>A characteristic that must be measured again after rework.</summary>
public sealed record Recheck(string Characteristic, int AfterVersion);
