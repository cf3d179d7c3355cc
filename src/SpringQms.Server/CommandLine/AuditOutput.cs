using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.CommandLine;

/// <summary>
/// A new file that gets its name only when it is whole, and never replaces another: the other may be evidence.
/// </summary>
internal sealed class AuditOutput : IDisposable
{
    private readonly string path;
    private readonly FileStream draft;

    public AuditOutput(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || Path.Exists(path))
        {
            throw new OperatorException(
                $"\"{path}\" cannot be written: --out takes the name of a file that does not exist yet."
            );
        }

        this.path = path;
        draft = new($"{path}.{Guid.NewGuid():N}.new", FileMode.CreateNew, FileAccess.ReadWrite);
    }

    public Stream Stream => draft;

    public void Keep()
    {
        draft.Flush(flushToDisk: true);
        draft.Dispose();
        File.Move(draft.Name, path);
    }

    public void Dispose()
    {
        draft.Dispose();
        File.Delete(draft.Name);
    }
}
