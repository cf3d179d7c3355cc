using Marten;
using SpringQms.Documents.Machines;
using SpringQms.Quality;
using SpringQms.Quality.Importing;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Settings;

namespace SpringQms.Documents.Exports;

public static class QdasExport
{
    /// <summary>Null unless the name ends as a Q-DAS file's does.</summary>
    public static QdasPart? PartOf(string fileName) =>
        Enum.GetValues<QdasPart>()
            .Cast<QdasPart?>()
            .FirstOrDefault(part => fileName.EndsWith($".{part}", StringComparison.OrdinalIgnoreCase));

    /// <summary>A lot's inspections, or else those of a part's latest inspected revision, but none withdrawn.</summary>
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
        var inspections = await all.Where(one => one.Lot != null && !one.IsWithdrawn)
            .OrderBy(one => one.Place)
            .ToListAsync(cancellation);
        if (inspections.Count == 0)
        {
            return new Fault(
                RuleCodes.NotFound,
                null,
                Translate("There is nothing to export, because no inspection is recorded.")
            );
        }

        var settings = await session.PlantSettingsAsync(cancellation);
        var content = QdasWriter.Write(
            part.Number,
            part.Name,
            [.. inspections.Where(one => one.Revision == inspections[^1].Revision)],
            kind,
            settings.Details ?? new()
        );
        return new Download($"measurements.{$"{kind}".ToLowerInvariant()}", "application/octet-stream", content);
    }
}
