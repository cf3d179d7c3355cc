namespace SpringQms.Layout.Tests;

/// <summary>The files of the product's projects.</summary>
internal static class Source
{
    public static readonly string[] Projects = ["Calculations", "Quality", "Documents", "Server"];

    public static string Folder(string project) => Path.Combine(Repository, "src", $"SpringQms.{project}");

    /// <summary>Paths from the project's folder, with forward slashes.</summary>
    public static IEnumerable<string> Files(string project, params string[] extensions) =>
        Directory
            .EnumerateFiles(Folder(project), "*", SearchOption.AllDirectories)
            .Where(file => extensions.Contains(Path.GetExtension(file)))
            .Select(file => Path.GetRelativePath(Folder(project), file).Replace('\\', '/'))
            .Where(file => file.Split('/')[0] is not ("bin" or "obj"))
            .Order(StringComparer.Ordinal);

    public static string Read(string project, string file) => File.ReadAllText(Path.Combine(Folder(project), file));
}
