namespace SpringQms.Quality.Submissions;

/// <summary>What a customer answers to a submission.</summary>
public enum CustomerVerdict
{
    /// <summary>The part is approved.</summary>
    Approved,

    /// <summary>The part may be shipped for a time.</summary>
    InterimApproval,

    /// <summary>The part is not approved.</summary>
    Rejected,
}

/// <summary>An event of a submission's stream.</summary>
public abstract record SubmissionEntry : Entry;

/// <summary>A first article or a PPAP pack was submitted to a customer.</summary>
/// <param name="Number">The submission's number.</param>
/// <param name="Lot">The lot whose springs and results were submitted.</param>
/// <param name="PartNumber">The lot's part.</param>
/// <param name="Revision">The lot's revision.</param>
/// <param name="Customer">The customer, as it was typed.</param>
/// <param name="Details">What the plant declares.</param>
[StoredAs("SubmissionRecorded")]
public sealed record SubmissionRecorded(
    string Number,
    string Lot,
    string PartNumber,
    int Revision,
    string Customer,
    SubmissionDetails Details
) : SubmissionEntry;

/// <summary>A submission was corrected.</summary>
/// <param name="Customer">The customer from then on.</param>
/// <param name="Details">All of them from then on.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("SubmissionCorrected")]
public sealed record SubmissionCorrected(string Customer, SubmissionDetails Details, string Reason)
    : SubmissionEntry,
        ICorrection;

/// <summary>A customer answered a submission.</summary>
/// <param name="Verdict">What they decided.</param>
/// <param name="On">When.</param>
/// <param name="Signer">Who signed for the customer.</param>
/// <param name="Reference">The customer's tracking number.</param>
/// <param name="Until">The last day of an interim approval.</param>
/// <param name="Note">Their conditions or reasons.</param>
[StoredAs("SubmissionAnswered")]
public sealed record SubmissionAnswered(
    CustomerVerdict Verdict,
    DateOnly On,
    string? Signer,
    string? Reference,
    DateOnly? Until,
    string? Note
) : SubmissionEntry;

/// <summary>A wrongly entered answer, or the submission itself, no longer counts.</summary>
/// <param name="EntryVersion">The answer's version; 1 for the submission itself.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("SubmissionEntryWithdrawn")]
public sealed record SubmissionEntryWithdrawn(int EntryVersion, string Reason) : SubmissionEntry, IWithdrawal;
