using System.IO.Compression;
using System.Text.RegularExpressions;
using UglyToad.PdfPig;

namespace SpringQms.Server.Tests.Releases;

/// <summary>Holds today's print of a signed card against the one in its release's dossier.</summary>
internal static partial class SignedCardText
{
    public static void AssertKept(Release release, byte[] printedToday)
    {
        var (then, today) = (TextOf(PrintedBy(release)), TextOf(printedToday));
        switch (release.Version)
        {
            // Release 0.2.0 laid the sheet out anew and rounded its figures, so only what was concluded is compared.
            case "0.1.0":
                Assert.All([Verdict().Match(then), Hash().Match(then)], signed =>
                {
                    Assert.True(signed.Success);
                    Assert.Contains(signed.Value, today);
                });
                Assert.Contains("formulas v1", today);
                break;
            case "0.2.0":
                Assert.Equal(then, today);
                break;
            default:
                Assert.Equal(Hash().Match(then).Value, Hash().Match(today).Value);
                break;
        }
    }

    public static void AssertSame(string printedThen, byte[] printedToday) =>
        Assert.Equal(TextOf(File.ReadAllBytes(printedThen)), TextOf(printedToday));

    private static string TextOf(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf);
        return string.Join(' ', document.GetPages().SelectMany(page => page.GetWords()));
    }

    private static byte[] PrintedBy(Release release)
    {
        using var dossier = ZipFile.OpenRead(release.Dossier);
        using var card = dossier.GetEntry("papers/001-card-1.pdf").Open();
        using var bytes = new MemoryStream();
        card.CopyTo(bytes);
        return bytes.ToArray();
    }

    [GeneratedRegex(@"Verdict: \w+\. Tolerance check: \w+\.")]
    private static partial Regex Verdict();

    [GeneratedRegex("SHA-256 [0-9a-f]{64}")]
    private static partial Regex Hash();
}
