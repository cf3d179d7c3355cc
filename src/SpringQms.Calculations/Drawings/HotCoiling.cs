using SpringQms.Calculations.Helical;

namespace SpringQms.Calculations.Drawings;

internal static class HotCoiling
{
    // No cold coiling machine of RTM 10.6 takes more.
    private const double ThickestColdWire = 16;

    private static readonly string[] HotRolledBars = ["2590", "EN10089", EnWires.Bar];

    public static bool IsCoiledHot(this Drawing drawing, double wire)
    {
        if (drawing.Spring?.Coiled?.Coiling is { } stated)
        {
            return stated == Coiling.Hot;
        }

        return wire > ThickestColdWire
            || Designation.NamesAny(Designation.Words(drawing.Material?.Designation ?? ""), HotRolledBars);
    }
}
