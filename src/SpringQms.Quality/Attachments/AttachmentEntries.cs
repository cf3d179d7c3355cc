namespace SpringQms.Quality.Attachments;

/// <summary>An event of a record's attachments.</summary>
public abstract record AttachmentEntry : Entry;

/// <summary>A file was attached to a record.</summary>
/// <param name="Subject">The kind of record.</param>
/// <param name="Number">The record's number, as it was typed.</param>
/// <param name="File">The file, with its hash.</param>
/// <param name="Note">What it is.</param>
[StoredAs("FileAttached")]
public sealed record FileAttached(AttachmentSubject Subject, string Number, StoredFile File, string? Note)
    : AttachmentEntry,
        IKeepsFile;

/// <summary>A wrong attachment no longer counts. Its file is kept.</summary>
/// <param name="EntryVersion">The version of the event that attached it.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("AttachmentWithdrawn")]
public sealed record AttachmentWithdrawn(int EntryVersion, string Reason) : AttachmentEntry, IWithdrawal;
