using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Results;

namespace SpringQms.Quality.Permits;

/// <summary>The limits that a permit gives to one characteristic, beside those that it widens.</summary>
/// <param name="Characteristic">The characteristic's key.</param>
/// <param name="Name">What it is called.</param>
/// <param name="Unit">Its unit on the drawing, which all four limits are in.</param>
/// <param name="Lower">The permitted lower limit; null if that one is not widened.</param>
/// <param name="Upper">The permitted upper limit; null if that one is not widened.</param>
/// <param name="DrawnLower">The lower limit of the drawing, or of the control plan.</param>
/// <param name="DrawnUpper">The upper limit of the drawing, or of the control plan.</param>
public sealed record WidenedLimits(
    string Characteristic,
    Text Name,
    string Unit,
    double? Lower,
    double? Upper,
    double? DrawnLower,
    double? DrawnUpper
)
{
    internal bool Contain(Check finding) =>
        finding is { Actual: { } value }
        && (finding.Key, finding.Unit) == (Characteristic, Unit)
        && new Limits(Lower ?? finding.Lower, Upper ?? finding.Upper).Contains(value);
}

/// <summary>What a deviation permit allows. It has a quantity, a last day, or both.</summary>
/// <param name="Revision">The revision of the part that it is for.</param>
/// <param name="Limits">The limits that it widens.</param>
/// <param name="Quantity">The most springs that may be shipped under it; null for any number.</param>
/// <param name="Until">The last day, by the plant's clock, on which they may be shipped; null for any day.</param>
/// <param name="Customer">Who gave it, and alone may receive its springs; null if it holds for any customer.</param>
public sealed record PermitTerms(
    int Revision,
    IReadOnlyList<WidenedLimits> Limits,
    int? Quantity,
    DateOnly? Until,
    string? Customer
)
{
    /// <summary>Why it was asked for, or the customer's conditions.</summary>
    public string? Note { get; init; }
}
