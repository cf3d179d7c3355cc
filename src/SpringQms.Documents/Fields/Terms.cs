using System.Text.Json;
using SpringQms.Documents.Records;

namespace SpringQms.Documents.Fields;

/// <summary>The names of fields and choices in both languages.</summary>
public static class Terms
{
    private static readonly Dictionary<string, Text> Names = Table.ReadNames(
        "terms.tsv",
        Russian.Catalogue,
        typeof(Terms).Assembly
    );

    public static IReadOnlyList<Choice> YesOrNo { get; } = [new("true", Say("yes")), new("false", Say("no"))];

    /// <summary>
    /// The name in terms.tsv, or else in the glossary of results. A key such as Event.LotOpened gives an event's title.
    /// </summary>
    public static Text Say(string key) => Find(key) ?? EventTitle(key) ?? Glossary.NameOf(key);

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

    private static Text? EventTitle(string key) =>
        key.Split('.') is ["Event", var storedName] ? RecordTypes.Events.GetValueOrDefault(storedName)?.Title : null;
}
