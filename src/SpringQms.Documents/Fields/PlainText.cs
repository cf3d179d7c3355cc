namespace SpringQms.Documents.Fields;

/// <summary>Values as text for one line of a file or a printed sheet.</summary>
internal static class PlainText
{
    /// <summary>Replaces line breaks and other control characters by spaces.</summary>
    public static string Of(string text) => string.Concat(text.Select(sign => char.IsControl(sign) ? ' ' : sign));

    public static string? Of(double? number) => number is { } known ? Figures.Exact(known).En : null;
}
