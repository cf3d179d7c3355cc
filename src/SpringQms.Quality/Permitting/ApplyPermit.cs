using SpringQms.Calculations.Results;
using SpringQms.Quality.Ledger;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Permits;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Permitting;

/// <summary>
/// Puts a lot's stock under a permit that came after its readings. It answers a report whose readings are all within
/// the permit, or takes the place of an earlier permit that has run out.
/// </summary>
/// <param name="Permit">The permit's number.</param>
public sealed record ApplyPermit(string Permit) : LotCommand
{
    /// <summary>
    /// The report on the readings. Unless its springs have been decided on, it is closed as a concession on all.
    /// </summary>
    public string? Report { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Deciding;

    internal override async Task<Result<Lot>> HandleAsync(CommandContext context)
    {
        var work = context.Work;
        var today = (await work.LoadCalendarAsync()).Today;
        Nonconformance? report = null;
        var applied = await context.WriteToLotAsync(this, async history =>
        {
            report = HoldIn(history)?.Report;
            return Decide(history, await work.Session.PermitsInForceAsync(history.Lot, today, work.Cancellation));
        });
        if (!applied.IsAccepted || report is not { IsSettled: false, Disposal: null })
        {
            return applied;
        }

        var reason = StoredReason.Of(Translate($"The readings are within the customer's permit {Permit.Trim()}."));
        var closed = await new CloseNonconformance(report.Number, Decision.UseAsIs, reason).HandleAsync(context);
        return closed.IsAccepted ? (await LotWriter.OpenAsync(work, Lot))!.Lot : new Result<Lot>(closed.Faults);
    }

    private Hold? HoldIn(LotHistory history) =>
        history.Own.Holds.FirstOrDefault(hold => Report is not null && hold.Report.Id == Nonconformance.IdOf(Report));

    private EventsOrFaults Decide(LotHistory history, IReadOnlyList<PermitStanding> inForce)
    {
        if (!LotChangeRule.HasStock(history.Lot))
        {
            return new([], [.. LotChangeRule.EmptyStock(history.Lot)]);
        }

        if (inForce.FirstOrDefault(one => one.Permit.Id == Permits.Permit.IdOf(Permit))?.Permit is not { } permit)
        {
            return PermitRule.NotInForce("permit", Permit);
        }

        return Report is null ? InPlaceOfEarlier(history, permit) : OnReport(HoldIn(history)?.Report, permit);
    }

    private static EventsOrFaults InPlaceOfEarlier(LotHistory history, Permit permit)
    {
        List<Check> findings =
        [
            .. from portion in history.Stock
            from reliance in portion.Pedigree.Permits
            where reliance.Permit != permit.Number && permit.Allows(reliance.Finding)
            select reliance.Finding,
        ];
        var cause = Translate(
            $"This lot has no readings under another permit that permit {permit.Number} could take over. To "
                + $"close a report with this permit, name the report."
        );
        return findings is []
            ? Refusals.OutOfOrder(cause)
            : new PermitApplied(new(permit.Number, [.. findings.Distinct()]), Report: null);
    }

    private EventsOrFaults OnReport(Nonconformance? report, Permit permit)
    {
        if (report is null)
        {
            var unknown = Translate($"{FaultList.Quote(Report!)} is not a report on this lot");
            return new Fault(RuleCodes.NotFound, "report", unknown);
        }

        // The value of a count's finding is a number of springs, in another unit, so no permit allows it.
        var isOfReadings = report.Origin is ReportOrigin.Inspection or ReportOrigin.Permit;
        var cause = Translate(
            $"Permit {permit.Number} does not cover everything that report {report.Number} has found. "
                + $"Decide on the report in the usual way."
        );
        return isOfReadings && report.Findings.All(permit.Allows)
            ? new PermitApplied(new(permit.Number, report.Findings), report.Number)
            : new Fault(RuleCodes.BeyondPermit, null, cause);
    }
}
