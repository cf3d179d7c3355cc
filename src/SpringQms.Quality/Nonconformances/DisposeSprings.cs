using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Nonconformances;

/// <summary>
/// Says what is done with a report's springs, in place of anything said before. To keep them as they are takes an
/// APPROVER who did not raise it.
/// </summary>
/// <param name="Dispositions">They may cover fewer than the affected springs for now, but not more.</param>
/// <param name="Quantity">
/// The springs that are affected, if sorting has shown it to differ from the report's figure.
/// </param>
public sealed record DisposeSprings(string Number, IReadOnlyList<Disposition> Dispositions, int? Quantity = null)
    : ReportCommand(Number)
{
    internal override Task<ReportEntry> DecideAsync(Nonconformance report, LotWriter? lot, CommandContext request)
    {
        request.Faults.AddRange(DispositionRule.Obstacles(report, lot?.Lot, Dispositions, Quantity, request.Actor));
        var affected = Quantity ?? report.Quantity ?? 0;
        return Task.FromResult<ReportEntry>(new SpringsDisposed(affected, Dispositions, lot?.Lot.Updated.Version));
    }
}
