using SpringQms.Calculations.Results;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Traceability;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Tracing;

/// <summary>
/// What a trace marks, in a few words; null for nothing. A gauge or a piece of equipment is marked while it stands
/// failed, and afterwards if a lot of the trace met it in the time that is in doubt.
/// </summary>
internal static class TroubleRule
{
    public static Text? Of(Lot lot) =>
        lot switch
        {
            { IsRecalled: true } => Of(ShipmentStanding.Recalled),
            { Status: LotStatus.Held } => Translate("held by a report"),
            { Standing: { } standing } => Of(standing),
            _ => null,
        };

    public static Text? Of(ShipmentStanding standing) =>
        standing switch
        {
            ShipmentStanding.Recalled => Translate("shipment recalled"),
            ShipmentStanding.InDoubt => Translate("shipment in doubt"),
            ShipmentStanding.CustomerNotified => Translate("customer told of a failure"),
            _ => null,
        };

    public static Text? Of(Nonconformance report) => report.Closure is null ? Translate("report not closed") : null;

    public static Text? Of(WireLot wire, IEnumerable<Lot> lots) =>
        wire switch
        {
            { Status: WireStatus.Rejected } => Translate("wire rejected"),
            { Doubted: not null } => Translate("report on the wire is open"),
            _ when lots.Any(lot => lot.FitOf(wire.Number)?.Verdict == Verdict.Fail) => Translate(
                "wire does not suit the card"
            ),
            _ => null,
        };

    public static Text? Of(FurnaceCharge charge) =>
        charge switch
        {
            _ when charge.Loads.Any(load => load.Record.Findings is not []) => Translate("outside the limits"),
            { IsDisputed: true } => Translate("the records of the charge disagree"),
            _ => null,
        };

    public static Text? Of(Gauge gauge, IEnumerable<Lot> lots)
    {
        var used =
            from lot in lots
            where lot.Touched.Contains(gauge.Id)
            from inspection in lot.StandingInspections
            select inspection.MeasuredAt ?? inspection.Stamp.At;
        return IsSuspect(gauge.SuspectPeriods(), used) ? Translate("calibration failed or withdrawn") : null;
    }

    public static Text? Of(EquipmentItem equipment, IEnumerable<Lot> lots)
    {
        var used =
            from lot in lots
            from record in lot.Operations ?? []
            where EquipmentItem.IdOf(record.Equipment) == equipment.Id
            select record.DoneAt ?? record.Stamp.At;
        return IsSuspect(equipment.SuspectPeriods(), used) ? Translate("check failed or withdrawn") : null;
    }

    private static bool IsSuspect(IEnumerable<SuspectPeriod> periods, IEnumerable<DateTimeOffset> used) =>
        periods.Any(period => period.Until == DateTimeOffset.MaxValue || used.Any(period.Includes));
}
