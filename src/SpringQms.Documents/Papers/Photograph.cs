using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Gif;
using SixLabors.ImageSharp.Metadata;
using SixLabors.ImageSharp.Processing;

namespace SpringQms.Documents.Papers;

/// <summary>An attached picture, upright and small enough for a document that is sent by mail.</summary>
/// <param name="Jpeg">It holds none of the camera's metadata, such as the place.</param>
internal sealed record Photograph(byte[] Jpeg, int Width, int Height, string Caption)
{
    private const int LongestSide = 1200;

    // A small file may hold a picture that would take gigabytes once it is decoded.
    private const long MostPixels = 64_000_000;

    /// <summary>Null if the file is no picture, is damaged, or is too large to decode.</summary>
    public static Photograph? Of(byte[] file, string caption)
    {
        try
        {
            if (Image.Identify(file) is not { } size || (long)size.Width * size.Height > MostPixels)
            {
                return null;
            }

            using var image = FirstFrameOf(file);
            var scale = Math.Min(1, (double)LongestSide / Math.Max(image.Width, image.Height));
            var (width, height) = (Math.Max(1, (int)(image.Width * scale)), Math.Max(1, (int)(image.Height * scale)));
            image.Mutate(picture => picture.Resize(width, height).AutoOrient().BackgroundColor(Color.White));
            image.Metadata.ExifProfile = null;
            image.Metadata.XmpProfile = null;
            image.Metadata.IptcProfile = null;
            using var jpeg = new MemoryStream();
            image.SaveAsJpeg(jpeg, new() { Quality = 90 });
            return new(jpeg.ToArray(), image.Width, image.Height, caption);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return null;
        }
    }

    private static Image FirstFrameOf(byte[] file) =>
        file.AsSpan().StartsWith("GIF"u8)
            ? Image.Load(file, new GifDecoder { DecodingMode = FrameDecodingMode.First })
            : Image.Load(file);
}
