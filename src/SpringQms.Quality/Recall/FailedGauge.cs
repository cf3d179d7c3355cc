using Marten;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Recall;

/// <summary>What a failed calibration does to the lots that the gauge measured.</summary>
internal static class FailedGauge
{
    /// <param name="gauge">With the failure as its last calibration.</param>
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
            if (NewlyVoid(writer, gauge) is [_, ..] keys)
            {
                var draft = new ReportDraft(ReportOrigin.Calibration, gauge.Updated.By)
                {
                    Characteristics = keys,
                    Gauge = gauge.Number,
                };
                await writer.QuestionAsync(draft, gauge.Updated);
            }
        }
    }

    private static List<string> NewlyVoid(LotWriter writer, Gauge gauge)
    {
        var before = gauge with { Calibrations = [.. gauge.Calibrations.SkipLast(1)] };
        var standing = writer
            .Lot.Sittings.Where(sitting => !sitting.IsWithdrawn)
            .Select(sitting => sitting.Stamp.Version);
        var keys =
            from sitting in writer.Entries.OfType<LotInspected>()
            where standing.Contains(sitting.Stamp.Version)
            where gauge.IsSuspectAt(sitting.Stamp.At) && !before.IsSuspectAt(sitting.Stamp.At)
            from measured in sitting.Inspection.Measured
            where measured.Gauge is { } number && Gauge.IdOf(number) == gauge.Id
            select measured.Key;
        return [.. keys.Distinct()];
    }

    private sealed record MeasuredLot(string PartId, string Number);
}
