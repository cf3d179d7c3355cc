namespace SpringQms.Documents.Sheets;

/// <summary>The library gives no comments. That an XLS file has some shows in the records of their boxes.</summary>
internal static class XlsComments
{
    // An OBJ record begins with its common data: the type 0x15, the size 0x12, and the object's kind, 0x19 for a note.
    private static ReadOnlySpan<byte> BoxOfNote => [0x15, 0, 0x12, 0, 0x19, 0];

    public static bool AreIn(byte[] file) => file.AsSpan().IndexOf(BoxOfNote) >= 0;
}
