using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Materials;

namespace SpringQms.Calculations.Helical;

/// <summary>The hand of coiling.</summary>
public enum Hand
{
    /// <summary>Right.</summary>
    Right,

    /// <summary>Left.</summary>
    Left,

    /// <summary>Either.</summary>
    Either,
}

/// <summary>How a spring is coiled.</summary>
public enum Coiling
{
    /// <summary>Cold: the coil springs back from the mandrel.</summary>
    Cold,

    /// <summary>Hot: the coil keeps the mandrel's size.</summary>
    Hot,
}

/// <summary>What the drawings of all springs that are coiled from wire say of it.</summary>
internal interface ICoiledSizes
{
    Hand? Hand { get; }

    Coiling? Coiling { get; }
}

internal static class HotCoiling
{
    // No cold coiling machine of RTM 10.6 takes more.
    private const double ThickestColdWire = 16;

    private const string HotRolledBar = "2590";

    public static bool IsCoiledHot(this Drawing drawing, double wire)
    {
        if (drawing.Spring?.Coiled?.Coiling is { } stated)
        {
            return stated == Coiling.Hot;
        }

        return wire > ThickestColdWire
            || Designation.Names(Designation.Words(drawing.Material?.Designation ?? ""), HotRolledBar);
    }
}
