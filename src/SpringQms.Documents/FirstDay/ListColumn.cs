using System.Globalization;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.FirstDay;

/// <summary>A column of a first-day list.</summary>
/// <param name="Key">The path of the command's field that it fills, by which a command's fault finds its cell.</param>
/// <param name="Title">Its heading in the template, without the unit.</param>
public sealed record ListColumn(string Key, Text Title, bool IsRequired = false)
{
    /// <summary>The unit that the template names.</summary>
    public Text? Unit { get; init; }

    /// <summary>What to write in it, where the heading does not say.</summary>
    public Text? Hint { get; init; }

    /// <summary>The values that it takes, if it takes only some.</summary>
    public IReadOnlyList<Choice> Choices { get; init; } = [];

    /// <summary>The names of stored values that it is compared with, and that a cell does not hold.</summary>
    internal IReadOnlyList<Choice> Shown { get; init; } = [];

    /// <summary>Whether it holds figures although the template names no unit for it.</summary>
    internal bool HoldsFigures { get; init; }

    public Text Heading => Unit is null ? Title : Text.Of($"{Title}, {Unit}");

    /// <summary>A value that is spelt as in GraphQL, in the words of the pages.</summary>
    internal Text Show(string? value)
    {
        if (value is null)
        {
            return Text.Untranslated("—");
        }

        var known = Choices.Concat(Shown);
        var names = value.Split(", ").Select(one => known.FirstOrDefault(choice => choice.Value == one)?.Name);
        return names.Contains(null) ? InEitherLanguage(value) : Text.Join(", ", names.OfType<Text>());
    }

    /// <summary>Dates and figures as each language writes them. A name such as "1.2" stays as it is.</summary>
    internal Text InEitherLanguage(string value)
    {
        if (DateOnly.TryParseExact(value, "yyyy-MM-dd", CultureInfo.InvariantCulture, default, out var day))
        {
            return new(new CardWords(Language.En).Of(day), new CardWords(Language.Ru).Of(day));
        }

        return HoldsFigures || Unit is not null ? WrittenFigures.Of(value) : Text.Untranslated(value);
    }

    /// <summary>The value that these words name in either language; null if they name none.</summary>
    internal static T? Find<T>(string words)
        where T : struct, Enum
    {
        var key = Spelling.KeyOf(words);
        var named =
            from value in Enum.GetValues<T>()
            let name = Terms.Of(value)
            let spellings = Synonyms.Of($"{typeof(T).Name}.{value}").Concat([name.En, name.Ru, $"{value}"])
            where spellings.Any(spelling => Spelling.KeyOf(spelling) == key)
            select (T?)value;
        return named.FirstOrDefault();
    }
}
