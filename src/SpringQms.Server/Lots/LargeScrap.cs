using SpringQms.Calculations;
using SpringQms.Server.Platform.Widgets;

namespace SpringQms.Server.Lots;

/// <summary>
/// The scrap of an operation raises no report, so a count in the wrong box would go unnoticed. The pages ask about more
/// than ten springs that are also more than a tenth of the record (our rule).
/// </summary>
internal static class LargeScrap
{
    private const int MostUnasked = 10;

    /// <summary>What to ask about; null if the scrap is ordinary.</summary>
    public static Text? Of(int good, int? scrapped) =>
        scrapped is { } springs and > MostUnasked && springs * 10L > (long)good + springs
            ? Translate($"Springs to be written off as scrap: {springs}. Good springs: {good}.")
            : null;

    public static void AskAboutScrap(this Question question, params IEnumerable<(int Good, int? Scrapped)> counts)
    {
        var large = counts.Select(count => Of(count.Good, count.Scrapped)).OfType<Text>().ToList();
        if (large is not [])
        {
            question.Ask(Text.Join(" ", large), Translate("The values are right"));
        }
    }
}
