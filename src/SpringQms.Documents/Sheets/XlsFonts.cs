namespace SpringQms.Documents.Sheets;

/// <summary>
/// The library gives no fonts. Their records lie whole near the start of an XLS file, and are found by their shape.
/// </summary>
internal static class XlsFonts
{
    private const int FixedBytes = 16;
    private const int StruckBit = 8;

    public static bool AreMarked(byte[] file)
    {
        for (var at = 0; at + 4 + FixedBytes < file.Length; at++)
        {
            // A FONT record: its type and size, then height, flags, colour, weight, script, and at last its name's
            // length.
            if (
                file.AsSpan(at, 4 + FixedBytes)
                    is [
                        0x31,
                        0,
                        var size,
                        0,
                        _,
                        _,
                        var flags,
                        0,
                        _,
                        _,
                        _,
                        1
                        or 2,
                        var script
                        and <= 2,
                        0,
                        _,
                        _,
                        _,
                        _,
                        var letters,
                        var isWide
                        and <= 1,
                    ]
                && size == FixedBytes + letters * (1 + isWide)
                && (script > 0 || (flags & StruckBit) != 0)
            )
            {
                return true;
            }
        }

        return false;
    }
}
