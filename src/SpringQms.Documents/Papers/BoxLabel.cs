using SpringQms.Documents.Cards;
using SpringQms.Documents.Drafting;
using SpringQms.Quality.Lots;

namespace SpringQms.Documents.Papers;

/// <summary>A label of 100 × 60 mm for a box of a lot, whose QR code opens the lot.</summary>
internal static class BoxLabel
{
    public static DraftSheet Of(PrintedLot subject, int? quantity, string link, CardWords words)
    {
        var lot = subject.Lot;
        var state = subject.Mark(words);
        var isReleased = subject is { IsReleased: true, IsInQuestion: false };
        if (isReleased)
        {
            var accepted = subject.Evidence.Concessions is [] ? Terms.Of(LotStatus.Released) : Terms.Say("concession");
            state = $"{accepted[words.Language]} {words.DayOf(lot.Release!.Stamp.At)}";
        }

        (string Name, string? Value)[] rows =
        [
            (Terms.Say("lot")[words.Language], lot.Number),
            (
                words.Translate("Springs"),
                quantity is null ? $"{lot.Quantity}" : words.Translate($"{quantity} of {lot.Quantity}")
            ),
            (words.Translate("Revision"), $"{lot.Revision}"),
            (Terms.Say("customer")[words.Language], lot.Customer),
            (Terms.Say("order")[words.Language], lot.Order),
        ];
        var title = $"{Terms.Say("lot")[words.Language]} {lot.Number}";
        var sheet = new Label(title, lot.Opening.PartNumber, subject.Drawing.Name, rows, state).Draw(link, words);
        sheet.Mark = isReleased ? subject.DemoMark(words) : null;
        return sheet;
    }
}
