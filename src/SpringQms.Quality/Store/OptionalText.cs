namespace SpringQms.Quality.Store;

internal static class OptionalText
{
    /// <summary>A blank text is no text.</summary>
    public static string? TrimmedOrNull(this string? typed) => string.IsNullOrWhiteSpace(typed) ? null : typed.Trim();

    /// <summary>In a correction, a text that is left out stays as it was, and one that is blank is cleared.</summary>
    public static string? InPlaceOf(this string? typed, string? was) => typed is null ? was : typed.TrimmedOrNull();
}
