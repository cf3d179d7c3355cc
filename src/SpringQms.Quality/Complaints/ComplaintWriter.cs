using SpringQms.Quality.Lots;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Complaints;

/// <summary>To avoid deadlocks, a complaint is locked before any wire lot or part.</summary>
internal static class ComplaintWriter
{
    /// <summary>Locks a complaint and folds it. One that is unknown is refused, and so is a closed one.</summary>
    public static async Task<Result<Complaint>> OpenComplaintAsync(
        this UnitOfWork work,
        string number,
        bool evenIfClosed = false
    ) =>
        (await work.OpenAsync(Complaint.IdOf(number))).Entries.Fold<Complaint>() switch
        {
            null => Refusals.NotFound("number", Translate("complaint", context: "what was not found"), number),
            { Closure: not null } closed when !evenIfClosed => Refusals.OutOfOrder(
                Translate($"Complaint {closed.Number} is closed. An approver or a quality manager can open it again.")
            ),
            var complaint => complaint,
        };

    /// <summary>For a command that changes an open complaint and nothing else.</summary>
    public static async Task<Result<Complaint>> WriteToComplaintAsync(
        this CommandContext context,
        ComplaintCommand command,
        Func<Complaint, EventsOrFaults> decide
    )
    {
        var opened = await context.Work.OpenComplaintAsync(command.Number);
        return opened.Value is { } complaint
            ? await context.WriteToAsync<Complaint>(complaint.Id, command.Version, _ => decide(complaint))
            : opened;
    }

    /// <summary>The same for a command after which the complaint may hold other lots than before.</summary>
    public static async Task<Result<Complaint>> WriteAndHoldAsync(
        this CommandContext context,
        ComplaintCommand command,
        Func<ComplaintFile, EventsOrFaults> decide,
        bool evenIfClosed = false
    )
    {
        var opened = await context.Work.OpenComplaintAsync(command.Number, evenIfClosed);
        if (opened.Value is not { } complaint)
        {
            return opened;
        }

        await context.Work.LockSubjectsAsync(complaint.WireNumbers, complaint.LotNumbers);
        var file = await context.Work.Reader().FileOfAsync(complaint);
        return await context.AppendAndHoldAsync(complaint.Id, command.Version, decide(file));
    }

    /// <summary>Appends, and brings the holds into line. The caller has locked the complaint's lots.</summary>
    public static async Task<Result<Complaint>> AppendAndHoldAsync(
        this CommandContext context,
        string id,
        int? seenVersion,
        EventsOrFaults decided
    )
    {
        var written = await context.WriteToAsync<Complaint>(id, seenVersion, _ => decided);
        return written.Value is { } complaint ? await new ComplaintHolds(context, complaint).SettleAsync() : written;
    }

    public static async Task LockSubjectsAsync(
        this UnitOfWork work,
        IEnumerable<string> wireLots,
        IEnumerable<string> lots
    )
    {
        await work.LockAllAsync(wireLots.Select(WireLot.IdOf));
        await work.LockLotsAsync(lots);
    }

    public static ComplaintReader Reader(this UnitOfWork work) =>
        new(work.Session, isFromEvents: true, work.Cancellation);
}
