using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Nonconformances;

/// <summary>
/// Says what is done with a report's springs. To keep them as they are takes an APPROVER who did not raise it.
/// </summary>
/// <param name="Dispositions">They may cover fewer than the affected springs for now, but not more.</param>
/// <param name="Quantity">
/// The springs that are affected, if sorting has shown it to differ from the report's figure. Fewer is a claim that the
/// rest are good, which a new sample must bear out.
/// </param>
public sealed record DisposeSprings(string Number, IReadOnlyList<Disposition> Dispositions, int? Quantity = null)
    : ReportCommand(Number)
{
    /// <summary>If true, they are added to the earlier dispositions. Otherwise they replace them.</summary>
    public bool? KeepEarlier { get; init; }

    internal override Task<ReportEntry> DecideAsync(Nonconformance report, LotWriter? lot, CommandContext request)
    {
        var earlier = KeepEarlier == true ? report.Disposal : null;
        var kept = earlier?.Dispositions ?? [];
        request.Faults.AddRange(
            DispositionRule.Obstacles(report, lot?.Lot, Dispositions, Quantity, request.Actor, kept)
        );
        var affected = Quantity ?? report.Quantity ?? 0;
        var all = request.Faults.Count > 0 ? [] : Together(kept.Concat(Dispositions));

        // Readings of reworked springs still count after a step that orders no more rework.
        var isReworkEarlier = kept.Any(IsRework) && !Dispositions.Any(IsRework);
        var isConcededEarlier = earlier is not null && !Dispositions.Any(part => part.Decision.IsConcession());
        return Task.FromResult<ReportEntry>(
            new SpringsDisposed(affected, all, isReworkEarlier ? earlier!.LotVersion : lot?.Lot.Updated.Version)
            {
                ConcededBy = isConcededEarlier ? report.ConcededBy : null,
            }
        );
    }

    private static bool IsRework(Disposition part) => part.Decision == Decision.Rework;

    private static Disposition[] Together(IEnumerable<Disposition> parts) =>
        [
            .. parts.GroupBy(
                part => part.Decision,
                (decision, same) => new Disposition(decision, same.Sum(part => part.Quantity))
            ),
        ];
}
