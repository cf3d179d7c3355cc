namespace SpringQms.Quality.Attachments;

/// <summary>Marks a wrong attachment. Its file stays in the store.</summary>
/// <param name="Subject">The kind of record.</param>
/// <param name="Number">The record's number.</param>
/// <param name="EntryVersion">The version of the event that attached it.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawAttachment(AttachmentSubject Subject, string Number, int EntryVersion, string Reason)
    : StreamCommand<AttachmentList>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Recording;

    internal override Task<Result<AttachmentList>> HandleAsync(CommandContext context) =>
        context.WriteToAsync<AttachmentList>(AttachmentList.IdOf(Subject, Number), Version, list =>
            Decide(list, context.Actor)
        );

    internal EventsOrFaults Decide(AttachmentList? list, Actor actor)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        var wrong = list?.Items.FirstOrDefault(item => item.Attached.Stamp.Version == EntryVersion);
        if (wrong is not { Withdrawal: null })
        {
            faults.Add(
                Refusals.NoSuchEntry(
                    Translate($"entry {EntryVersion} is not an attachment of this record, or has been withdrawn")
                )
            );
            return faults;
        }

        faults.AddRange(Refusals.AnothersEntry(wrong.Attached.Stamp, actor));
        return faults.OrElse(new AttachmentWithdrawn(EntryVersion, Reason));
    }
}
