using Marten;
using SpringQms.Documents.Cards;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Gauges;

namespace SpringQms.Documents.Papers;

/// <summary>
/// Labels of 100 × 60 mm for the things that a scanner names. They say nothing that goes out of date, such as a
/// calibration, so each is printed once. The link is what a label's QR code opens.
/// </summary>
public sealed class StationLabels(IQuerySession session, Language language, CancellationToken cancellation)
{
    public Task<byte[]> OfGaugeAsync(Gauge gauge, string link) =>
        PrintAsync(Terms.Say("gauge"), gauge.Number, gauge.Name, link);

    public Task<byte[]> OfEquipmentAsync(EquipmentItem item, string link) =>
        PrintAsync(Terms.Of(item.Details.Kind), item.Name, item.Details.Description, link);

    /// <param name="number">It need not be recorded yet: the label goes on the basket before it is heated.</param>
    public Task<byte[]> OfChargeAsync(string number, string link) =>
        PrintAsync(Terms.Say("charge"), number, null, link);

    private async Task<byte[]> PrintAsync(Text kind, string number, string? name, string link)
    {
        var label = new Label($"{kind[language]} {number}", number, name, [], kind[language]);
        return PdfSheet.Write(label.Draw(link, await session.WordsAsync(language, cancellation)));
    }
}
