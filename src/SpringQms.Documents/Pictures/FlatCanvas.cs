using OxyPlot;

namespace SpringQms.Documents.Pictures;

/// <summary>
/// Reduces what OxyPlot draws to paths and lines of text. It does not clip: every chart's axes hold all its data.
/// </summary>
internal abstract class FlatCanvas : ClippingRenderContext
{
    private const double Ascent = 0.95;
    private const double Descent = 0.25;

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    )
    {
        if (points.Count > 1 && thickness > 0)
        {
            Path(points, isClosed: false, OxyColors.Undefined, stroke, thickness, dashArray);
        }
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    )
    {
        if (points.Count > 2)
        {
            Path(points, isClosed: true, fill, thickness > 0 ? stroke : OxyColors.Undefined, thickness, dashArray);
        }
    }

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize
    )
    {
        var baseline = valign switch
        {
            VerticalAlignment.Top => Ascent,
            VerticalAlignment.Bottom => -Descent,
            _ => (Ascent - Descent) / 2,
        };
        Write(text, fill, new(p, baseline * fontSize, fontSize, rotate, halign));
    }

    protected abstract void Path(
        IList<ScreenPoint> points,
        bool isClosed,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        double[]? dashes
    );

    protected abstract void Write(string text, OxyColor fill, TextPlace place);

    protected override void SetClip(OxyRect clippingRectangle) { }

    protected override void ResetClip() { }

    /// <summary>The baseline is the distance below the anchor, before the text is turned by the angle.</summary>
    protected sealed record TextPlace(
        ScreenPoint Anchor,
        double Baseline,
        double Size,
        double Angle,
        HorizontalAlignment Alignment
    );
}
