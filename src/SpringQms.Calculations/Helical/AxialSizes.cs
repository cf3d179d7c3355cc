namespace SpringQms.Calculations.Helical;

/// <summary>The sizes of compression and extension springs, whose wire may be rectangular.</summary>
public abstract record AxialSizes : CoilSizes
{
    /// <summary>For rectangular wire, instead of wireDiameter: its size across the spring's diameter, mm.</summary>
    public Size? WireWidth { get; init; }

    /// <summary>For rectangular wire: its size along the spring's axis, mm.</summary>
    public Size? WireHeight { get; init; }

    private protected override WireSection? ReadSection(FieldReader fields) =>
        WireSection.Read(fields, WireDiameter, WireWidth, WireHeight);
}
