namespace SpringQms.Documents.Drafting;

/// <summary>A QR code for a page that is printed from the browser.</summary>
public static class QrOutline
{
    /// <summary>The side of the square that holds the code and its quiet zone.</summary>
    public const int Side = 100;

    /// <summary>The dark modules, as an SVG path.</summary>
    public static string Of(string text) =>
        string.Concat(
            from run in QrCode.Of(text, new(0, 0, Side, Side))
            let top = Side - run.Top
            let bottom = Side - run.Bottom
            select FormattableString.Invariant($"M{run.Left:F3} {top:F3}H{run.Right:F3}V{bottom:F3}H{run.Left:F3}z")
        );
}
