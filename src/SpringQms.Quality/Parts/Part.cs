using SpringQms.Calculations.Concluding;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Tolerances;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Traceability;
using SpringQms.Quality.Trials;

namespace SpringQms.Quality.Parts;

/// <summary>A spring part, as its latest revision stands.</summary>
public sealed record Part : IFolded<Part>, IRecord
{
    /// <summary>The key of its stream.</summary>
    public required string Id { get; init; }

    /// <summary>Its number, as first registered.</summary>
    public required string Number { get; init; }

    /// <summary>The latest revision's drawing.</summary>
    public required Drawing Drawing { get; init; }

    /// <summary>
    /// The plant's own material that the drawing names, as that stood when the revision was submitted.
    /// </summary>
    public PlantMaterial? PlantMaterial { get; init; }

    /// <summary>The stamp of the event that began this revision.</summary>
    public required Stamp Submitted { get; init; }

    /// <summary>The kind of spring, as the drawing's "spring" names it.</summary>
    public string Kind { get; init; } = "";

    /// <summary>The latest revision, from 1.</summary>
    public int Revision { get; init; }

    /// <summary>The number of events in its stream. An approver signs the version that they saw.</summary>
    public int Version { get; init; }

    /// <summary>Where this revision stands.</summary>
    public PartStatus Status { get; init; }

    /// <summary>The stamp of its last event.</summary>
    public Stamp Updated { get; init; } = Stamp.None;

    /// <summary>Null until it has been calculated.</summary>
    public Verification? Verification { get; init; }

    /// <summary>Null until it has been calculated.</summary>
    public ToleranceCheck? ToleranceCheck { get; init; }

    /// <summary>Null until it has been calculated.</summary>
    public CoilingPlan? CoilingPlan { get; init; }

    /// <summary>This revision's trials, oldest first, without withdrawn entries.</summary>
    public IReadOnlyList<Trial> Trials { get; init; } = [];

    /// <summary>Trials are numbered through all revisions, and a number is never used again.</summary>
    public int LastTrialNumber { get; init; }

    /// <summary>The numbers of all its nonconformance reports, oldest first.</summary>
    public IReadOnlyList<string> Reports { get; init; } = [];

    /// <summary>
    /// The numbers of the open reports that keep its card from approval. A report on a lot holds only that lot.
    /// </summary>
    public IReadOnlyList<string> OpenReports { get; init; } = [];

    /// <summary>The entries of its trials that a failed gauge or machine made void; null if there are none.</summary>
    public IReadOnlyList<VoidEntries>? Voided { get; init; }

    /// <summary>The numbers of its production lots, oldest first.</summary>
    public IReadOnlyList<string> Lots { get; init; } = [];

    /// <summary>The moment that it was read as of; null for the present.</summary>
    public DateTimeOffset? AsOf { get; init; }

    /// <summary>The versions of the entries that have been withdrawn.</summary>
    public IReadOnlyList<int> Withdrawn { get; init; } = [];

    /// <summary>The last revision whose card was approved; null if there is none, or its card is invalid.</summary>
    public int? ApprovedRevision { get; init; }

    /// <summary>The adoption that the card in force rests on, as corrected; null unless that card is adopted.</summary>
    public Adoption? Adoption { get; init; }

    /// <summary>The last revision whose card became invalid when its adoption was withdrawn.</summary>
    public int? WithdrawnRevision { get; init; }

    /// <summary>The settings with which the plant made it before its adoption, if they have been recorded.</summary>
    public KnownSettings? KnownSettings { get; init; }

    /// <summary>Why this revision's failed calculation was contested; null if it was not.</summary>
    public CalculationContested? Objection { get; init; }

    /// <summary>The finding that this revision needs no trial. It does not count while the revision has one.</summary>
    public TrialWaived? Waived { get; init; }

    /// <summary>The approver's demand for a trial of this revision, which had been waived.</summary>
    public TrialDemanded? TrialDemand { get; init; }

    /// <summary>Whether it is no longer made.</summary>
    public bool IsObsolete { get; init; }

    /// <summary>Its number and name, folded for search.</summary>
    public string SearchText { get; init; } = "";

    public long[] Grams => Trigrams.Of(SearchText);

    /// <summary>Its name on the drawing.</summary>
    public string? Name => Drawing.Name;

    /// <summary>False for a part that no formula covers. It has no trial either.</summary>
    public bool IsCalculated => Spring.IsCalculated(Drawing);

    /// <summary>The step that is due next.</summary>
    public NextStep NextStep => Progress.NextStepOf(this);

    /// <summary>The characteristics that the control plan in force tests on every spring; null if none.</summary>
    public IReadOnlyList<string>? TestedOnEverySpring { get; init; }

    /// <summary>This revision's latest trial: the one that approval rests on.</summary>
    public Trial? LatestTrial => Trials.Count > 0 ? Trials[^1] : null;

    /// <summary>Why this revision needs no trial; null if it needs one, or has one all the same.</summary>
    public TrialWaived? TrialWaiver => Trials is [] ? Waived : null;

    /// <summary>The trial that this revision's card rests on: its latest, or that of the earlier card.</summary>
    public Trial? ProvingTrial => LatestTrial ?? Waived?.EarlierTrial;

    /// <summary>Whether a check of this revision failed, or no spring can meet its tolerances.</summary>
    public bool HasFailedCalculation => Verification?.Verdict == Verdict.Fail || ToleranceCheck?.HasFailed == true;

    /// <summary>This revision's latest heat-treat correction: the settings for the next coiling.</summary>
    public Correction? Correction => Trials.LastOrDefault(trial => trial.Correction is not null)?.Correction;

    /// <summary>The result of the latest trial's load test.</summary>
    public LoadResult? LoadResult => LatestTrial?.LoadResult;

    /// <summary>
    /// The library that this revision was calculated with, whatever has happened to the catalogue since.
    /// </summary>
    public Library Library => Library.With(PlantMaterial);

    /// <summary>The latest revision's three calculations together; null until they have run.</summary>
    public Assessment? Assessment
    {
        get
        {
            if ((Verification, ToleranceCheck, CoilingPlan) is not ({ } verified, { } tolerances, { } plan))
            {
                return null;
            }

            var concluded = verified.Concluded(Drawing, tolerances);
            var proof = IsSortedByPlan ? concluded.Proof!.WithEverySpringTested() : concluded.Proof;
            return new(concluded with { Proof = proof }, tolerances, plan);
        }
    }

    /// <summary>Whether the latest revision is FIT, UNPROVEN or UNFIT; null until it has been calculated.</summary>
    public Conclusion? Conclusion => Assessment?.Conclusion;

    /// <summary>Whether this revision's card is in force, needs sorting, and has a plan that provides it.</summary>
    private bool IsSortedByPlan =>
        ApprovedRevision == Revision
        && ToleranceCheck?.Holding?.SortedBy is { } load
        && TestedOnEverySpring?.Contains(load) == true;

    public static string IdOf(string number) => $"part/{Identifier.Fold(number)}";

    public static Part? Fold(Part? state, Entry entry) => PartFold.Apply(state, entry);
}
