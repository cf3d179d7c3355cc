using SpringQms.Calculations.Results;

namespace SpringQms.Quality.Nonconformances;

/// <summary>A new report that has no number yet.</summary>
/// <param name="RaisedBy">The person who raised it, or whose entry led the system to raise it.</param>
internal sealed record ReportDraft(ReportOrigin Origin, string RaisedBy)
{
    public IReadOnlyList<Check> Findings { get; init; } = [];

    public string? Description { get; init; }

    public string? Lot { get; init; }

    public int? Quantity { get; init; }

    public IReadOnlyList<string>? Characteristics { get; init; }

    public string? Gauge { get; init; }
}
