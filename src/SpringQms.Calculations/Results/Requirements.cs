namespace SpringQms.Calculations.Results;

/// <summary>The keys of what a wire must meet where the library lacks its figures.</summary>
public static class Requirements
{
    public const string Strength = "requiredTensileStrength";
    public const string WireTolerance = "requiredWireTolerance";
}
