using System.Text.Json;
using SpringQms.Calculations;
using SpringQms.Calculations.Results;

namespace SpringQms.Documents.Fields;

/// <summary>
/// The names of fields, choices and events in both languages. The glossary of results stands behind them.
/// </summary>
public static class Terms
{
    private static readonly Dictionary<string, Text> Names = Table.ReadNames(
        "terms.tsv",
        Russian.Catalogue,
        typeof(Terms).Assembly
    );

    public static IReadOnlyList<Choice> YesOrNo { get; } = [new("true", Say("yes")), new("false", Say("no"))];

    public static Text Say(string key) => Find(key) ?? Glossary.NameOf(key);

    public static Text Of(Enum value) => Say($"{value.GetType().Name}.{value}");

    public static IReadOnlyList<Choice> Choices(Type type) =>
        [
            .. Enum.GetValues(type)
                .Cast<Enum>()
                .Select(value => new Choice(
                    JsonSerializer.SerializeToElement(value, type, Json.Stored).ToString(),
                    Of(value)
                )),
        ];

    internal static Text? Find(string key) => Names.GetValueOrDefault(key);
}
