namespace SpringQms.Calculations.Compression;

/// <summary>How far a compression spring is pressed in the load test (RTM 9.4).</summary>
public enum LoadTestEnd
{
    /// <summary>Until its coils touch, if it may be.</summary>
    Solid,

    /// <summary>To its working length.</summary>
    Working,
}
