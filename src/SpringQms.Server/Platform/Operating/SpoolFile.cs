namespace SpringQms.Server.Platform.Operating;

/// <summary>
/// Room on the disk for an archive that may not fit in memory. An archive is finished there before it is sent, so that
/// a failure is an error and not half a download.
/// </summary>
internal static class SpoolFile
{
    private const int BufferBytes = 64 << 10;

    /// <summary>The file is deleted when it is closed.</summary>
    public static FileStream Create() =>
        new(
            Path.GetTempFileName(),
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.None,
            BufferBytes,
            FileOptions.DeleteOnClose
        );
}
