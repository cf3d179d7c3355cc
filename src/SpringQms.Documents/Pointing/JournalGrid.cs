using Marten;
using SpringQms.Documents.Measurements;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Importing;

namespace SpringQms.Documents.Pointing;

/// <summary>A journal to point at. Its columns are offered the meanings of the part of one of its lots.</summary>
/// <param name="File">With the choices of its saved mapping, if it has one.</param>
public sealed record JournalGrid(SheetFile File, string PartNumber, FileGrid Grid)
{
    /// <summary>Null if the file holds the number of no stored lot, or if several mappings fit it.</summary>
    public static async Task<JournalGrid?> OfAsync(
        IQuerySession session,
        SheetFile file,
        CancellationToken cancellation
    )
    {
        if (await JournalLots.FirstAsync(session, file, cancellation) is not { } lot)
        {
            return null;
        }

        var part = lot.Opening.PartNumber;
        var (_, verification) = (await session.MeasuredLotAsync(lot.Number, cancellation)).OrThrow();
        var mapped = await MeasurementSheet.MappedAsync(session, new(file, new(part)), verification, cancellation);
        return mapped.Value?.File is { } read
            ? new(read, part, FileGrid.OfMeasurements(read, verification, part))
            : null;
    }
}
