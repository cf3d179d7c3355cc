using OxyPlot;
using PdfSharpCore.Drawing;
using SpringQms.Documents.Pictures;

namespace SpringQms.Documents.Papers;

internal sealed class PdfCanvas(XGraphics page) : FlatCanvas
{
    public static XFont FontOf(double size, XFontStyle style = XFontStyle.Regular, string family = PaperFonts.Family) =>
        new(family, size, style, XPdfFontOptions.UnicodeDefault);

    public override OxySize MeasureText(string? text, string? fontFamily, double fontSize, double fontWeight)
    {
        return text is null
            ? default
            : new(page.WidthOf(text, fontSize), page.MeasureString(text, FontOf(fontSize)).Height);
    }

    protected override void Path(
        IList<ScreenPoint> points,
        bool isClosed,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        double[]? dashes
    )
    {
        XPoint[] corners = [.. points.Select(point => new XPoint(point.X, point.Y))];
        var pen = new XPen(Colour(stroke), thickness) { LineJoin = XLineJoin.Round };
        if (dashes is not null)
        {
            pen.DashPattern = dashes;
        }

        if (fill.IsVisible())
        {
            page.DrawPolygon(new XSolidBrush(Colour(fill)), corners, XFillMode.Winding);
        }

        if (stroke.IsVisible())
        {
            page.DrawLines(pen, isClosed ? [.. corners, corners[0]] : corners);
        }
    }

    protected override void Write(string text, OxyColor fill, TextPlace place)
    {
        var (anchor, baseline, size, angle, alignment) = place;
        var state = page.Save();
        page.TranslateTransform(anchor.X, anchor.Y);
        page.RotateTransform(angle);
        var width = page.WidthOf(text, size);
        var start = alignment switch
        {
            HorizontalAlignment.Left => 0,
            HorizontalAlignment.Right => -width,
            _ => -width / 2,
        };
        page.Write(text, size, new XSolidBrush(Colour(fill)), new(start, baseline));
        page.Restore(state);
    }

    private static XColor Colour(OxyColor colour) => XColor.FromArgb(colour.A, colour.R, colour.G, colour.B);
}
