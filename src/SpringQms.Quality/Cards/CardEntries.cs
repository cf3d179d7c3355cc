using System.Text.Json.Serialization;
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
/// <param name="Trial">The trial that it is based on, with the corrected settings.</param>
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
    /// <summary>A card without a trial, which is also how a stored card is read before its trial is set.</summary>
    [JsonConstructor]
    internal CardContent(
        string partNumber,
        int revision,
        Drawing drawing,
        PlantMaterial? plantMaterial,
        Stamp submitted,
        Verification verification,
        ToleranceCheck toleranceCheck,
        CoilingPlan coilingPlan,
        IReadOnlyList<string> reports,
        Stamp seen
    )
        : this(
            partNumber,
            revision,
            drawing,
            plantMaterial,
            submitted,
            verification,
            toleranceCheck,
            coilingPlan,
            Trial: null!,
            reports,
            seen
        ) { }

    /// <summary>The trial that it is based on, with the corrected settings; null if it is adopted.</summary>
    [JsonPropertyName("trial")]
    public Trial? ProvingTrial { get; init; } = Trial;

    /// <summary>The trial that it is based on. An adopted card has none, and gives an empty one of number 0.</summary>
    [JsonIgnore]
    [Obsolete("Use provingTrial, which is null for an adopted card.")]
    public Trial Trial
    {
        get =>
            ProvingTrial
            ?? new(
                new(
                    0,
                    "",
                    null,
                    [],
                    [],
                    Revision,
                    PartNumber,
                    TrialProfile.Of(Spring.KindOf(Drawing), Verification),
                    null
                )
            );
        init => ProvingTrial = value;
    }

    /// <summary>The earlier approval that it is based on in place of a trial; null unless it is adopted.</summary>
    public Adoption? Adoption { get; init; }

    /// <summary>Why it was signed on a passed trial although its calculation failed; otherwise null.</summary>
    public Overruling? Overruling { get; init; }

    /// <summary>Why it is based on an earlier card's trial or adoption; null if it has its own.</summary>
    public Waiver? Waiver { get; init; }

    /// <summary>The three calculations together, with their conclusion even if it was not stored.</summary>
    public Assessment Assessment => new(Verification.Concluded(Drawing, ToleranceCheck), ToleranceCheck, CoilingPlan);

    /// <summary>A part's latest revision with its calculations, but not yet with what proves it.</summary>
    internal static CardContent Of(Part part) =>
        new(
            part.Number,
            part.Revision,
            part.Drawing,
            part.PlantMaterial,
            part.Submitted,
            part.Verification!,
            part.ToleranceCheck!,
            part.CoilingPlan!,
            part.Reports,
            part.Updated
        );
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
    /// <summary>Why it was signed although something was not proven, or its calculation failed.</summary>
    public string? Reason { get; init; }

    internal static CardApproved Of(CardContent content, Actor signer, string? reason) =>
        new(content, HashChain.HashOfContent(content), signer.FullName) { Reason = reason };
}

/// <summary>An approver sent the card back.</summary>
/// <param name="Trial">The trial that it rested on.</param>
/// <param name="Reason">Why.</param>
[StoredAs("CardReturned")]
public sealed record CardReturned(int Trial, string Reason) : PartEntry, ITrialEntry;
