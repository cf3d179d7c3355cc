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
}
