using System.Globalization;
using System.Text;

namespace SpringQms.Documents.Drafting;

/// <summary>Writes a sheet in DXF R12, which every CAD program reads. It is in mm, as on paper.</summary>
internal sealed class DxfWriter
{
    private const string TextLayer = "TEXT";
    private readonly StringBuilder file = new();

    private DxfWriter() { }

    public static byte[] Write(DraftSheet sheet)
    {
        var writer = new DxfWriter();
        writer.Header(sheet);
        writer.Tables();
        writer.Entities(sheet);
        writer.Put(0, "EOF");
        return Encoding.ASCII.GetBytes(writer.file.ToString());
    }

    // "%%", "\" and "^" begin DXF's own codes, so those signs are written by number, like all beyond ASCII.
    private static string Escaped(string text) =>
        string.Concat(
            text.Replace("%%", "% %", StringComparison.Ordinal)
                .Replace("%%", "% %", StringComparison.Ordinal)
                .Select(letter => letter is < ' ' or > '~' or '\\' or '^' ? $"\\U+{(int)letter:X4}" : $"{letter}")
        );

    private static string LayerOf(Pen pen) => pen.ToString().ToUpperInvariant();

    private void Put(int code, string value) => file.Append(CultureInfo.InvariantCulture, $"{code, 3}\r\n{value}\r\n");

    private void Put(int code, double value) => Put(code, value.ToString("0.####", CultureInfo.InvariantCulture));

    private void Put(int code, Point point)
    {
        Put(code, point.X);
        Put(code + 10, point.Y);
    }

    private void Begin(string kind, string name)
    {
        Put(0, kind);
        Put(2, name);
    }

    private void Entity(string kind, string layer)
    {
        Put(0, kind);
        Put(8, layer);
    }

    private void Header(DraftSheet sheet)
    {
        Begin("SECTION", "HEADER");
        Put(9, "$ACADVER");
        Put(1, "AC1009");
        Put(9, "$DWGCODEPAGE");
        Put(3, "ANSI_1251");
        Put(9, "$EXTMIN");
        Put(10, new Point(0, 0));
        Put(9, "$EXTMAX");
        Put(10, new Point(sheet.Width, sheet.Height));
        Put(0, "ENDSEC");
    }

    private void Tables()
    {
        Begin("SECTION", "TABLES");
        Begin("TABLE", "LTYPE");
        Put(70, 2);
        LineType("CONTINUOUS", []);
        LineType("CENTER", [8, -1.5, 1, -1.5]);
        Put(0, "ENDTAB");
        Begin("TABLE", "LAYER");
        Put(70, 4);
        foreach (var layer in Enum.GetValues<Pen>().Select(LayerOf).Append(TextLayer))
        {
            Begin("LAYER", layer);
            Put(70, 0);
            Put(62, 7);
            Put(6, layer == LayerOf(Pen.Axis) ? "CENTER" : "CONTINUOUS");
        }

        Put(0, "ENDTAB");
        Begin("TABLE", "STYLE");
        Put(70, 1);
        Begin("STYLE", "STANDARD");
        Put(70, 0);
        Put(40, 0);
        Put(41, 1);
        Put(3, "arial.ttf");
        Put(0, "ENDTAB");
        Put(0, "ENDSEC");
    }

    private void LineType(string name, double[] dashes)
    {
        Begin("LTYPE", name);
        Put(70, 0);
        Put(3, name);
        Put(72, 65);
        Put(73, dashes.Length);
        Put(40, dashes.Sum(Math.Abs));
        Array.ForEach(dashes, dash => Put(49, dash));
    }

    private void Entities(DraftSheet sheet)
    {
        Begin("SECTION", "ENTITIES");
        sheet.Strokes.ForEach(Polyline);
        sheet.Patches.ForEach(Solids);
        sheet.Texts.ForEach(Text);
        if (sheet.Mark is { } mark)
        {
            var end = new Point(sheet.Width - 8, sheet.Height - 14);
            Text(new(mark, end.Moved(-DraftSheet.WidthOf(mark, 5), 0), end, 5));
        }

        Put(0, "ENDSEC");
    }

    private void Polyline(Stroke stroke)
    {
        var layer = LayerOf(stroke.Pen);
        Entity("POLYLINE", layer);
        Put(66, 1);
        Put(10, new Point(0, 0));
        Put(70, stroke.IsClosed ? 1 : 0);
        if (stroke.Pen == Pen.Outline)
        {
            Put(40, 0.5);
            Put(41, 0.5);
        }

        foreach (var point in stroke.Points)
        {
            Entity("VERTEX", layer);
            Put(10, point);
        }

        Entity("SEQEND", layer);
    }

    private void Solids(Point[] patch)
    {
        foreach (var (second, third) in patch.Skip(1).Zip(patch.Skip(2)))
        {
            Entity("SOLID", LayerOf(Pen.Thin));
            Put(10, patch[0]);
            Put(11, second);
            Put(12, third);
            Put(13, third);
        }
    }

    private void Text(Lettering text)
    {
        const int fitted = 5;
        var along = text.To - text.From;
        Entity("TEXT", TextLayer);
        Put(10, text.From);
        Put(40, text.Height);
        Put(1, Escaped(text.Text));
        Put(50, double.RadiansToDegrees(Math.Atan2(along.Y, along.X)));
        Put(72, fitted);
        Put(11, text.To);
    }
}
