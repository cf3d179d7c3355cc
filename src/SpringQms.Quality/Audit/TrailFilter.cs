namespace SpringQms.Quality.Audit;

/// <summary>Which events to list. All given conditions must hold.</summary>
/// <param name="From">Recorded at this moment or later.</param>
/// <param name="To">Recorded at this moment or earlier.</param>
/// <param name="By">A user's name, "system" or "console".</param>
/// <param name="Types">Any of these stored names, such as CardApproved.</param>
/// <param name="PartNumber">Of this part, its lots and its reports.</param>
/// <param name="Lot">Of this lot and its reports.</param>
/// <param name="Stream">Of the stream with this key, which is its record's id.</param>
public sealed record TrailFilter(
    DateTimeOffset? From = null,
    DateTimeOffset? To = null,
    string? By = null,
    IReadOnlyList<string>? Types = null,
    string? PartNumber = null,
    string? Lot = null,
    string? Stream = null
);
