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
        var sheet = new DraftSheet($"{Terms.Say("lot")[words.Language]} {lot.Number}", 100, 60);
        var state = subject.Mark(words);
        if (subject is { IsReleased: true, IsInQuestion: false })
        {
            var accepted = subject.Evidence.Concessions is [] ? Terms.Of(LotStatus.Released) : Terms.Say("concession");
            state = $"{accepted[words.Language]} {words.DayOf(lot.Release!.Stamp.At)}";
            sheet.Mark = subject.DemoMark(words);
        }

        sheet.Shape(Pen.Outline, new Box(2, 2, 98, 58).Corners);
        sheet.Fill(new(3, 51, 97, 57), words.Plant.Name);
        sheet.Line(Pen.Thin, new(2, 51), new(98, 51));
        sheet.Fill(new(3, 42, 97, 51), lot.Opening.PartNumber, 5);
        sheet.Fill(new(3, 37, 97, 42), subject.Drawing.Name);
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
        foreach (var (index, (name, value)) in rows.Where(row => row.Value is not null).Index())
        {
            var y = 32 - 4.9 * index;
            sheet.Write(name, new(4, y), size: 2.2, room: 20);
            sheet.Write(value!, new(25, y), size: index < 2 ? 3.2 : 2.4, room: 38);
        }

        sheet.Shape(Pen.Outline, new Box(2, 2, 63, 10).Corners);
        sheet.Fill(new(2, 2, 63, 10), state, 3.2);
        sheet.Patches.AddRange(QrCode.Of(link, new(63.5, 2.5, 97.5, 36.5)).Select(run => run.Corners));
        return sheet;
    }
}
