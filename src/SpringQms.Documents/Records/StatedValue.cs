using System.Globalization;
using SpringQms.Documents.Cards;

namespace SpringQms.Documents.Records;

/// <summary>One of the values that an event states.</summary>
/// <param name="Key">Tells it from the event's other values, whose names may be the same.</param>
/// <param name="Value">Null if it is not given.</param>
internal sealed record StatedValue(string Key, Text Name, Text? Value)
{
    /// <param name="term">Its key in terms.tsv.</param>
    public static StatedValue Of(string term, Text? value) => new(term, Terms.Say(term), value);

    public static StatedValue Of(string term, string? typed) =>
        Of(term, string.IsNullOrEmpty(typed) ? null : Text.Untranslated(typed));

    public static StatedValue Of(string term, bool flag) => Of(term, Terms.Say(flag ? "yes" : "no"));

    public static StatedValue Of(string term, double? number) =>
        Of(term, number is { } known ? Figures.Exact(known) : null);

    public static StatedValue Of(string term, Enum? choice) => Of(term, choice is null ? null : Terms.Of(choice));

    /// <summary>Words in both languages; null if there are none.</summary>
    public static Text? Worded(Func<CardWords, string?> say) =>
        say(new(Language.En)) is { Length: > 0 } english ? new(english, say(new(Language.Ru))!) : null;

    /// <summary>Every field of a record that forms are made from, under the name that its box has.</summary>
    public static IEnumerable<StatedValue> AllOf<T>(FieldSet<T> fields, T record)
        where T : class
    {
        var written = fields.Write(record);
        return from field in fields.Fields
            where written.ContainsKey(field.Path)
            select new StatedValue(field.Path, NameOf(field), ValueOf(field, written[field.Path]));
    }

    private static Text NameOf(Field field) =>
        field.Path.Split('[', ']') is [_, var index, ..]
            ? Translate($"{field.Name}, row {int.Parse(index, CultureInfo.InvariantCulture) + 1}")
            : field.Name;

    private static Text ValueOf(Field field, string written) =>
        field.Kind is FieldKind.Number or FieldKind.Size
        && double.TryParse(written, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? Figures.Exact(number)
            : field.Choices.FirstOrDefault(choice => choice.Value == written)?.Name ?? Text.Untranslated(written);
}
