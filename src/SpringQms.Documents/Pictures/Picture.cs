using OxyPlot;

namespace SpringQms.Documents.Pictures;

/// <summary>A vector picture, painted the same way on a page and in a PDF. Sizes are in CSS pixels.</summary>
public sealed record Picture(string Title, double Width, double Height, Action<IRenderContext> Paint)
{
    internal const double FontSize = 12;

    internal static readonly OxyColor Ink = OxyColor.FromRgb(0x1c, 0x25, 0x30);
    internal static readonly OxyColor Accent = OxyColor.FromRgb(0x17, 0x55, 0x8f);
    internal static readonly OxyColor Alarm = OxyColor.FromRgb(0xb3, 0x26, 0x1e);
    internal static readonly OxyColor Muted = OxyColor.FromRgb(0x56, 0x62, 0x70);
    internal static readonly OxyColor Faint = OxyColor.FromRgb(0xe2, 0xe7, 0xec);
    internal static readonly OxyColor Tint = OxyColor.FromRgb(0xc5, 0xda, 0xee);

    /// <summary>The areas that lead to other pages. A paper has none of them.</summary>
    internal IReadOnlyList<PictureLink> Links { get; init; } = [];

    /// <summary>Safe to put into a page: it has no styles or scripts, and all text is escaped.</summary>
    public string ToSvg() => SvgCanvas.Paint(this);

    /// <summary>With its title under it and a margin beside it, for a paper. A page has a caption of its own.</summary>
    internal Picture Captioned()
    {
        const double margin = 24;
        return new(Title, Width + margin, Height + margin, canvas =>
        {
            canvas.DrawText(new(0, Height + 6), Title, Muted, fontSize: FontSize);
            Paint(canvas);
        });
    }
}

/// <param name="Title">What the area shows, for a pointer that rests on it and for a screen reader.</param>
internal sealed record PictureLink(OxyRect Area, string Address, string Title);
