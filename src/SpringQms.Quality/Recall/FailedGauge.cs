using Marten;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Nonconformances;

namespace SpringQms.Quality.Recall;

/// <summary>Raises a report on every lot that a gauge measured since its last good calibration.</summary>
internal static class FailedGauge
{
    /// <param name="gauge">The gauge, whose last calibration is the one that failed.</param>
    public static async Task HoldLotsAsync(UnitOfWork work, Gauge gauge)
    {
        var suspect = await work
            .Session.SuspectMeasurementsOf(gauge)
            .Where(one => one.Lot != null && !one.IsWithdrawn)
            .Select(one => new MeasuredLot(one.PartId, one.Lot!))
            .ToListAsync(work.Cancellation);
        await work.LockAllAsync(suspect.Select(lot => lot.PartId));
        foreach (var number in suspect.Select(lot => lot.Number).Distinct().Order(StringComparer.Ordinal))
        {
            var writer = (await LotWriter.OpenAsync(work, number))!;
            if (NewlySuspectCharacteristics(writer, gauge) is [_, ..] keys)
            {
                var draft = new ReportDraft(ReportOrigin.Calibration, gauge.Updated.By)
                {
                    Characteristics = keys,
                    Gauge = gauge.Number,
                };
                await writer.ReportAsync(draft, gauge.Updated);
            }
        }
    }

    private static List<string> NewlySuspectCharacteristics(LotWriter writer, Gauge gauge)
    {
        var before = gauge with { Calibrations = [.. gauge.Calibrations.SkipLast(1)] };
        var standing = writer.Lot.StandingInspections.Select(inspection => inspection.Stamp.Version);
        var keys =
            from inspection in writer.Entries.OfType<LotInspected>()
            where standing.Contains(inspection.Stamp.Version)
            where gauge.IsSuspectAt(inspection.Stamp.At) && !before.IsSuspectAt(inspection.Stamp.At)
            from measured in inspection.Inspection.Measured
            where measured.Gauge is { } number && Gauge.IdOf(number) == gauge.Id
            select measured.Key;
        return [.. keys.Distinct()];
    }

    private sealed record MeasuredLot(string PartId, string Number);
}
