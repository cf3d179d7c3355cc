using Marten;
using PdfSharpCore.Drawing;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Drafting;
using SpringQms.Quality.Store;

namespace SpringQms.Documents.Papers;

/// <summary>The plant that a paper comes from, with its words and its logo.</summary>
internal sealed record Letterhead(CardWords Words, byte[]? Logo = null)
{
    public const double Height = 13;
    public const double LogoWidth = 30;
    public const double CodeSize = 28;

    /// <summary>What the QR code on the first sheet opens.</summary>
    public string? Link { get; init; }

    /// <summary>A damaged logo is left out: `audit verify` names it, and no paper waits for it.</summary>
    public static async Task<Letterhead> LoadAsync(
        IQuerySession session,
        Language language,
        CancellationToken cancellation
    )
    {
        var words = await session.WordsAsync(language, cancellation);
        return new(words, words.Plant.Logo is { } logo ? await session.ContentAsync(logo, cancellation) : null);
    }

    public void Paint(XGraphics sheet)
    {
        if (Logo is not null)
        {
            using var image = XImage.FromStream(() => new MemoryStream(Logo));
            var scale = XUnit
                .FromMillimeter(Math.Min(LogoWidth / image.PixelWidth, (Height - 2) / image.PixelHeight))
                .Point;
            sheet.DrawImage(
                image,
                XUnit.FromMillimeter(20),
                XUnit.FromMillimeter(13),
                scale * image.PixelWidth,
                scale * image.PixelHeight
            );
        }

        if (Link is not null)
        {
            const double sheetHeight = 297;
            var square = new Box(202 - CodeSize, sheetHeight - 6 - CodeSize, 202, sheetHeight - 6);
            PdfSheet.Blacken(sheet, QrCode.Of(Link, square).Select(run => run.Corners), sheetHeight);
        }
    }
}
