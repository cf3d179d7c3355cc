namespace SpringQms.Documents.Papers;

public static class FileNames
{
    /// <summary>A number as a part of a file's name.</summary>
    public static string Stem(string number) =>
        string.Concat(number.Trim().Take(100).Select(sign => char.IsLetterOrDigit(sign) ? sign : '-'));

    /// <summary>A user's name of a file, with nothing in it that a path or a shell would read.</summary>
    internal static string Safe(string name) =>
        name.LastIndexOf('.') is > 0 and var dot && dot < name.Length - 1
            ? $"{Stem(name[..dot])}.{Stem(name[(dot + 1)..])}"
            : Stem(name);
}
