using System.Security.Cryptography;
using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Operations;

namespace SpringQms.Quality.Attachments;

/// <summary>Attaches a file of up to 20 MB to a record.</summary>
/// <param name="Subject">The kind of record.</param>
/// <param name="Number">The record's number.</param>
/// <param name="Name">The file's name.</param>
/// <param name="Content">Its bytes, in base64.</param>
/// <param name="Note">What it is.</param>
public sealed record AttachFile(
    AttachmentSubject Subject,
    string Number,
    string Name,
    byte[] Content,
    string? Note = null
) : Command<AttachmentList>
{
    /// <summary>If given, the command is refused unless the record's attachments are still at this version.</summary>
    public int? Version { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Recording;

    // The file's hash tells one request from another as well as its 20 MB would, and is quicker to fingerprint.
    internal override Command<AttachmentList> WithoutSecrets() => this with { Content = SHA256.HashData(Content) };

    internal override async Task<Result<AttachmentList>> HandleAsync(CommandContext context)
    {
        var work = context.Work;
        var record = AttachmentList.RecordOf(Subject, Number);
        var recordExists =
            Subject == AttachmentSubject.Charge
                ? await work.Session.ChargeByKeyAsync(record, work.Cancellation) is not null
                : await work.Session.ReadEntryAsync<Entry>(record, 1, work.Cancellation) is not null;
        var result = await context.WriteToAsync<AttachmentList>(AttachmentList.IdOf(record), Version, list =>
            Decide(list, recordExists)
        );
        if (result.IsAccepted)
        {
            work.Keep(result.Value.Items[^1].Attached.File, Content);
        }

        return result;
    }

    internal EventsOrFaults Decide(AttachmentList? list, bool recordExists)
    {
        var faults = new FaultList();
        var file = StoredFile.Of(Name, Content, faults, "content");
        Identifier.Validate("number", Number, faults);
        faults.Reason(Note, "note", required: false);
        if (!recordExists)
        {
            faults.Add(Refusals.NotFound("number", Translate("record", context: "what was not found"), Number));
        }

        if (list?.Holds(file) == true)
        {
            faults.Add(RuleCodes.AlreadyExists, "content", Translate("this file is attached here already"));
        }

        return faults.OrElse(new FileAttached(Subject, Number.Trim(), file, Note));
    }
}
