using System.Globalization;
using SpringQms.Documents.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Routes;

namespace SpringQms.Documents.Records;

/// <summary>Words each value that a correction changed, with the wrong one and the right one.</summary>
internal static class CorrectionWords
{
    private static readonly string[] Texts =
    [
        "wireLot",
        "moreWireLots",
        "machine",
        "equipment",
        "customer",
        "order",
        "number",
        "partNumber",
        "customerId",
        "itemId",
        "document",
        "charge",
        "certificate",
        "supplier",
        "description",
        "complaint.reference",
        "contact",
        "partNumber",
        "lots",
        "wireLots",
    ];

    public static IEnumerable<string> Of(this CardWords words, IReadOnlyList<CorrectedValue> changes) =>
        changes.Select(change => words.Of(change, NameOf(change)));

    public static IEnumerable<string> OfSettings(this CardWords words, OperationCorrected corrected) =>
        from change in corrected.Changes
        let isSetting = corrected.Record.Values.Any(value => value.Key == change.Field)
        select words.Of(change, isSetting ? RouteSetting.NameOf(change.Field) : NameOf(change));

    private static Text NameOf(CorrectedValue change) =>
        change switch
        {
            { Sample: { } sample } => Translate($"{change.OwnName ?? Terms.Say(change.Field)}, spring {sample}"),
            { Field: "doneAt" or "measuredAt" } => Translate("Time", context: "of the work"),
            _ => change.OwnName ?? Terms.Say(change.Field),
        };

    private static string Of(this CardWords words, CorrectedValue change, Text name) =>
        $"{name[words.Language]}: {words.Shown(change.Field, change.Was)} → {words.Shown(change.Field, change.Now)}";

    private static string Shown(this CardWords words, string field, string? stored)
    {
        var culture = CultureInfo.InvariantCulture;
        return field switch
        {
            _ when stored is null => "—",
            _ when Texts.Contains(field) => stored,
            "isCancelled" => Terms.Say(stored == "true" ? "yes" : "no")[words.Language],
            "stage" when Enum.TryParse<InspectionStage>(stored, out var stage) => words.Term(stage)!,
            _ when double.TryParse(stored, NumberStyles.Float, culture, out var figure) => words.Of(
                figure,
                CardWords.ReadingDigits
            ),
            _ when DateOnly.TryParseExact(stored, "O", out var day) => words.Of(day),
            _ when DateTimeOffset.TryParseExact(stored, "u", culture, default, out var moment) => words.Of(moment),
            _ => stored,
        };
    }
}
