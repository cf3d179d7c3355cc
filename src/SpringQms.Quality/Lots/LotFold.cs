using SpringQms.Calculations.Results;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Recall;

namespace SpringQms.Quality.Lots;

/// <summary>How events make a lot. What later versions added stays null for a lot that has none of it.</summary>
internal static class LotFold
{
    public static Lot? Apply(Lot? state, Entry entry)
    {
        if (entry is LotOpened opened)
        {
            var lot = new Lot
            {
                Id = opened.Stamp.Stream,
                Opening = opened,
                PartId = Part.IdOf(opened.PartNumber),
                Quantity = opened.Quantity,
                Touched = Touch.Keys(opened.WireLot, opened.Machine, []),
            };
            return Stamped(lot, entry);
        }

        return state is null ? null : Stamped(Evolve(state, entry), entry);
    }

    private static Lot Stamped(Lot lot, Entry entry) => lot with { Updated = entry.Stamp, Status = StatusOf(lot) };

    private static LotStatus StatusOf(Lot lot) =>
        lot switch
        {
            { Quantity: 0 } => LotStatus.Scrapped,
            { InStock: 0 } => LotStatus.Shipped,
            { OpenReports.Count: > 0 } => LotStatus.Held,
            { Release: null } => LotStatus.Open,
            _ => LotStatus.Released,
        };

    private static Lot Evolve(Lot lot, Entry entry) =>
        entry switch
        {
            WireJudged judged => lot with { WireFit = judged.Fit },
            LotAmended amended => Amend(lot, amended),
            LotInspected inspected => lot with
            {
                Sittings = [.. lot.Sittings, SummaryOf(inspected)],
                Touched = [.. lot.Touched.Union(Touch.Keys(null, null, inspected.Readings))],
            },
            InspectionWithdrawn withdrawn => lot with
            {
                Sittings = [.. lot.Sittings.Select(inspection => After(inspection, withdrawn))],
            },
            OperationRecorded record => Operated(lot, [.. lot.Operations ?? [], record]),
            OperationWithdrawn withdrawn => Operated(
                lot,
                [.. lot.Operations!.Where(record => record.Stamp.Version != withdrawn.EntryVersion)]
            ),
            LotHeld held => Unreleased(lot) with
            {
                Reports = [.. lot.Reports, held.Report],
                OpenReports = [.. lot.OpenReports, held.Report],
            },
            HoldLifted lifted => lot with
            {
                OpenReports = [.. lot.OpenReports.Where(number => number != lifted.Report)],
                Quantity = Math.Max(lot.Shipped, lot.Quantity - lifted.Removed),
                Rechecks = [.. lot.Rechecks, .. lifted.Reworked.Select(key => new Recheck(key, lifted.Disposed))],
            },
            LotReleased released => lot with { Release = released },
            LotScrapped => lot with { Quantity = lot.Shipped, Release = lot.Shipped > 0 ? lot.Release : null },
            SpringsShipped shipped => WithShipmentKeys(lot with { Shipments = [.. lot.Shipments ?? [], shipped] }),
            ShipmentWithdrawn withdrawn => WithShipmentKeys(
                lot with
                {
                    Shipments = [.. lot.Shipments!.Where(shipment => shipment.Stamp.Version != withdrawn.EntryVersion)],
                }
            ),
            ShipmentsDoubted doubted => WithShipmentKeys(lot with { Doubts = [.. lot.Doubts ?? [], new(doubted)] }),
            ShipmentsJudged judged => WithShipmentKeys(
                lot with
                {
                    Doubts = [.. lot.Doubts!.Select(doubt => doubt with { Judged = doubt.Judged ?? judged })],
                }
            ),
            _ => lot,
        };

    private static Sitting After(Sitting inspection, InspectionWithdrawn withdrawn) =>
        inspection.Stamp.Version == withdrawn.EntryVersion ? inspection with { IsWithdrawn = true } : inspection;

    private static Sitting SummaryOf(LotInspected inspected)
    {
        var measured = inspected.Inspection.Measured.Select(one => one.Key);
        var checkedOnly = inspected.Attributes?.Select(one => one.Characteristic) ?? [];
        var failed = inspected.Inspection.Checks.Failures().Select(check => check.Key).Distinct();
        return new(inspected.Stamp, [.. measured.Union(checkedOnly)], [.. failed])
        {
            Stage = inspected.Stage,
            Attributes = inspected.Attributes,
        };
    }

    /// <summary>Once all is shipped there is nothing to release again, so the release stays on record.</summary>
    private static Lot Unreleased(Lot lot) => lot.InStock > 0 ? lot with { Release = null } : lot;

    private static Lot Amend(Lot lot, LotAmended amended)
    {
        var others = lot.Touched.Except(Touch.Keys(lot.WireLot, lot.Machine, []));
        var isSameWire = Touch.KeyOfWireLot(lot.WireLot) == Touch.KeyOfWireLot(amended.WireLot);
        var judged = isSameWire ? lot : Unreleased(lot) with { WireFit = null };
        return judged with
        {
            Amendment = amended,
            Touched = [.. Touch.Keys(amended.WireLot, amended.Machine, []).Union(others).Union(KeysOf(lot.Operations))],
        };
    }

    private static Lot Operated(Lot lot, IReadOnlyList<OperationRecorded> records)
    {
        var ofOperationsAlone = KeysOf(lot.Operations).Except(Touch.Keys(lot.WireLot, lot.Machine, []));
        return lot with
        {
            Operations = records,
            Touched = [.. lot.Touched.Except(ofOperationsAlone).Union(KeysOf(records))],
        };
    }

    private static IEnumerable<string> KeysOf(IReadOnlyList<OperationRecorded>? records) =>
        (records ?? []).SelectMany(record => record.TraceKeys);

    /// <summary>Updates the trace keys by which a recall finds shipped lots and lots in doubt.</summary>
    private static Lot WithShipmentKeys(Lot lot)
    {
        string[] ofShipped = [Touch.Shipped, Card.IdOf(lot.PartId, lot.Revision)];
        var keys = lot.Touched.Except([.. ofShipped, Touch.Doubted]).ToList();
        keys.AddRange(lot.Shipped > 0 ? ofShipped : []);
        keys.AddRange(lot.IsInDoubt ? [Touch.Doubted] : []);
        return lot with { Touched = [.. keys] };
    }
}
