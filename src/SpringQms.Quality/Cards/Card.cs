using SpringQms.Calculations.Results;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Trials;

namespace SpringQms.Quality.Cards;

/// <summary>An approved calculation card (RTM 6). It never changes.</summary>
/// <param name="Id">The part's stream and the revision.</param>
/// <param name="PartId">The key of the part's stream.</param>
/// <param name="Approval">The event that signed it.</param>
public sealed record Card(string Id, string PartId, CardApproved Approval) : IKeyed<Card>, ITouched
{
    public string[] Touched { get; init; } = Approval.Content.Trial.TraceKeys;

    /// <summary>A correction of its trial's wire lot or machine that was made after the signing.</summary>
    public TrialAmended? Amendment { get; init; }

    /// <summary>The revision that it approves.</summary>
    public int Revision => Content.Revision;

    /// <summary>What was signed.</summary>
    public CardContent Content => Approval.Content;

    /// <summary>The conclusion that it was signed with.</summary>
    public Conclusion Conclusion => Content.Assessment.Conclusion;

    /// <summary>SHA-256 over the content's canonical form.</summary>
    public string Hash => Approval.CardHash;

    /// <summary>The approver's user name.</summary>
    public string ApprovedBy => Approval.Stamp.By;

    /// <summary>When it was signed.</summary>
    public DateTimeOffset ApprovedAt => Approval.Stamp.At;

    /// <summary>Who signed it, when and with what meaning, bound to its hash.</summary>
    public Signature Signature => Signature.Of(Approval);

    public static string IdOf(string partId, int revision) => $"{partId}#{revision}";

    public static (string Id, bool IsFirst)? KeyOf(Entry entry) =>
        entry switch
        {
            CardApproved approval => (IdOf(entry.Stamp.Stream, approval.Content.Revision), true),
            TrialAmended amended => (IdOf(entry.Stamp.Stream, amended.Revision), false),
            _ => null,
        };

    public static Card? Fold(Card? state, Entry entry) =>
        entry switch
        {
            CardApproved approval => new(KeyOf(entry)!.Value.Id, entry.Stamp.Stream, approval),
            TrialAmended amended when state?.Content.Trial.Number == amended.Trial => state with
            {
                Amendment = amended,
                Touched = state.Content.Trial.After(amended)!.TraceKeys,
            },
            _ => state,
        };
}
