using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace SpringQms.Documents.Drafting;

/// <summary>Writes a drawing as a picture for a page. A tablet's browser shows no PDF inside a page.</summary>
internal static class SvgWriter
{
    private const double CapitalsInEm = 0.73;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static byte[] Write(DraftSheet sheet)
    {
        var root = Element(
            "svg",
            ("viewBox", $"0 0 {Number(sheet.Width)} {Number(sheet.Height)}"),
            ("font-family", "sans-serif"),
            ("stroke-linejoin", "round")
        );
        root.Add(Element("rect", ("width", "100%"), ("height", "100%"), ("fill", "white")));
        root.Add(sheet.Strokes.Select(stroke => LineOf(stroke, sheet)));
        root.Add(sheet.Patches.Select(patch => Element("polygon", ("points", PointsOf(patch, sheet)))));
        root.Add(sheet.Texts.Select(text => TextOf(text, sheet)));
        if (sheet.Mark is { } mark)
        {
            root.Add(WatermarkOf(mark, sheet));
        }

        return Encoding.UTF8.GetBytes(root.ToString(SaveOptions.DisableFormatting));
    }

    private static XElement LineOf(Stroke stroke, DraftSheet sheet) =>
        Element(
            stroke.IsClosed ? "polygon" : "polyline",
            ("points", PointsOf(stroke.Points, sheet)),
            ("fill", "none"),
            ("stroke", "black"),
            ("stroke-width", stroke.Pen == Pen.Outline ? "0.5" : "0.2"),
            ("stroke-dasharray", stroke.Pen == Pen.Axis ? "8 1.5 1 1.5" : "none")
        );

    private static XElement TextOf(Lettering text, DraftSheet sheet)
    {
        var along = text.To - text.From;
        var angle = -double.RadiansToDegrees(Math.Atan2(along.Y, along.X));
        var element = Element(
            "text",
            ("transform", $"translate({PointsOf([text.From], sheet)}) rotate({Number(angle)})"),
            ("font-size", Number(text.Height / CapitalsInEm)),
            ("textLength", Number(along.Length)),
            ("lengthAdjust", "spacingAndGlyphs")
        );
        element.Value = string.Concat(text.Text.Where(XmlConvert.IsXmlChar));
        return element;
    }

    private static XElement WatermarkOf(string mark, DraftSheet sheet)
    {
        var (from, to) = (
            new Point(sheet.Width * 0.2, sheet.Height * 0.2),
            new Point(sheet.Width * 0.8, sheet.Height * 0.8)
        );
        var height = Math.Min(18, (to - from).Length / DraftSheet.WidthOf(mark, height: 1));
        var element = TextOf(new(mark, from, to, height), sheet);
        element.SetAttributeValue("fill", "#b3261e28");
        return element;
    }

    private static string PointsOf(Point[] points, DraftSheet sheet) =>
        string.Join(' ', points.Select(point => $"{Number(point.X)},{Number(sheet.Height - point.Y)}"));

    private static XElement Element(string name, params (string Name, string Value)[] attributes) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    private static string Number(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);
}
