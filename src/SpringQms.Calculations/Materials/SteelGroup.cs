// A released type keeps its namespace, whichever folder it is in.
namespace SpringQms.Calculations.Drawings;

/// <summary>The groups of steel whose average fatigue figures the OST gives (appendix 2, table 2).</summary>
public enum SteelGroup
{
    /// <summary>Medium-carbon, as GOST 9389 wire is taken to be.</summary>
    MediumCarbon,

    /// <summary>High-carbon.</summary>
    HighCarbon,

    /// <summary>Chrome-vanadium.</summary>
    ChromeVanadium,

    /// <summary>Silicon-manganese.</summary>
    SiliconManganese,

    /// <summary>Silicon-vanadium.</summary>
    SiliconVanadium,
}
