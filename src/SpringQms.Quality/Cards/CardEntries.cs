using SpringQms.Calculations.Concluding;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Tolerances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Trials;

namespace SpringQms.Quality.Cards;

/// <summary>All that an approver signs.</summary>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Revision">The revision.</param>
/// <param name="Drawing">Its drawing.</param>
/// <param name="PlantMaterial">The plant's own material that it names.</param>
/// <param name="Submitted">Who submitted it, and when.</param>
/// <param name="Verification">Its sizes, loads, stresses and checks.</param>
/// <param name="ToleranceCheck">Its sensitivities and the tolerances to hold.</param>
/// <param name="CoilingPlan">Its planned settings and technical requirements.</param>
/// <param name="Trial">The trial that it rests on, with the corrected settings.</param>
/// <param name="Reports">The numbers of the part's reports by then.</param>
/// <param name="Seen">The stamp of the last event that the approver saw.</param>
public sealed record CardContent(
    string PartNumber,
    int Revision,
    Drawing Drawing,
    PlantMaterial? PlantMaterial,
    Stamp Submitted,
    Verification Verification,
    ToleranceCheck ToleranceCheck,
    CoilingPlan CoilingPlan,
    Trial Trial,
    IReadOnlyList<string> Reports,
    Stamp Seen
)
{
    /// <summary>The three calculations together, with their conclusion even if it was not stored.</summary>
    public Assessment Assessment => new(Verification.Concluded(Drawing, ToleranceCheck), ToleranceCheck, CoilingPlan);
}

/// <summary>
/// An approver signed a revision's card. The event holds the card whole, so no later change of the program can alter
/// it.
/// </summary>
/// <param name="Content">What was signed.</param>
/// <param name="CardHash">SHA-256 over the content's canonical form.</param>
/// <param name="ApproverName">The approver's full name at the time.</param>
[StoredAs("CardApproved")]
public sealed record CardApproved(CardContent Content, string CardHash, string ApproverName) : PartEntry
{
    /// <summary>Why it was signed although something was not proven.</summary>
    public string? Reason { get; init; }
}

/// <summary>An approver sent the card back.</summary>
/// <param name="Trial">The trial that it rested on.</param>
/// <param name="Reason">Why.</param>
[StoredAs("CardReturned")]
public sealed record CardReturned(int Trial, string Reason) : PartEntry, ITrialEntry;
