using System.Buffers.Binary;

namespace SpringQms.Documents.Tests;

internal static class TrueType
{
    /// <summary>The glyphs that a composite glyph refers to and that have no outline in the file.</summary>
    public static IEnumerable<int> MissingComponents(byte[] font)
    {
        int Short(int at) => BinaryPrimitives.ReadUInt16BigEndian(font.AsSpan(at));
        int Long(int at) => BinaryPrimitives.ReadInt32BigEndian(font.AsSpan(at));
        int Table(ReadOnlySpan<byte> tag) => Long(font.AsSpan().IndexOf(tag) + 8);
        var (places, outlines, isLong, count) = (
            Table("loca"u8),
            Table("glyf"u8),
            Short(Table("head"u8) + 50) == 1,
            Short(Table("maxp"u8) + 4)
        );
        int Start(int glyph) => outlines + (isLong ? Long(places + 4 * glyph) : 2 * Short(places + 2 * glyph));

        var missing = new List<int>();
        foreach (
            var glyph in Enumerable
                .Range(0, count)
                .Where(glyph => Start(glyph + 1) > Start(glyph) && Short(Start(glyph)) == 0xFFFF)
        )
        {
            // The flags say how long a component's offsets and scale are, and whether another follows.
            for (var (at, flags) = (Start(glyph) + 10, 0x20); (flags & 0x20) != 0; )
            {
                flags = Short(at);
                var part = Short(at + 2);
                missing.AddRange(Start(part + 1) == Start(part) ? [part] : []);
                at += 6 + (flags & 1) * 2 + (flags & 8) / 4 + (flags & 0x40) / 16 + (flags & 0x80) / 16;
            }
        }

        return missing;
    }
}
