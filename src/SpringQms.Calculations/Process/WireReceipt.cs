namespace SpringQms.Calculations.Process;

/// <summary>A delivery of wire or strip, as it was ordered and as it came.</summary>
/// <param name="Grade">The material, written as on a drawing, such as "Б-2-П ГОСТ 9389-75".</param>
/// <param name="Size">The ordered diameter, mm. A tolerance, as in "4.5 ±0.04", replaces the library's.</param>
/// <param name="Weight">The net weight, kg.</param>
/// <param name="On">The day on which it arrived.</param>
public sealed record WireReceipt(string Grade, Size Size, double Weight, DateOnly On)
{
    /// <summary>True for strip or sheet, whose size is its thickness.</summary>
    public bool? IsStrip { get; init; }

    /// <summary>The number that the maker gave this lot.</summary>
    public string? MakersLot { get; init; }

    /// <summary>The number of the delivery note.</summary>
    public string? Document { get; init; }

    /// <summary>
    /// The ordered tensile strength, which replaces the library's: a range such as "1370…1620", or a lower limit.
    /// </summary>
    public Size? OrderedStrength { get; init; }

    /// <summary>The units of the ordered strength; required with it.</summary>
    public UnitSystem? Units { get; init; }
}
