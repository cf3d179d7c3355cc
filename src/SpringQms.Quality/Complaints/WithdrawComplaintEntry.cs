using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Complaints;

/// <summary>
/// Withdraws a wrong containment, cause or review of like parts. The lots that only such a containment held are freed
/// if an approver or a quality manager who did not hold them withdraws it. Otherwise their reports stay open.
/// </summary>
/// <param name="Number">The complaint's number.</param>
/// <param name="EntryVersion">The entry's version in the complaint's history.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawComplaintEntry(string Number, int EntryVersion, string Reason) : ComplaintCommand(Number)
{
    public static IReadOnlyList<Entry> Withdrawable(Complaint complaint) =>
        [.. complaint.Containments, .. complaint.Causes, .. complaint.LikeParts is { } review ? [review] : (Entry[])[]];

    internal override Task<Result<Complaint>> HandleAsync(CommandContext context) =>
        context.WriteAndHoldAsync(this, file => Decide(file.Complaint, context.Actor));

    internal EventsOrFaults Decide(Complaint complaint, Actor actor)
    {
        var wrong = Withdrawable(complaint).FirstOrDefault(entry => entry.Stamp.Version == EntryVersion);
        var notFound = Refusals.NoSuchEntry(
            Translate(
                $"entry {EntryVersion} cannot be withdrawn: it is not a containment, a cause or a review of "
                    + $"similar parts in this complaint"
            )
        );
        var withdrawal = new ComplaintEntryWithdrawn(EntryVersion, Reason);
        return WithdrawalRule.Decide(withdrawal, Reason, wrong?.Stamp, notFound, actor);
    }
}
