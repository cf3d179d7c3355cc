using SpringQms.Quality.Lots;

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

    internal override Task<Result<Nonconformance>> HandleAsync(CommandContext context) =>
        context.WriteToReportAsync(this, (report, history) => Decide(report, history, context.Actor));

    internal EventsOrFaults Decide(Nonconformance report, LotHistory? history, Actor actor)
    {
        var lot = history?.Lot;
        var earlier = KeepEarlier == true ? report.Disposal : null;
        var kept = earlier?.Dispositions ?? [];
        FaultList faults = [.. DispositionRule.Obstacles(report, lot, Dispositions, Quantity, actor, kept)];
        faults.AddRange(faults.Count == 0 ? ReportSpringsRule.Obstacles([.. kept, .. Dispositions], history) : []);
        if (faults.Count > 0)
        {
            return faults;
        }

        // If this step orders no more rework, the readings taken since the earlier order still count.
        var isReworkEarlier = kept.Any(IsRework) && !Dispositions.Any(IsRework);
        var reworkOrderedAt = isReworkEarlier ? earlier!.LotVersion : lot?.Updated.Version;
        var isConcededEarlier = earlier is not null && !Dispositions.Any(part => part.Decision.IsConcession());
        var affected = Quantity ?? report.Quantity ?? 0;
        return new SpringsDisposed(affected, [.. Together(kept.Concat(Dispositions))], reworkOrderedAt)
        {
            ConcededBy = isConcededEarlier ? report.ConcededBy : null,
        };
    }

    private static bool IsRework(Disposition part) => part.Decision == Decision.Rework;

    private static IEnumerable<Disposition> Together(IEnumerable<Disposition> parts) =>
        from part in parts
        group part.Quantity by part.Decision into same
        select new Disposition(same.Key, same.Sum());
}
