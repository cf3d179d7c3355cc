using SpringQms.Calculations.Process;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Lots;

/// <summary>Records one subgroup. A reading out of tolerance raises a report and holds the lot.</summary>
/// <param name="Readings">Any of the part's characteristics.</param>
public sealed record RecordInspection(IReadOnlyList<Reading> Readings) : LotCommand
{
    internal override async Task ApplyAsync(LotWriter writer, CommandContext request)
    {
        var card = await writer.CardAsync();
        var samples = Samples.Read("readings", Readings, card.Verification, request.Faults);
        await Gauge.DemandFitAsync(request, "readings", Readings);
        if (request.Faults.Count == 0)
        {
            var inspected = await writer.AppendAsync(
                new LotInspected(writer.Lot.Number, card.PartNumber, card.Revision, Readings, Inspection.Of(samples)),
                request.Author
            );
            await writer.HoldIfFailedAsync(
                ReportOrigin.Inspection,
                inspected.Inspection.Checks,
                inspected.Stamp,
                request.Actor.Name
            );
        }
    }
}
