using Marten;
using SpringQms.Documents.Cards;
using SpringQms.Quality.WireLots;

namespace SpringQms.Documents.Papers;

/// <summary>The papers of the incoming inspection.</summary>
public sealed class WirePapers(IQuerySession session, Language language, CancellationToken cancellation)
{
    /// <param name="link">What its QR code opens.</param>
    public async Task<byte[]> LabelAsync(WireLot wire, string link) =>
        PdfSheet.Write(CoilLabel.Of(wire, link, await session.WordsAsync(language, cancellation)));

    /// <summary>The journal of the wire that arrived from the first day to the last.</summary>
    public async Task<Result<byte[]>> JournalAsync(DateOnly first, DateOnly last)
    {
        if (last < first)
        {
            return new Fault(InputCodes.Contradiction, "to", Translate("must not be before the start of the period"));
        }

        var deliveries = await session.ReceivedWireAsync(first, last, cancellation);
        return WireJournal.Print(deliveries, first, last, await Letterhead.LoadAsync(session, language, cancellation));
    }
}
