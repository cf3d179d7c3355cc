using SpringQms.Documents.Cards;
using SpringQms.Documents.Drafting;
using SpringQms.Quality.Lots;

namespace SpringQms.Documents.Papers;

/// <summary>A label of 100 × 60 mm for a box of a lot or of one shipment, whose QR code opens the lot.</summary>
internal static class BoxLabel
{
    public static DraftSheet Of(PrintedLot subject, int? quantity, string link, CardWords words)
    {
        var lot = subject.Lot;
        var state = subject.Mark(words);
        if (subject.IsCertified)
        {
            var day = words.DayOf(subject.Releases[^1].Stamp.At);
            var accepted = subject.Evidence.Concessions is [] ? Terms.Of(LotStatus.Released) : Terms.Say("concession");
            state = subject.Evidence is { Permits: not [], Concessions: [] }
                ? words.Translate($"Released {day}, under a permit")
                : $"{accepted[words.Language]} {day}";
        }

        (string Name, string? Value)[] rows =
        [
            (Terms.Say("lot")[words.Language], lot.Number),
            (
                words.Translate("Springs"),
                quantity is null ? $"{subject.Quantity}" : words.Translate($"{quantity} of {subject.Quantity}")
            ),
            (words.Translate("Permit"), subject.Evidence.PermitNumbers()),
            (words.Translate("Revision"), $"{lot.Revision}"),
            (Terms.Say("customer")[words.Language], subject.Customer),
            (Terms.Say("order")[words.Language], subject.Order),
            (Terms.Say("document")[words.Language], subject.Shipment?.Document),
        ];
        var name = subject.CustomerPartNumber is { } number
            ? $"{words.Translate("Customer's No.")} {number} · {subject.Drawing.Name}"
            : subject.Drawing.Name;
        var title = $"{Terms.Say("lot")[words.Language]} {lot.Number}";
        var sheet = new Label(title, lot.Opening.PartNumber, name, rows, state).Draw(link, words);
        sheet.Mark = subject.IsCertified ? subject.DemoMark(words) : null;
        return sheet;
    }
}
