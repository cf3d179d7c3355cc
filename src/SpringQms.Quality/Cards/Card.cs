using SpringQms.Calculations.Results;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Trials;

namespace SpringQms.Quality.Cards;

/// <summary>An approved calculation card (RTM 6). It never changes.</summary>
/// <param name="Id">The part's stream and the revision.</param>
/// <param name="PartId">The key of the part's stream.</param>
/// <param name="Approval">The event that signed it.</param>
public sealed record Card(string Id, string PartId, CardApproved Approval) : IKeyed<Card>, ITouched
{
    public string[] Touched { get; init; } = Approval.Content.ProvingTrial?.TraceKeys ?? [];

    /// <summary>A correction of its trial's wire lot or machine that was made after the signing.</summary>
    public TrialAmended? Amendment { get; init; }

    /// <summary>The latest correction of the name of its earlier approval, made after the signing.</summary>
    public AdoptionCorrected? AdoptionCorrection { get; init; }

    /// <summary>The withdrawal of the adoption that it was based on, which makes it invalid.</summary>
    public AdoptionWithdrawn? Withdrawal { get; init; }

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

    /// <summary>Whether it had been signed by the version at which this part stands.</summary>
    public bool IsKnownTo(Part part) => Approval.Stamp.Version <= part.Version;

    /// <summary>The card without what happened to its adoption after a moment. With null it is as it stands.</summary>
    public Card AsOf(DateTimeOffset? moment) =>
        this with
        {
            AdoptionCorrection = AdoptionCorrection?.Stamp.At > moment ? null : AdoptionCorrection,
            Withdrawal = Withdrawal?.Stamp.At > moment ? null : Withdrawal,
        };

    public static string IdOf(string partId, int revision) => $"{partId}#{revision}";

    public static (string Id, bool IsFirst)? KeyOf(Entry entry) =>
        entry switch
        {
            CardApproved approval => (IdOf(entry.Stamp.Stream, approval.Content.Revision), true),
            TrialAmended amended => (IdOf(entry.Stamp.Stream, amended.Revision), false),
            AdoptionCorrected corrected => (IdOf(entry.Stamp.Stream, corrected.Revision), false),
            AdoptionWithdrawn withdrawn => (IdOf(entry.Stamp.Stream, withdrawn.Revision), false),
            _ => null,
        };

    public static Card? Fold(Card? state, Entry entry) =>
        entry switch
        {
            CardApproved approval => new(KeyOf(entry)!.Value.Id, entry.Stamp.Stream, approval),
            TrialAmended amended when state?.Content.ProvingTrial?.Number == amended.Trial => state with
            {
                Amendment = amended,
                Touched = state.Content.ProvingTrial.After(amended)!.TraceKeys,
            },
            AdoptionCorrected corrected when state is not null => state with { AdoptionCorrection = corrected },
            AdoptionWithdrawn withdrawn when state is not null => state with { Withdrawal = withdrawn },
            _ => state,
        };
}
