using Marten;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Machines;
using SpringQms.Quality;
using SpringQms.Quality.Importing;
using SpringQms.Quality.Measurements;

namespace SpringQms.Documents.Exports;

public static class QdasExport
{
    /// <summary>Null unless the name ends as a Q-DAS file's does.</summary>
    public static QdasPart? PartOf(string fileName) =>
        Enum.GetValues<QdasPart>()
            .Cast<QdasPart?>()
            .FirstOrDefault(part => fileName.EndsWith($".{part}", StringComparison.OrdinalIgnoreCase));

    /// <summary>The standing inspections of a lot, or else of a part's latest inspected revision.</summary>
    public static async Task<Result<Download>> ExportQdasAsync(
        this IQuerySession session,
        string? partNumber,
        string? lotNumber,
        QdasPart kind,
        CancellationToken cancellation
    )
    {
        var lot = lotNumber is null ? null : await session.MeasuredLotAsync(lotNumber, cancellation);
        if (lot is { IsAccepted: false })
        {
            return new(lot.Faults);
        }

        if ((lot?.Value!.Lot.Opening.PartNumber ?? partNumber) is not { } number)
        {
            return SheetExports.NeedsPartOrLot;
        }

        var found = await session.FindPartAsync(number, cancellation);
        if (found.Value is not { } part)
        {
            return new(found.Faults);
        }

        var all = lot is null ? session.MeasurementsOf(part) : session.MeasurementsOf(lot.Value!.Lot);
        var sittings = await all.Where(one => one.Lot != null && !one.IsWithdrawn)
            .OrderBy(one => one.Place)
            .ToListAsync(cancellation);
        if (sittings.Count == 0)
        {
            return new Fault(RuleCodes.NotFound, null, Translate("Nothing has been inspected."));
        }

        var content = QdasWriter.Write(
            part.Number,
            part.Name,
            [.. sittings.Where(one => one.Revision == sittings[^1].Revision)],
            kind
        );
        return new Download($"measurements.{$"{kind}".ToLowerInvariant()}", "application/octet-stream", content);
    }
}
