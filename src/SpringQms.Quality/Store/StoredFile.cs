using System.Security.Cryptography;

namespace SpringQms.Quality.Store;

/// <summary>A file that the store keeps whole, under its hash.</summary>
/// <param name="Name">Its name, without a folder.</param>
/// <param name="MediaType">
/// What its first bytes show it to be; application/octet-stream unless a picture or a PDF.
/// </param>
/// <param name="Size">Its length in bytes.</param>
/// <param name="Sha256">The SHA-256 of its bytes, in lower-case hex.</param>
public sealed record StoredFile(string Name, string MediaType, int Size, string Sha256)
{
    public const int MaxBytes = 20 << 20;
    public const string Pdf = "application/pdf";
    private const string Unknown = "application/octet-stream";

    /// <summary>Whether a browser may show it. SVG is not among the pictures, since it can hold a script.</summary>
    public bool IsViewable => MediaType != Unknown;

    internal static StoredFile Of(string name, byte[] content, FaultList faults, string field)
    {
        var bare = name[(name.LastIndexOfAny(['/', '\\']) + 1)..].Trim();
        faults.Words("name", bare, maxLength: 255);
        if (content.Length is 0 or > MaxBytes)
        {
            faults.Add(InputCodes.OutOfRange, field, Translate("a file must not be empty or larger than 20 MB"));
        }

        return new(bare, MediaTypeOf(content), content.Length, HashOf(content));
    }

    internal static string HashOf(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    private static string MediaTypeOf(ReadOnlySpan<byte> content) =>
        content switch
        {
            [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A, ..] => "image/png",
            [0xFF, 0xD8, 0xFF, ..] => "image/jpeg",
            _ when content.StartsWith("GIF87a"u8) || content.StartsWith("GIF89a"u8) => "image/gif",
            { Length: > 12 } when content.StartsWith("RIFF"u8) && content[8..].StartsWith("WEBP"u8) => "image/webp",
            _ when content.StartsWith("%PDF-"u8) => Pdf,
            _ => Unknown,
        };
}

/// <summary>An event that names a stored file.</summary>
internal interface IKeepsFile
{
    StoredFile? File { get; }
}
