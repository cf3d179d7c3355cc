using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Partners;

namespace SpringQms.Quality.Complaints;

/// <summary>
/// Brings a complaint's holds into line with what it says. Each lot that a customer complains of, and each that a
/// containment names, gets an ordinary report, which holds its stock and puts its shipments in doubt. A report that
/// has lost its ground is cleared if this user may call it a recording error; otherwise it waits for someone who may.
/// </summary>
internal sealed class ComplaintHolds(CommandContext context, Complaint complaint)
{
    private readonly UnitOfWork work = context.Work;

    public async Task<Complaint> SettleAsync()
    {
        var stream = await work.OpenAsync(complaint.Id);
        var reports = await work.Reader().ReportsRaisedByAsync(complaint);
        var wanted = LotsToHold(reports);
        foreach (var hold in complaint.Holds.ExceptBy(wanted, hold => hold.Lot))
        {
            var report = reports.First(one => one.Number == hold.Report);
            if (await TryClearAsync(report, reports))
            {
                var withdrawal = new ComplaintEntryWithdrawn(hold.Stamp.Version, StoredReason.Of(WhyCleared));
                stream.Append(withdrawal, context.Author);
            }
        }

        foreach (var number in wanted.Except(complaint.Holds.Select(hold => hold.Lot)))
        {
            if (await HoldAsync(number) is { } held)
            {
                stream.Append(held, context.Author);
            }
        }

        return stream.Entries.Fold<Complaint>()!;
    }

    private Text WhyCleared =>
        complaint.Status == ComplaintStatus.Unjustified
            ? Translate($"Complaint {complaint.Number} was found unjustified.")
            : Translate($"Complaint {complaint.Number} does not concern this lot.");

    private List<string> LotsToHold(IReadOnlyList<Nonconformance> reports)
    {
        // What the plant claims on a supplier it has found itself, and usually has reported already.
        var complainedOf = complaint.Kind == PartnerKind.Customer ? complaint.Details.Lots : [];
        var named = complainedOf.Union(complaint.Containments.SelectMany(one => one.Lots)).ToList();

        // Springs that were split off under a hold were freed with their parent lot, and are held again with it.
        var splitOff =
            from report in reports
            let first = FirstOf(report)
            where named.Contains(first.Lot!) && complaint.Holds.All(hold => hold.Report != first.Number)
            select report.Lot!;
        return complaint.Stands ? [.. named.Union(splitOff)] : [];

        Nonconformance FirstOf(Nonconformance report) =>
            report.Continues is { } earlier ? FirstOf(reports.First(one => one.Number == earlier)) : report;
    }

    /// <summary>Null for a lot that has no springs left, here or with a customer, and for a closed complaint.</summary>
    private async Task<HeldForComplaint?> HoldAsync(string number)
    {
        var writer = (await LotWriter.OpenAsync(work, number))!;
        if (complaint.Closure is not null || !LotChangeRule.Allows(writer.Lot))
        {
            return null;
        }

        var draft = new ReportDraft(ReportOrigin.Complaint, context.Actor.Name)
        {
            Description = complaint.Details.Description,
            Complaint = complaint.Number,
        };
        var report = await writer.HoldAsync(draft, context.Author);
        await writer.DoubtShipmentsAsync(report.Origin, report.Number, context.Author);
        await writer.ReviewAsync(report.Raised);
        return new(writer.Lot.Number, report.Number, writer.Lot.InStock);
    }

    /// <summary>Whether the report was cleared. Those that continue it in split lots are cleared with it.</summary>
    private async Task<bool> TryClearAsync(Nonconformance report, IReadOnlyList<Nonconformance> all)
    {
        if (ConcessionRule.Obstacles(report, [Decision.RecordingError], context.Actor).Any())
        {
            return false;
        }

        foreach (var continued in all.Where(one => one.Continues == report.Number))
        {
            await TryClearAsync(continued, all);
        }

        var writer = (await LotWriter.OpenAsync(work, report.Lot!))!;
        var unjudged = (writer.Lot.Doubts ?? []).Where(one => one.Judged is null && one.Raised.Report == report.Number);
        foreach (var doubt in unjudged)
        {
            await writer.AppendAsync(new DoubtWithdrawn(doubt.Raised.Stamp.Version), context.Author);
        }

        // What has been decided on the springs stays decided.
        var isUndecided = report is { Disposal: null, IsSettled: false };
        if (isUndecided)
        {
            await work.ClearReportAsync(AsRecordingError(report, writer.Lot), writer, context.Author);
        }

        await writer.ReviewAsync(writer.Lot.Updated);
        return isUndecided;
    }

    private ClearReport AsRecordingError(Nonconformance report, Lot lot)
    {
        var springs = Math.Max(report.Quantity ?? 0, 1);
        var reason = StoredReason.Of(WhyCleared);
        List<Entry> entries =
        [
            new SpringsDisposed(springs, [new(Decision.RecordingError, springs)], lot.Updated.Version),
            new SpringsSettled(reason),
        ];
        if (report.Actions.All(action => action.Completion is not null))
        {
            entries.Add(new ReportClosed(Decision: null, reason));
        }

        return new(complaint.Updated, report, entries);
    }
}
