using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Attachments;

/// <summary>Marks a wrong attachment. Its file stays in the store.</summary>
/// <param name="Subject">The kind of record.</param>
/// <param name="Number">The record's number.</param>
/// <param name="EntryVersion">The version of the event that attached it.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawAttachment(AttachmentSubject Subject, string Number, int EntryVersion, string Reason)
    : StreamCommand<AttachmentList>
{
    internal override IReadOnlyList<Role> AllowedRoles => AttachmentList.Attaching;

    internal override string StreamKey => AttachmentList.IdOf(Subject, Number);

    internal override Entry? Decide(AttachmentList? state, CommandContext request)
    {
        request.Faults.Reason(Reason);
        var wrong = state?.Items.FirstOrDefault(item => item.Attached.Stamp.Version == EntryVersion);
        if (wrong is not { Withdrawal: null })
        {
            request.Faults.Add(
                RuleCodes.NotFound,
                "entryVersion",
                Translate($"{EntryVersion} is not a standing attachment of this record")
            );
            return null;
        }

        request.Faults.AddRange(Refusals.AnothersEntry(wrong.Attached.Stamp, request.Actor));
        return new AttachmentWithdrawn(EntryVersion, Reason);
    }
}
