using SpringQms.Quality.Parts;
using SpringQms.Quality.Trials;

namespace SpringQms.Quality.Cards;

/// <summary>A field of the drawing that differs from the earlier card's.</summary>
/// <param name="Field">The field's path, such as customerRevision.</param>
/// <param name="Before">Its text on the earlier card; null if it was empty.</param>
/// <param name="After">Its text now; null if it is empty.</param>
public sealed record ChangedField(string Field, string? Before, string? After);

/// <summary>Why a revision needs no trial of its own.</summary>
/// <param name="CardRevision">The revision of the earlier card, whose trial or adoption it rests on.</param>
/// <param name="Changes">All that differs from that card.</param>
/// <param name="Reason">Why the drawing was revised.</param>
public sealed record Waiver(int CardRevision, IReadOnlyList<ChangedField> Changes, string Reason);

/// <summary>A revision was found to change nothing that is calculated or made, so it needs no new trial.</summary>
/// <param name="Revision">The revision.</param>
/// <param name="Waiver">What it changes, and why.</param>
[StoredAs("TrialWaived")]
public sealed record TrialWaived(int Revision, Waiver Waiver) : PartEntry
{
    /// <summary>The trial that the earlier card is based on; null if that card is adopted.</summary>
    public Trial? EarlierTrial { get; init; }

    /// <summary>The overruling that the earlier card is based on, if its calculation failed.</summary>
    public Overruling? Overruling { get; init; }
}

/// <summary>An approver sent back a card that had no trial of its own, so a trial is due after all.</summary>
/// <param name="Revision">The revision.</param>
/// <param name="Reason">Why.</param>
[StoredAs("TrialDemanded")]
public sealed record TrialDemanded(int Revision, string Reason) : PartEntry;
