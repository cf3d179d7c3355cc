using SpringQms.Documents.Cards;
using SpringQms.Documents.Drafting;
using SpringQms.Quality.WireLots;

namespace SpringQms.Documents.Papers;

/// <summary>A label of 100 × 60 mm for a coil of wire, whose QR code opens the wire lot.</summary>
internal static class CoilLabel
{
    public static DraftSheet Of(WireLot wire, string link, CardWords words)
    {
        var receipt = wire.Receipt;
        var label = new Label(
            $"{Terms.Say("wireLot")[words.Language]} {wire.Number}",
            wire.Number,
            receipt?.Grade,
            [
                (Terms.Say("receipt.size")[words.Language], receipt is null ? null : words.SizeOf(receipt)),
                (Terms.Say("heat")[words.Language], wire.Certificate?.Heat),
                (Terms.Say("supplier")[words.Language], wire.Supplier),
                (Terms.Say("makersLot")[words.Language], receipt?.MakersLot),
                (Terms.Say("receipt.on")[words.Language], receipt is null ? null : words.Of(receipt.On)),
            ],
            words.StateOf(wire)
        );
        var sheet = label.Draw(link, words);
        sheet.Mark = wire.Updated.IsDemo ? words.DemoMark() : null;
        return sheet;
    }
}
