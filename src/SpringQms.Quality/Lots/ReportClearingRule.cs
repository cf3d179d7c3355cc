using SpringQms.Quality.Ledger;
using SpringQms.Quality.Nonconformances;

namespace SpringQms.Quality.Lots;

/// <summary>
/// A report stops holding its lot without an approver's decision in three cases: a second person has taken back the
/// failure of the gauge, equipment, wire or permit that raised it; a late entry shows that no operation was left out;
/// or all its springs have been split off, under a report of their own.
/// </summary>
internal sealed class ReportClearingRule(LotHistory history, Stamp cause)
{
    private readonly Lot lot = history.Lot;

    public ReviewStep? NextStep()
    {
        var reports = history.Own.Holds.Where(hold => hold.Lifted is null).Select(Clear);
        var doubts =
            from doubt in lot.Doubts ?? []
            where doubt.Judged is null && IsTakenBack(doubt.Source, doubt.Raised.Origin)
            select new NoteOnLot(cause, new DoubtWithdrawn(doubt.Raised.Stamp.Version));
        return reports.Concat(doubts).OfType<ReviewStep>().FirstOrDefault();
    }

    private ReviewStep? Clear(Hold hold)
    {
        if (HasLeft(hold))
        {
            var moved = Translate("The springs of this report have been split off, and have a report of their own.");
            return Settle(hold, new(0, [], lot.Updated.Version), moved, isClosed: true);
        }

        if (hold.Report.Disposal is not null)
        {
            return null;
        }

        var springs = Math.Max(hold.Report.Quantity ?? 0, 1);
        var misrecorded = new SpringsDisposed(springs, [new(Decision.RecordingError, springs)], lot.Updated.Version);
        if (IsTakenBack(hold.Source, hold.Report.Origin))
        {
            var takenBack = Translate("The entry that raised this report has been corrected or withdrawn.");
            return Settle(hold, misrecorded, takenBack, isClosed: true);
        }

        // A program written for release 0.2.0 closes such a report itself, so it is left open.
        var madeUp = Translate("A late entry shows that the operations were done in their order.");
        return IsMadeUp(hold) ? Settle(hold, misrecorded, madeUp, isClosed: false) : null;
    }

    // A permit's failure ends only when its terms or its customer's names change, which needs no further decision.
    private bool IsTakenBack(string source, ReportOrigin origin) =>
        origin == ReportOrigin.Permit
            ? !history.Ledger.Failures.ContainsKey(source)
            : history.Sources.IsTakenBack(source);

    private bool HasLeft(Hold hold)
    {
        var departed = (lot.Transfers ?? []).SelectMany(transfer =>
            history.Ledger.Departed.GetValueOrDefault(transfer.Stamp.Address, [])
        );
        return history.CoveredBy(hold.Number) == 0 && departed.Any(one => one.Pedigree.Holds.Contains(hold.Number));
    }

    /// <summary>A correction that does the same removes a failure, and so waits for an approver.</summary>
    private bool IsMadeUp(Hold hold)
    {
        var skipped = history
            .Entries.OfType<OperationsSkipped>()
            .FirstOrDefault(one => one.Stamp.Address == hold.Source);
        var isCorrected = history.Entries.Skip(hold.Held.Stamp.Version).Any(EntryTypes.IsCorrectionOrWithdrawal);
        return skipped?.RecordVersion is not null
            && !isCorrected
            && !history.Ledger.Omissions.Any(omission =>
                omission.Record.Stream == lot.Id
                && omission.Record.Version >= skipped.RecordVersion
                && omission.Operations.Intersect(skipped.Operations).Any()
            );
    }

    private ClearReport Settle(Hold hold, SpringsDisposed disposed, Text why, bool isClosed)
    {
        var reason = StoredReason.Of(why);
        List<Entry> entries = [disposed, new SpringsSettled(reason)];
        if (isClosed && hold.Report.Actions.All(action => action.Completion is not null))
        {
            entries.Add(new ReportClosed(Decision: null, reason));
        }

        return new(cause, hold.Report, entries);
    }
}
