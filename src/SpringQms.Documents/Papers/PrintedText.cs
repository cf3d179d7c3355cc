using System.Text;
using MigraDocCore.DocumentObjectModel;
using PdfSharpCore.Drawing;

namespace SpringQms.Documents.Papers;

/// <summary>
/// Writes text in the fonts that have its signs. A sign that none has is printed as its number in Unicode, such as
/// [U+1F600], so that nothing is lost behind a box.
/// </summary>
internal static class PrintedText
{
    public static string Spelt(string text) => string.Concat(text.EnumerateRunes().Select(Spelt));

    public static Paragraph Write(this Paragraph paragraph, string text)
    {
        foreach (var (family, letters) in RunsOf(text))
        {
            if (family == PaperFonts.Family)
            {
                paragraph.AddText(letters);
            }
            else
            {
                paragraph.AddFormattedText(letters).Font.Name = family;
            }
        }

        return paragraph;
    }

    /// <summary>Writes from this point of the baseline.</summary>
    public static void Write(this XGraphics page, string text, double size, XBrush brush, XPoint start)
    {
        foreach (var (family, letters) in RunsOf(text))
        {
            var font = PdfCanvas.FontOf(size, family: family);
            page.DrawString(letters, font, brush, start);
            start.X += page.MeasureString(letters, font).Width;
        }
    }

    public static double WidthOf(this XGraphics page, string text, double size, XFontStyle style = default) =>
        RunsOf(text).Sum(run => page.MeasureString(run.Letters, PdfCanvas.FontOf(size, style, run.Family)).Width);

    private static string Spelt(Rune sign) =>
        sign.IsBmp && PaperFonts.FamilyWith((char)sign.Value) is not null ? sign.ToString() : $"[U+{sign.Value:X4}]";

    private static IEnumerable<(string Family, string Letters)> RunsOf(string text)
    {
        var spelt = Ascii.IsValid(text) ? text : Spelt(text);
        for (var start = 0; start < spelt.Length; )
        {
            var family = PaperFonts.FamilyWith(spelt[start])!;
            var length = spelt.Skip(start).TakeWhile(sign => PaperFonts.FamilyWith(sign) == family).Count();
            yield return (family, spelt.Substring(start, length));
            start += length;
        }
    }
}
