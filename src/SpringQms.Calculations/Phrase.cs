using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace SpringQms.Calculations;

/// <summary>A string as it stands in the code: its words, with {0}, {1} and so on for what is put into them.</summary>
[InterpolatedStringHandler]
public readonly struct Phrase
{
    private readonly string? literal;
    private readonly StringBuilder? template;
    private readonly List<Text>? values;

    public Phrase(int literalLength, int formattedCount)
    {
        template = new(literalLength + (3 * formattedCount));
        values = new(formattedCount);
    }

    private Phrase(string literal) => this.literal = literal;

    /// <summary>The key in a catalogue.</summary>
    internal string Template => template?.ToString() ?? literal ?? "";

    public static implicit operator Phrase(string literal) => new(literal);

    public void AppendLiteral(string words) => template?.Append(words.Replace("{", "{{").Replace("}", "}}"));

    /// <summary>Each language gets its own half of the value.</summary>
    public void AppendFormatted(Text? value)
    {
        template?.Append('{').Append(values?.Count ?? 0).Append('}');
        values?.Add(value ?? Text.Untranslated(""));
    }

    public void AppendFormatted(string? value) => AppendFormatted(Text.Untranslated(value ?? ""));

    public void AppendFormatted<T>(T value, string? format = null)
        where T : IFormattable => AppendFormatted(value.ToString(format, CultureInfo.InvariantCulture));

    public void AppendFormatted<T>(T? value)
        where T : struct, IFormattable => AppendFormatted(value?.ToString(null, CultureInfo.InvariantCulture));

    internal Text Fill(string english, string russian) => new(Fill(english, Language.En), Fill(russian, Language.Ru));

    private string Fill(string words, Language language)
    {
        if (values is null)
        {
            return words;
        }

        var shown = values.Select(value => value[language]).ToArray();
        return string.Format(CultureInfo.InvariantCulture, words, shown);
    }
}
