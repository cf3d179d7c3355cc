using System.Security.Cryptography;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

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
    internal override IReadOnlyList<Role> AllowedRoles => AttachmentList.Attaching;

    internal override string IdOf(AttachmentList result) => result.Id;

    // Its hash tells one request from another as well as its 20 MB would.
    internal override Command<AttachmentList> WithoutSecrets() => this with { Content = SHA256.HashData(Content) };

    internal override async Task<Result<AttachmentList>> RunAsync(CommandContext request)
    {
        var (work, _, author, faults) = request;
        var file = StoredFile.Of(Name, Content, faults, "content");
        Identifier.Validate("number", Number, faults);
        faults.Reason(Note, "note", required: false);
        var record = AttachmentList.RecordOf(Subject, Number);
        if (await work.Session.ReadEntryAsync<Entry>(record, 1, work.Cancellation) is null)
        {
            faults.Add(Refusals.NotFound("number", Translate("record", context: "what was not found"), Number));
        }

        var stream = await work.OpenAsync(AttachmentList.IdOf(record));
        var earlier = stream.Entries.Fold<AttachmentList>()?.Items ?? [];
        if (earlier.Any(item => item.Withdrawal is null && item.Attached.File.Sha256 == file.Sha256))
        {
            faults.Add(RuleCodes.AlreadyExists, "content", Translate("this file is attached here already"));
        }

        if (faults.Count > 0)
        {
            return faults;
        }

        work.Keep(file, Content);
        stream.Append(new FileAttached(Subject, Number.Trim(), file, Note), author);
        return stream.Entries.Fold<AttachmentList>()!;
    }
}
