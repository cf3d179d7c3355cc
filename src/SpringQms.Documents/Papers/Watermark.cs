using PdfSharpCore.Drawing;

namespace SpringQms.Documents.Papers;

internal static class Watermark
{
    /// <summary>Writes the mark, if there is one, from corner to corner.</summary>
    public static void Stamp(XGraphics sheet, string? mark)
    {
        if (mark is null)
        {
            return;
        }

        var (width, height) = (sheet.PageSize.Width, sheet.PageSize.Height);
        var size = Math.Min(
            70,
            6 * double.Hypot(width, height) / sheet.MeasureString(mark, PdfCanvas.FontOf(10, XFontStyle.Bold)).Width
        );
        sheet.TranslateTransform(width / 2, height / 2);
        sheet.RotateTransform(-double.RadiansToDegrees(Math.Atan2(height, width)));
        sheet.DrawString(
            mark,
            PdfCanvas.FontOf(size, XFontStyle.Bold),
            new XSolidBrush(XColor.FromArgb(40, 179, 38, 30)),
            0,
            0,
            XStringFormats.Center
        );
    }
}
