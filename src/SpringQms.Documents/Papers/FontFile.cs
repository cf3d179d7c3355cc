using System.Buffers.Binary;
using System.Collections;

namespace SpringQms.Documents.Papers;

/// <summary>
/// A TrueType file, and which signs it has. The PDF library does not tell, and prints a box for a sign that is missing.
/// </summary>
internal sealed class FontFile(string path)
{
    private const int SegmentMapping = 4;

    private BitArray? signs;

    public string Path => path;

    /// <summary>The library prints only Unicode's basic plane, so no half of a surrogate pair is ever found.</summary>
    public bool Has(char sign) => (signs ??= SignsOf(File.ReadAllBytes(path)))[sign];

    // OpenType specification, "cmap", subtable format 4.
    private static BitArray SignsOf(byte[] font)
    {
        var cmap = Enumerable
            .Range(0, Word(4))
            .Select(table => 12 + 16 * table)
            .Where(record => font.AsSpan(record, 4).SequenceEqual("cmap"u8))
            .Select(record => Offset(record + 8))
            .First();
        var mapping = Enumerable
            .Range(0, Word(cmap + 2))
            .Select(encoding => cmap + Offset(cmap + 8 + 8 * encoding))
            .First(subtable => Word(subtable) == SegmentMapping);
        var arrayLength = Word(mapping + 6);
        var found = new BitArray(char.MaxValue + 1);
        for (var end = mapping + 14; end < mapping + 14 + arrayLength; end += 2)
        {
            var start = end + 2 + arrayLength;
            var (delta, range) = (start + arrayLength, start + 2 * arrayLength);
            for (var sign = Word(start); sign <= Word(end) && sign < char.MaxValue; sign++)
            {
                found[sign] =
                    Word(range) == 0
                        ? (ushort)(sign + Word(delta)) != 0
                        : Word(range + Word(range) + 2 * (sign - Word(start))) != 0;
            }
        }

        return found;

        int Word(int at) => BinaryPrimitives.ReadUInt16BigEndian(font.AsSpan(at));

        int Offset(int at) => BinaryPrimitives.ReadInt32BigEndian(font.AsSpan(at));
    }
}
