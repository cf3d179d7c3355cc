using PdfSharpCore.Drawing;
using PdfSharpCore.Fonts;
using PdfSharpCore.Pdf;

namespace SpringQms.Documents.Papers;

/// <summary>The machine has no font to print with.</summary>
public sealed class MissingFontException(string message) : Exception(message);

/// <summary>
/// Finds a font with Cyrillic and Greek on the machine, and if it can, one with Chinese and Japanese. The glyphs that a
/// paper uses are embedded in it.
/// </summary>
internal sealed class PaperFonts : IFontResolver
{
    public const string Family = "Paper";

    private const string FallbackFamily = "Fallback";
    private const string FolderVariable = "SPRINGQMS_FONTS";

    private static readonly (string Regular, string Bold)[] Faces =
    [
        ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf"),
        ("arial.ttf", "arialbd.ttf"),
        ("Arial.ttf", "Arial Bold.ttf"),
    ];

    private static readonly string[] FallbackFaces = ["DroidSansFallbackFull.ttf", "DroidSansFallback.ttf"];

    private static PaperFonts? installed;

    private readonly FontFile regular;
    private readonly FontFile bold;
    private readonly FontFile? fallback;

    private PaperFonts(string regular, string bold, string? fallback)
    {
        this.regular = new(regular);
        this.bold = new(bold);
        this.fallback = fallback is null ? null : new(fallback);
    }

    /// <summary>The PDF library keeps its fonts in static caches that are not safe for threads.</summary>
    public static Lock OneAtATime { get; } = new();

    public string DefaultFontName => Family;

    public static void Install()
    {
        if (installed is null)
        {
            var found = Find();
            GlobalFontSettings.FontResolver = found;
            installed = found;
        }
    }

    /// <summary>The family to print a sign in; null if no installed font has it.</summary>
    public static string? FamilyWith(char sign)
    {
        var fonts = installed!;
        if (char.IsAscii(sign) || (fonts.regular.Has(sign) && fonts.bold.Has(sign)))
        {
            return Family;
        }

        return fonts.fallback?.Has(sign) == true ? FallbackFamily : null;
    }

    /// <summary>
    /// The library embeds the parts of a glyph but not the parts of those, and would print Ы without its stroke. So the
    /// alphabets that letters are built from are written on a sheet that is then thrown away.
    /// </summary>
    public static void EmbedComponents(PdfDocument pdf)
    {
        (char First, char Last)[] ranges = [(' ', '~'), ('¨', 'ÿ'), ('Α', 'Ρ'), ('Σ', 'ω'), ('Ѐ', 'џ')];
        var letters = string.Concat(
            ranges
                .SelectMany(range => Enumerable.Range(range.First, range.Last - range.First + 1))
                .Select(code => (char)code)
        );
        var scrap = pdf.AddPage();
        using (var sheet = XGraphics.FromPdfPage(scrap))
        {
            sheet.DrawString(letters, PdfCanvas.FontOf(1), XBrushes.Black, 0, 0);
            sheet.DrawString(letters, PdfCanvas.FontOf(1, XFontStyle.Bold), XBrushes.Black, 0, 0);
        }

        pdf.Pages.Remove(scrap);
    }

    public FontResolverInfo ResolveTypeface(string familyName, bool isBold, bool isItalic) =>
        familyName == FallbackFamily ? new(fallback!.Path) : new((isBold ? bold : regular).Path);

    public byte[] GetFont(string faceName) => File.ReadAllBytes(faceName);

    private static PaperFonts Find()
    {
        string[] folders = Environment.GetEnvironmentVariable(FolderVariable) is { Length: > 0 } named
            ? [named]
            :
            [
                "/usr/share/fonts",
                "/usr/local/share/fonts",
                "/System/Library/Fonts",
                Environment.GetFolderPath(Environment.SpecialFolder.Fonts),
            ];
        var everywhere = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MatchCasing = MatchCasing.CaseSensitive,
        };
        var fallback = FallbackFaces.SelectMany(FilesNamed).FirstOrDefault();
        var found =
            from face in Faces
            from file in FilesNamed(face.Regular)
            let boldFile = Path.Combine(Path.GetDirectoryName(file)!, face.Bold)
            select new PaperFonts(file, File.Exists(boldFile) ? boldFile : file, fallback);
        return found.FirstOrDefault()
            ?? throw new MissingFontException(
                $"PDFs need the font DejaVu Sans or Arial. Install it (fonts-dejavu-core), "
                    + $"or name its folder in {FolderVariable}."
            );

        IEnumerable<string> FilesNamed(string name) =>
            folders.Where(Directory.Exists).SelectMany(folder => Directory.EnumerateFiles(folder, name, everywhere));
    }
}
