using SpringQms.Quality.Ledger;
using SpringQms.Quality.Nonconformances;

namespace SpringQms.Quality.Lots;

/// <summary>
/// The one mechanism by which doubt flows downstream. Whatever has failed, and whether in the lot or upstream of it,
/// the lot's stock is held, its shipments come into doubt and its release lapses. A review takes one step at a time
/// until none is left, so repeating it stores nothing.
/// </summary>
/// <param name="cause">The event that calls for the review.</param>
/// <param name="isOfPast">Whether that event corrects an earlier entry, or is a late one.</param>
internal sealed class LotReviewRule(LotHistory history, Stamp cause, bool isOfPast)
{
    private readonly Lot lot = history.Lot;
    private readonly UnreportedFailures unreported = new(history);

    public ReviewStep? NextStep()
    {
        Func<ReviewStep?>[] inOrder =
        [
            MiscountedMerge,
            Inheritance,
            MiscountedExtra,
            MiscountedPermit,
            UnjudgedWire,
            WithdrawnCertificate,
            InheritedHold,
            new ReportClearingRule(history, cause).NextStep,
            LeftOutOperations,
            UnheldFailure,
            DoubtedSpringsInStock,
            UndoubtedFailure,
            UnprovenShipments,
            LapsedRelease,
        ];
        return inOrder.Select(look => look()).FirstOrDefault(step => step is not null);
    }

    /// <summary>Whether an event changes what was known of an earlier time.</summary>
    public static bool IsOfPast(Entry entry) =>
        entry
            is ICorrection
                or IWithdrawal
                or OperationRecorded { DoneAt: not null }
                or LotInspected { MeasuredAt: not null };

    private NoteOnLot? MiscountedMerge()
    {
        var recounts =
            from merge in lot.Transfers ?? []
            where merge.IsMerge
            let springs = history.Ledger.Departed[merge.Departure].Springs()
            where springs != merge.Quantity
            select new NoteOnLot(cause, new MergeRecounted(merge.Stamp.Version, merge.Quantity, springs));
        return recounts.FirstOrDefault();
    }

    private NoteOnLot? Inheritance()
    {
        var arrived =
            from transfer in lot.Transfers ?? []
            where transfer.IsInward
            from portion in history.Ledger.Departed[transfer.Departure]
            select portion.Pedigree;
        if (arrived.ToList() is not [_, ..] pedigrees)
        {
            return null;
        }

        var all = pedigrees.Aggregate((some, others) => some.MixedWith(others));
        var traced = new LotTraced(
            [.. all.Wires.Select(use => use.Number).Distinct()],
            [.. all.TraceKeys],
            [.. all.Reports.Except(all.Holds)]
        );
        return lot.Inherited is { } known && Names(known).SetEquals(Names(traced))
            ? null
            : new NoteOnLot(cause, traced);

        static HashSet<string> Names(LotTraced traced) => [.. traced.WireLots, .. traced.TraceKeys, .. traced.Reports];
    }

    private NoteOnLot? MiscountedExtra() =>
        ExtraSpringsRule.NextCorrection(history) is { } correction ? new(cause, correction) : null;

    private NoteOnLot? MiscountedPermit() =>
        new PermitEvidence(history).NextDraw(cause) is { } draw ? new(cause, draw) : null;

    private JudgeWire? UnjudgedWire() =>
        new WireEvidence(history)
            .Unjudged()
            .Where(_ => lot.Quantity > 0)
            .Select(pending => new JudgeWire(cause, pending.Wire, pending.Changed))
            .FirstOrDefault();

    private NoteOnLot? WithdrawnCertificate() =>
        new WireEvidence(history)
            .JudgedByWithdrawnCertificate()
            .Select(number => new NoteOnLot(cause, new WireJudgementWithdrawn(number)))
            .FirstOrDefault();

    /// <summary>Springs that were split off while a report held them get a report of their own.</summary>
    private HoldLot? InheritedHold()
    {
        var holds = history.Stock.SelectMany(portion => portion.Pedigree.Holds);
        if (holds.FirstOrDefault(number => !lot.Reports.Contains(number)) is not { } inherited)
        {
            return null;
        }

        var hold = history.HoldOf(inherited);
        var springs = Math.Min(history.CoveredBy(inherited), hold.Opening.Quantity ?? int.MaxValue);
        var draft = ReportDraft.Like(hold.Opening) with
        {
            Source = hold.Source,
            Continues = inherited,
            Quantity = springs,
        };
        return new HoldLot(cause, draft with { Operations = hold.SkippedIn(history.Family) });
    }

    private NoteOnLot? LeftOutOperations()
    {
        var unreportedOmissions =
            from omission in history.Ledger.Omissions
            where omission.Record.Stream == lot.Id && lot.InStock > 0
            where cause.Stream == lot.Id && history.Entries[cause.Version - 1] is IOperationEntry
            let operations = omission.Operations.Where(number => !IsReported(number, omission.Record)).ToList()
            where operations is not []
            select new OperationsSkipped(operations, Reason: null)
            {
                Quantity = SpringsWithout(operations[0], omission),
                RecordVersion = omission.Record.Version,
            };
        return unreportedOmissions.Select(skipped => new NoteOnLot(cause, skipped)).FirstOrDefault();
    }

    private int SpringsWithout(int operation, Omission omission)
    {
        // An operation that has no record at all is taken to be left out for the whole lot, and not for one box of it.
        if (!(lot.Operations ?? []).Any(record => record.Operation == operation))
        {
            return lot.InStock;
        }

        var flawed = history.Stock.Where(portion => portion.Progress.HasFlawAt(operation)).Springs();
        var isFoundLater = omission.Record.Version != cause.Version;
        return Math.Min(isFoundLater ? Math.Max(flawed, omission.Springs) : omission.Springs, lot.InStock);
    }

    private bool IsReported(int operation, Stamp record) =>
        history
            .Entries.OfType<OperationsSkipped>()
            .Where(skipped => skipped.Operations.Contains(operation))
            .Any(skipped => skipped.RecordVersion is null || !(LiftOf(skipped) < record.Version));

    private int? LiftOf(OperationsSkipped skipped) =>
        history.Own.Holds.FirstOrDefault(hold => hold.Source == skipped.Stamp.Address)?.Lifted?.Stamp.Version;

    private HoldLot? UnheldFailure()
    {
        var failed = history.Stock.SelectMany(portion => unreported.Of(portion).Select(failure => (portion, failure)));
        if (failed.GroupBy(one => one.failure.Source).FirstOrDefault()?.ToList() is not [var (_, first), ..] reached)
        {
            return null;
        }

        var draft = reached.Select(one => one.failure.Report).Aggregate((some, other) => some.JoinedWith(other));
        var springs = draft.WireLot is null ? reached.Select(one => one.portion).Springs() : lot.InStock;
        var raisedBy = draft.RaisedBy == Author.System ? cause.By : draft.RaisedBy;
        var quantity = Math.Min(draft.Quantity ?? springs, lot.InStock);
        return new HoldLot(first.Found, draft with { Quantity = quantity, RaisedBy = raisedBy });
    }

    /// <summary>
    /// Springs that turn out never to have left stay under the doubt that was cast on their shipment. If their lot has
    /// been merged since, they are held in the lot that received its stock.
    /// </summary>
    private HoldLot? DoubtedSpringsInStock()
    {
        var isMergedIn = history.Entries.Any(entry => entry is MergeRecounted && entry.Stamp.Cause == cause.Address);
        var shipper = history.Family.FirstOrDefault(one => one.Id == cause.Stream && (one.Id == lot.Id || isMergedIn));
        if (shipper?.Entries[cause.Version - 1] is not (ShipmentWithdrawn or ShipmentCorrected))
        {
            return null;
        }

        var before = shipper.After(shipper.Entries[cause.Version - 2].Stamp);
        var wereDoubted = before.Shipments!.Any(shipment =>
            before.StandingOf(shipment) > ShipmentStanding.Accepted
            && !shipper.Lot.Shipments!.Any(now => now.Stamp == shipment.Stamp && now.Quantity >= shipment.Quantity)
        );
        var draft = new ReportDraft(ReportOrigin.Correction, cause.By) { Source = cause.Address };
        return wereDoubted && lot is { OpenReports: [], InStock: > 0 } ? new(cause, draft) : null;
    }

    private NoteOnLot? UndoubtedFailure()
    {
        var failed =
            from shipment in lot.Shipments ?? []
            from portion in history.Ledger.ShippedBy(shipment.Stamp)
            from failure in unreported.Of(portion)
            group (shipment, failure) by failure.Source;
        if (failed.FirstOrDefault()?.ToList() is not [var (_, first), ..] reached)
        {
            return null;
        }

        var report = history.Own.Holds.LastOrDefault(hold => hold.Source == first.Source)?.Number;
        var doubted = Doubt([.. reached.Select(one => one.shipment).Distinct()], first.Report.Origin);
        return new NoteOnLot(
            first.Found,
            doubted with
            {
                Report = report,
                Gauge = first.Report.Gauge,
                Source = first.Source,
            }
        );
    }

    private NoteOnLot? UnprovenShipments()
    {
        if (lot.Shipments is null || !(isOfPast || new WireEvidence(history).HasJustLostCertificate()))
        {
            return null;
        }

        var unproven = history
            .Evidence.Shipments.Where(one =>
                one.Standing is not (ShipmentStanding.InDoubt or ShipmentStanding.Recalled)
            )
            .Where(one => one.Lacks is not [])
            .Select(one => one.Shipment)
            .ToList();
        return unproven is [] ? null : new NoteOnLot(cause, Doubt(unproven, ReportOrigin.Correction));
    }

    private ShipmentsDoubted Doubt(List<SpringsShipped> shipments, ReportOrigin origin) =>
        new(shipments.Sum(one => one.Quantity - lot.ReturnedOf(one)), origin, Report: null, Gauge: null)
        {
            ShipmentVersions = shipments.ConvertAll(shipment => shipment.Stamp.Version),
        };

    /// <summary>A release by an earlier version stays, until the springs have another operation.</summary>
    private NoteOnLot? LapsedRelease()
    {
        if (lot.Status != LotStatus.Released)
        {
            return null;
        }

        var isWorkedOn = history.Entries.Skip(lot.Release!.Stamp.Version).Any(entry => entry is IOperationEntry);
        var mayLapse = lot.Release.RuleVersion is not null || isWorkedOn;
        return mayLapse && LotReleaseRule.Lacks(history.Evidence) is [var lack, ..]
            ? new NoteOnLot(cause, new ReleaseLapsed(lack.Cause))
            : null;
    }
}
