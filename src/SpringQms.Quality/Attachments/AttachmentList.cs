using SpringQms.Quality.Complaints;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.PeriodicTests;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Submissions;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Attachments;

/// <summary>What a file may be attached to.</summary>
public enum AttachmentSubject
{
    /// <summary>A part.</summary>
    Part,

    /// <summary>A lot of wire.</summary>
    WireLot,

    /// <summary>A gauge.</summary>
    Gauge,

    /// <summary>A production lot.</summary>
    Lot,

    /// <summary>A nonconformance report.</summary>
    Report,

    /// <summary>A piece of equipment, whose number is its name.</summary>
    Equipment,

    /// <summary>A furnace charge, for its chart.</summary>
    Charge,

    /// <summary>A periodic test, whose number is its name, for its reports.</summary>
    PeriodicTest,

    /// <summary>A complaint or a claim. Its pictures are printed in its 8D report.</summary>
    Complaint,

    /// <summary>A submission to a customer, for the warrant that the customer has signed.</summary>
    Submission,

    /// <summary>A deviation permit, for the customer's letter.</summary>
    Permit,
}

/// <summary>A file on a record.</summary>
/// <param name="Attached">The event that attached it.</param>
/// <param name="Withdrawal">Why it no longer counts. It can still be read.</param>
public sealed record Attachment(FileAttached Attached, AttachmentWithdrawn? Withdrawal = null);

/// <summary>
/// A record's attachments. They have a stream of their own, so that attaching a photograph does not change the
/// version of the record that someone is about to sign.
/// </summary>
/// <param name="Id">The key of their stream.</param>
/// <param name="Items">Oldest first.</param>
/// <param name="Updated">The stamp of their last event.</param>
public sealed record AttachmentList(string Id, IReadOnlyList<Attachment> Items, Stamp Updated)
    : IFolded<AttachmentList>,
        IRecord
{
    /// <param name="record">The key of the record's own stream.</param>
    public static string IdOf(string record) => $"files/{record}";

    public static string IdOf(AttachmentSubject subject, string number) => IdOf(RecordOf(subject, number));

    public static AttachmentList? Fold(AttachmentList? state, Entry entry) =>
        entry switch
        {
            FileAttached attached => new(entry.Stamp.Stream, [.. state?.Items ?? [], new(attached)], entry.Stamp),
            AttachmentWithdrawn withdrawn when state is not null => new(
                state.Id,
                [.. state.Items.Select(item => Without(item, withdrawn))],
                entry.Stamp
            ),
            _ => state,
        };

    /// <summary>Whether the file is attached, and has not been withdrawn.</summary>
    internal bool Holds(StoredFile file) =>
        Items.Any(item => item.Withdrawal is null && item.Attached.File.Sha256 == file.Sha256);

    internal static string RecordOf(AttachmentSubject subject, string number) =>
        subject switch
        {
            AttachmentSubject.Part => Part.IdOf(number),
            AttachmentSubject.WireLot => WireLot.IdOf(number),
            AttachmentSubject.Gauge => Gauge.IdOf(number),
            AttachmentSubject.Equipment => EquipmentItem.IdOf(number),
            AttachmentSubject.PeriodicTest => PeriodicTest.IdOf(number),
            AttachmentSubject.Permit => Touch.KeyOfPermit(number),
            AttachmentSubject.Charge => Touch.KeyOfCharge(number),
            AttachmentSubject.Complaint => Complaint.IdOf(number),
            AttachmentSubject.Submission => Submission.IdOf(number),
            AttachmentSubject.Lot => Lot.IdOf(number),
            _ => Nonconformance.IdOf(number),
        };

    private static Attachment Without(Attachment item, AttachmentWithdrawn withdrawn) =>
        item.Attached.Stamp.Version == withdrawn.EntryVersion ? item with { Withdrawal = withdrawn } : item;
}
