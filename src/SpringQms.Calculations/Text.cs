namespace SpringQms.Calculations;

/// <summary>A language of the interface and the documents.</summary>
public enum Language
{
    /// <summary>English.</summary>
    En,

    /// <summary>Russian.</summary>
    Ru,
}

/// <summary>The same words in both languages.</summary>
/// <param name="En">In English.</param>
/// <param name="Ru">In Russian.</param>
public sealed record Text(string En, string Ru)
{
    public string this[Language language] => language == Language.Ru ? Ru : En;

    /// <summary>Texts put together with no words of its own, so with nothing to translate.</summary>
    public static Text Of(Phrase parts)
    {
        var template = parts.Template;
        return parts.Fill(template, template);
    }

    /// <summary>The same in both languages: a key, a number or a user's own words.</summary>
    public static Text Untranslated(string words) => new(words, words);

    public static Text Join(string separator, IEnumerable<Text> texts)
    {
        var all = texts.ToList();
        var english = string.Join(separator, all.Select(text => text.En));
        var russian = string.Join(separator, all.Select(text => text.Ru));
        return new(english, russian);
    }
}
