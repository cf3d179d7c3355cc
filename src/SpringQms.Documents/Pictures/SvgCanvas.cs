using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using OxyPlot;

namespace SpringQms.Documents.Pictures;

/// <summary>OxyPlot's own SVG uses style attributes, which a strict content security policy forbids.</summary>
internal sealed class SvgCanvas(XElement root) : FlatCanvas
{
    private const double LetterWidth = 0.58;
    private const double LineHeight = 1.2;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static string Paint(Picture picture)
    {
        var root = Element(
            "svg",
            ("viewBox", $"0 0 {Number(picture.Width)} {Number(picture.Height)}"),
            ("role", picture.Links is [] ? "img" : "group"),
            ("aria-label", Plain(picture.Title)),
            ("font-family", "sans-serif"),
            ("stroke-linejoin", "round")
        );
        picture.Paint(new SvgCanvas(root));
        root.Add(picture.Links.Select(AnchorOf));
        return root.ToString(SaveOptions.DisableFormatting);
    }

    public override OxySize MeasureText(string? text, string? fontFamily, double fontSize, double fontWeight) =>
        text is null ? default : new(text.Length * fontSize * LetterWidth, fontSize * LineHeight);

    protected override void Path(
        IList<ScreenPoint> points,
        bool isClosed,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        double[]? dashes
    ) =>
        root.Add(
            Element(
                isClosed ? "polygon" : "polyline",
                ("points", string.Join(' ', points.Select(point => $"{Number(point.X)},{Number(point.Y)}"))),
                ("fill", Colour(fill)),
                ("stroke", Colour(stroke)),
                ("stroke-width", Number(thickness)),
                (
                    "stroke-dasharray",
                    dashes is null ? "none" : string.Join(' ', dashes.Select(dash => Number(dash * thickness)))
                )
            )
        );

    protected override void Write(string text, OxyColor fill, TextPlace place)
    {
        var (anchor, baseline, size, angle, alignment) = place;
        var label = Element(
            "text",
            ("transform", $"translate({Number(anchor.X)} {Number(anchor.Y)}) rotate({Number(angle)})"),
            ("y", Number(baseline)),
            ("font-size", Number(size)),
            ("fill", Colour(fill)),
            (
                "text-anchor",
                alignment switch
                {
                    HorizontalAlignment.Left => "start",
                    HorizontalAlignment.Right => "end",
                    _ => "middle",
                }
            )
        );
        label.Value = Plain(text);
        root.Add(label);
    }

    private static XElement AnchorOf(PictureLink link)
    {
        var anchor = Element("a", ("href", link.Address), ("aria-label", Plain(link.Title)));
        anchor.Add(
            new XElement(Svg + "title", Plain(link.Title)),
            Element(
                "rect",
                ("x", Number(link.Area.Left)),
                ("y", Number(link.Area.Top)),
                ("width", Number(link.Area.Width)),
                ("height", Number(link.Area.Height)),
                ("fill-opacity", "0")
            )
        );
        return anchor;
    }

    private static XElement Element(string name, params (string Name, string Value)[] attributes) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    private static string Plain(string text) => string.Concat(text.Where(XmlConvert.IsXmlChar));

    private static string Number(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);

    private static string Colour(OxyColor colour) =>
        colour.IsVisible() ? $"#{colour.R:x2}{colour.G:x2}{colour.B:x2}{colour.A:x2}" : "none";
}
