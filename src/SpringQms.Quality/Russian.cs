namespace SpringQms.Quality;

/// <summary>This project's ru.po.</summary>
internal static class Russian
{
    public static Translations Catalogue { get; } = new(typeof(Russian).Assembly);

    /// <inheritdoc cref="Translations.Find(Phrase, string?)"/>
    public static Text Translate(Phrase english, string? context = null) => Catalogue.Find(english, context);
}
