using SpringQms.Calculations.Results;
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
            return Stamped(Open(opened), entry);
        }

        if (state is null)
        {
            return null;
        }

        var lot = entry is IShipmentEntry or ShipmentCorrected
            ? ShipmentFold.Apply(state, entry)
            : Evolve(state, entry);
        lot = LotWireFold.WithFits(lot, state, entry);
        return Stamped(LotTraceFold.WithKeys(lot, state, entry), entry);
    }

    /// <summary>Once all is shipped there is nothing to release again, so the release stays on record.</summary>
    public static Lot Unreleased(Lot lot) => lot.InStock > 0 ? lot with { Release = null } : lot;

    private static Lot Open(LotOpened opened)
    {
        var lot = new Lot
        {
            Id = opened.Stamp.Stream,
            Opening = opened,
            PartId = Part.IdOf(opened.PartNumber),
            Quantity = opened.Quantity,
            Touched = Touch.Keys(opened.WireLot, opened.Machine, []),
            MoreWireLots = opened.MoreWireLots,
        };
        if (opened.SplitFrom is { } origin)
        {
            var split = new Transfer(TransferKind.SplitFrom, origin.Lot, opened.Quantity, opened.Stamp);
            lot = Move(lot with { Made = 0, Quantity = 0 }, split with { EntryVersion = origin.EntryVersion });
        }

        return LotTraceFold.WithKeys(lot, lot, opened);
    }

    private static Lot Stamped(Lot lot, Entry entry) => lot with { Updated = entry.Stamp, Status = StatusOf(lot) };

    private static LotStatus StatusOf(Lot lot) =>
        lot switch
        {
            { Quantity: 0, Transfers: [.., { Kind: TransferKind.MergedInto }] } => LotStatus.Merged,
            { Quantity: 0 } => LotStatus.Scrapped,
            { InStock: 0 } => LotStatus.Shipped,
            { OpenReports.Count: > 0 } => LotStatus.Held,
            { Release: null } => LotStatus.Open,
            _ => LotStatus.Released,
        };

    private static Lot Evolve(Lot lot, Entry entry) =>
        entry switch
        {
            LotAmended amended => Amend(lot, amended),
            WireAdded added => Unreleased(lot) with { MoreWireLots = [.. lot.MoreWireLots ?? [], added.WireLot] },
            LotInspected inspected => lot with { Sittings = [.. lot.Sittings, SummaryOf(inspected)] },
            InspectionCorrected corrected => Replace(lot, corrected.Inspection.Stamp.Version, _ =>
                SummaryOf(corrected.Inspection)
            ),
            InspectionWithdrawn withdrawn => Replace(lot, withdrawn.EntryVersion, one =>
                one with
                {
                    IsWithdrawn = true,
                }
            ),
            TestReportAttached report => lot with { TestReports = [.. lot.TestReports ?? [], report] },
            TestReportWithdrawn withdrawn => lot with
            {
                TestReports = [.. lot.TestReports!.Where(report => report.Stamp.Version != withdrawn.EntryVersion)],
            },
            OperationRecorded record => Count(lot, null, record) with
            {
                Operations = [.. lot.Operations ?? [], record],
            },
            OperationCorrected corrected => Replace(lot, corrected.Record.Stamp.Version, corrected.AsCorrected),
            OperationWithdrawn withdrawn => Replace(lot, withdrawn.EntryVersion, right: null),
            SentToSubcontractor sent => lot with { Dispatches = [.. lot.Dispatches ?? [], sent] },
            DispatchWithdrawn withdrawn => lot with
            {
                Dispatches = [.. lot.Dispatches!.Where(sent => sent.Stamp.Version != withdrawn.EntryVersion)],
            },
            LotSplit split => Move(
                lot,
                new(TransferKind.SplitOff, split.NewLot, split.Quantity, split.Stamp) { From = split.From }
            ),
            SplitCorrected corrected => Recount(lot, corrected.EntryVersion, corrected.Quantity),
            LotMergedAway away => Move(lot, new(TransferKind.MergedInto, away.Lot, away.Quantity, away.Stamp)),
            LotMergedIn merged => Move(
                lot,
                new(TransferKind.MergedFrom, merged.Lot, merged.Quantity, merged.Stamp)
                {
                    EntryVersion = merged.EntryVersion,
                }
            ),
            MergeRecounted recounted => Recount(lot, recounted.EntryVersion, recounted.Quantity),
            PermitDrawnOn draw => lot with { PermitDraws = Recounted(lot.PermitDraws ?? [], draw) },
            LotTraced traced => lot with { Inherited = traced },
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
            ReleaseLapsed => Unreleased(lot),
            LotScrapped { Quantity: { } some } => lot with { Quantity = lot.Quantity - some },
            LotScrapped => lot with { Quantity = lot.Shipped, Release = lot.Shipped > 0 ? lot.Release : null },
            _ => lot,
        };

    private static Lot Replace(Lot lot, int version, Func<Sitting, Sitting> change) =>
        lot with
        {
            Sittings = [.. lot.Sittings.Select(one => one.Stamp.Version == version ? change(one) : one)],
        };

    private static Lot Replace(Lot lot, int version, OperationRecorded? right)
    {
        var wrong = lot.Operations!.FirstOrDefault(record => record.Stamp.Version == version);
        var records = lot.Operations!.Select(record => ReferenceEquals(record, wrong) ? right : record);
        return Count(lot, wrong, right) with { Operations = [.. records.OfType<OperationRecorded>()] };
    }

    private static List<PermitDrawnOn> Recounted(IReadOnlyList<PermitDrawnOn> draws, PermitDrawnOn latest)
    {
        var others = draws.Where(draw =>
            (draw.Permit, draw.ShipmentVersion) != (latest.Permit, latest.ShipmentVersion)
        );
        return [.. others.Append(latest).Where(draw => draw.Quantity > 0)];
    }

    private static Sitting SummaryOf(LotInspected inspected)
    {
        var measured = inspected.Inspection.Measured.Select(one => one.Key);
        var checkedOnly = inspected.Attributes?.Select(one => one.Characteristic) ?? [];
        var failed = inspected.Inspection.Checks.Failures().Select(check => check.Key).Distinct();
        return new(inspected.Stamp, [.. measured.Union(checkedOnly)], [.. failed])
        {
            Stage = inspected.Stage,
            Permits = inspected.Permits?.Select(use => use.Permit).ToList(),
            Attributes = inspected.Attributes,
            MeasuredAt = inspected.MeasuredAt,
        };
    }

    /// <summary>Counts the extra and the scrapped springs of one record in place of those of another.</summary>
    private static Lot Count(Lot lot, OperationRecorded? wrong, OperationRecorded? right)
    {
        var extra = (right?.Extra ?? 0) - (wrong?.Extra ?? 0);
        var scrapped = (right?.Scrapped ?? 0) - (wrong?.Scrapped ?? 0);
        var counted = extra == 0 ? lot : lot with { Made = lot.BegunWith + extra };
        return Resize(counted, extra - scrapped);
    }

    private static Lot Move(Lot lot, Transfer transfer)
    {
        var change = transfer.IsInward ? transfer.Quantity : -transfer.Quantity;
        return Resize(lot, change) with
        {
            Transfers = [.. lot.Transfers ?? [], transfer],
            Moved = (lot.Moved ?? 0) + change,
        };
    }

    /// <summary>Corrects the number of springs that a split or a merge has moved.</summary>
    private static Lot Recount(Lot lot, int version, int quantity)
    {
        var wrong = lot.Transfers!.First(transfer => transfer.Stamp.Version == version);
        var change = wrong.IsInward ? quantity - wrong.Quantity : wrong.Quantity - quantity;
        var transfers = lot.Transfers!.Select(one =>
            ReferenceEquals(one, wrong) ? one with { Quantity = quantity } : one
        );
        return Resize(lot, change) with { Transfers = [.. transfers], Moved = lot.Moved + change };
    }

    /// <summary>A release covers only the springs that were in the lot when it was signed.</summary>
    private static Lot Resize(Lot lot, int change)
    {
        var resized = lot with { Quantity = lot.Quantity + change };
        return change > 0 ? Unreleased(resized) : resized;
    }

    private static Lot Amend(Lot lot, LotAmended amended)
    {
        var corrected = lot with { Amendment = amended, MoreWireLots = amended.MoreWireLots ?? lot.MoreWireLots };
        if (amended.Quantity is { } quantity)
        {
            corrected = lot.SplitFrom is null
                ? Resize(corrected, quantity - lot.BegunWith) with
                {
                    Made = quantity,
                }
                : Recount(corrected, lot.Opening.Stamp.Version, quantity);
        }

        var isSameWire = corrected.WireLots.All(wire => lot.WireLots.Any(known => LotWireFold.IsSame(known, wire)));
        return isSameWire ? corrected : Unreleased(corrected);
    }
}
