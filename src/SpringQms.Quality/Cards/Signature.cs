using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Cards;

/// <summary>What a signature says.</summary>
public enum SignatureMeaning
{
    /// <summary>The signer approves the card.</summary>
    Approval,

    /// <summary>The signer releases the lot.</summary>
    Release,
}

/// <summary>
/// An electronic signature. It is part of the event that it signs, so it cannot be moved to another record.
/// </summary>
/// <param name="Name">The signer's full name at the time.</param>
/// <param name="User">The signer's user name.</param>
/// <param name="At">When it was given, by the server's clock.</param>
/// <param name="Meaning">What it says.</param>
/// <param name="SignedHash">
/// What was signed: the card's hash, or the hash of the lot's history up to its release.
/// </param>
/// <param name="Hash">The signing event's hash, which covers all of the above.</param>
public sealed record Signature(
    string Name,
    string User,
    DateTimeOffset At,
    SignatureMeaning Meaning,
    string SignedHash,
    string Hash
)
{
    /// <summary>The signer's job title at the time, if they had one.</summary>
    public string? JobTitle { get; init; }

    /// <summary>The meaning in words.</summary>
    public Text MeaningText => Meaning == SignatureMeaning.Approval ? Translate("Approved") : Translate("Released");

    public static Signature Of(CardApproved approval) =>
        Of(approval.ApproverName, approval.Stamp, SignatureMeaning.Approval, approval.CardHash);

    public static Signature Of(LotReleased release) =>
        Of(release.InspectorName, release.Stamp, SignatureMeaning.Release, release.Stamp.PreviousHash!);

    private static Signature Of(string name, Stamp signing, SignatureMeaning meaning, string signedHash) =>
        new(name, signing.By, signing.At, meaning, signedHash, signing.Hash) { JobTitle = signing.JobTitle };
}
