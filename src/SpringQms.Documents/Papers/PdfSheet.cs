using PdfSharpCore.Drawing;
using PdfSharpCore.Pdf;
using SpringQms.Documents.Drafting;

namespace SpringQms.Documents.Papers;

/// <summary>Writes a drawing or a label as a PDF of its true size.</summary>
internal static class PdfSheet
{
    private const double CapitalsInEm = 0.73;
    private const double DrawnSize = 10;

    public static byte[] Write(DraftSheet sheet)
    {
        lock (PaperFonts.OneAtATime)
        {
            PaperFonts.Install();
            using var pdf = new PdfDocument();
            pdf.Info.Title = sheet.Title;
            pdf.Info.Creator = "SpringQms";
            var page = pdf.AddPage();
            page.Width = XUnit.FromMillimeter(sheet.Width);
            page.Height = XUnit.FromMillimeter(sheet.Height);
            using (var canvas = XGraphics.FromPdfPage(page))
            {
                Paint(canvas, sheet);
                Watermark.Stamp(canvas, sheet.Mark);
            }

            PaperFonts.EmbedComponents(pdf);
            using var file = new MemoryStream();
            pdf.Save(file);
            return file.ToArray();
        }
    }

    /// <summary>As one path, so that no seam shows between patches that touch.</summary>
    public static void Blacken(XGraphics canvas, IEnumerable<Point[]> patches, double height)
    {
        var path = new XGraphicsPath { FillMode = XFillMode.Winding };
        foreach (var patch in patches)
        {
            path.AddPolygon(Array.ConvertAll(patch, point => On(point, height)));
        }

        canvas.DrawPath(XBrushes.Black, path);
    }

    private static double Points(double millimetres) => XUnit.FromMillimeter(millimetres).Point;

    private static XPoint On(Point point, double height) => new(Points(point.X), Points(height - point.Y));

    private static void Paint(XGraphics canvas, DraftSheet sheet)
    {
        foreach (var stroke in sheet.Strokes)
        {
            var pen = new XPen(XColors.Black, Points(stroke.Pen == Pen.Outline ? 0.5 : 0.18))
            {
                LineJoin = XLineJoin.Round,
            };
            if (stroke.Pen == Pen.Axis)
            {
                pen.DashPattern = [44, 8, 5, 8];
            }

            Point[] points = stroke.IsClosed ? [.. stroke.Points, stroke.Points[0]] : stroke.Points;
            canvas.DrawLines(pen, Array.ConvertAll(points, point => On(point, sheet.Height)));
        }

        Blacken(canvas, sheet.Patches, sheet.Height);
        foreach (var text in sheet.Texts)
        {
            var state = canvas.Save();
            var along = text.To - text.From;
            var start = On(text.From, sheet.Height);
            canvas.TranslateTransform(start.X, start.Y);
            canvas.RotateTransform(-double.RadiansToDegrees(Math.Atan2(along.Y, along.X)));
            canvas.ScaleTransform(
                Points(along.Length) / Math.Max(1, canvas.WidthOf(text.Text, DrawnSize)),
                Points(text.Height) / CapitalsInEm / DrawnSize
            );
            canvas.Write(text.Text, DrawnSize, XBrushes.Black, start: default);
            canvas.Restore(state);
        }
    }
}
