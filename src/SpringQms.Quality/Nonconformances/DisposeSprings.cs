using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Nonconformances;

/// <summary>
/// Says what is done with a report's springs. To keep them as they are takes an APPROVER or a QUALITY_MANAGER who did
/// not raise it.
/// </summary>
/// <param name="Dispositions">They may cover fewer than the affected springs for now, but not more.</param>
/// <param name="Quantity">
/// The springs that are affected, if sorting has shown it to differ from the report's figure. Fewer is a claim that the
/// rest are good, which a new sample must confirm.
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
        var counted = history is null ? report.Quantity : ReportSpringsRule.Recounted(report, history);
        // A form sends the report's figure back, even if the lot has been recounted since.
        var sorted = counted != report.Quantity && Quantity == report.Quantity ? null : Quantity;
        var recounted = report with { Quantity = counted };
        var obstacles = DispositionRule.Obstacles(recounted, lot, Dispositions, sorted, actor, kept);
        FaultList faults = [.. obstacles.Select(fault => WithLedger(fault, history))];
        faults.AddRange(faults.Count == 0 ? ReportSpringsRule.Obstacles([.. kept, .. Dispositions], history) : []);
        if (faults.Count > 0)
        {
            return faults;
        }

        // If this step orders no more rework, the readings taken since the earlier order still count.
        var isReworkEarlier = kept.Any(IsRework) && !Dispositions.Any(IsRework);
        var reworkOrderedAt = isReworkEarlier ? earlier!.LotVersion : lot?.Updated.Version;
        var isConcededEarlier = earlier is not null && !Dispositions.Any(part => part.Decision.IsConcession());
        var affected = sorted ?? counted ?? 0;
        return new SpringsDisposed(affected, [.. Together(kept.Concat(Dispositions))], reworkOrderedAt)
        {
            ConcededBy = isConcededEarlier ? report.ConcededBy : null,
            ConcededAs = isConcededEarlier ? report.ConcededAs : null,
        };
    }

    private static Fault WithLedger(Fault fault, LotHistory? history) =>
        history is not null && fault is ({ Field: "quantity" } or { Code: RuleCodes.QuantitiesDiffer })
            ? LedgerRule.Refusal(fault.Field!, fault.Cause, history, fault.Code)
            : fault;

    private static bool IsRework(Disposition part) => part.Decision == Decision.Rework;

    private static IEnumerable<Disposition> Together(IEnumerable<Disposition> parts) =>
        from part in parts
        group part.Quantity by part.Decision into same
        select new Disposition(same.Key, same.Sum());
}
