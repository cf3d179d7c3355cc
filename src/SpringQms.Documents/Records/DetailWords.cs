using SpringQms.Documents.Cards;

namespace SpringQms.Documents.Records;

/// <summary>The short forms that the details of many events share.</summary>
internal static class DetailWords
{
    public static string? Term(this CardWords words, Enum? value) =>
        value is null ? null : Terms.Of(value)[words.Language];

    public static string Pieces(this CardWords words, int count) => $"{count} {words.Translate("pcs")}";

    public static string Numbered(this CardWords words, int number) => $"{words.Translate("No.")} {number}";

    /// <summary>Of a gauge's calibration, or of a check of equipment.</summary>
    public static string?[] OutcomeOfCheck(this CardWords words, DateOnly on, bool passed, DateOnly? dueOn) =>
        [
            words.Of(on),
            passed ? words.Translate("passed") : words.Translate("failed"),
            dueOn is { } due ? words.Translate($"valid until {words.Of(due)}") : null,
        ];

    public static string YesOrNo(this CardWords words, bool flag) => Terms.Say(flag ? "yes" : "no")[words.Language];
}
