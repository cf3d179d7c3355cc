using System.Text.Json.Serialization;

// A released type keeps its namespace, whichever folder it is in.
namespace SpringQms.Calculations.Drawings;

/// <summary>A standard to calculate by.</summary>
public enum Method
{
    /// <summary>The plant's guide to coiled springs, with the stress norms of MU 34-13-21-86.</summary>
    Rtm,

    /// <summary>OST4 GO.838.200.</summary>
    Ost,

    /// <summary>GOST 3057, for disc springs.</summary>
    [JsonStringEnumMemberName("GOST_3057")]
    Gost3057,

    /// <summary>DIN 2093, for disc springs.</summary>
    [JsonStringEnumMemberName("DIN_2093")]
    Din2093,

    /// <summary>EN 13906, for compression, extension and torsion springs of round wire.</summary>
    [JsonStringEnumMemberName("EN_13906")]
    En13906,
}

/// <summary>A spring's class by endurance (MU table 1).</summary>
public enum SpringClass
{
    /// <summary>Cyclic load, at least 5 million cycles.</summary>
    I,

    /// <summary>Static or cyclic load, at least 100,000 cycles.</summary>
    II,

    /// <summary>Cyclic load, at least 2,000 cycles; coils may clash.</summary>
    III,
}
