namespace SpringQms.Server.Tests;

internal sealed class TemporaryFolder : IDisposable
{
    private readonly DirectoryInfo parent = Directory.CreateTempSubdirectory("springqms-tests-");

    /// <summary>It has spaces and Cyrillic in its name, and its parent is closed to other users.</summary>
    public string Path => System.IO.Path.Combine(parent.FullName, "папка с 'данными'");

    public string File(string name) => System.IO.Path.Combine(parent.FullName, name);

    public void Dispose() => parent.Delete(recursive: true);
}
