using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Parts;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Complaints;

/// <summary>Where a complaint stands.</summary>
public enum ComplaintStatus
{
    /// <summary>It is being worked on.</summary>
    Open,

    /// <summary>It was justified, and has been closed.</summary>
    Resolved,

    /// <summary>It was found unjustified.</summary>
    Unjustified,

    /// <summary>It was entered by mistake, and counts nowhere.</summary>
    EnteredByMistake,
}

/// <summary>A step of a complaint that has a deadline.</summary>
public enum ComplaintStep
{
    /// <summary>The first measure of containment.</summary>
    Containment,

    /// <summary>A cause of occurrence and a cause of escape.</summary>
    Causes,

    /// <summary>The closure.</summary>
    Closure,
}

/// <summary>A deadline of a complaint.</summary>
/// <param name="Step">What is due.</param>
/// <param name="DueOn">Its last day.</param>
/// <param name="DoneAt">When it was recorded; null until then.</param>
public sealed record ComplaintDeadline(ComplaintStep Step, DateOnly DueOn, DateTimeOffset? DoneAt);

/// <summary>A customer's complaint or, facing the other way, the plant's claim on a supplier. It follows 8D.</summary>
public sealed record Complaint : IFolded<Complaint>, IRecord
{
    /// <summary>The key of its stream.</summary>
    public required string Id { get; init; }

    /// <summary>Its number, such as CMP-2027-0001 or, for a claim, CLM-2027-0001.</summary>
    public required string Number { get; init; }

    /// <summary>Whether it comes from a customer or goes to a supplier.</summary>
    public PartnerKind Kind { get; init; }

    /// <summary>What it is about, as corrected.</summary>
    public required ComplaintDetails Details { get; init; }

    /// <summary>The stamp of its opening.</summary>
    public required Stamp Opened { get; init; }

    /// <summary>The stamp of its last event.</summary>
    public required Stamp Updated { get; init; }

    /// <summary>Its team; null until one is named.</summary>
    public TeamNamed? Team { get; init; }

    /// <summary>Its measures of containment, oldest first.</summary>
    public IReadOnlyList<ContainmentRecorded> Containments { get; init; } = [];

    /// <summary>The reports that it raised on lots, without those that it took back.</summary>
    public IReadOnlyList<HeldForComplaint> Holds { get; init; } = [];

    /// <summary>Its causes of occurrence and of escape, oldest first.</summary>
    public IReadOnlyList<RootCauseFound> Causes { get; init; } = [];

    /// <summary>Its corrective actions.</summary>
    public IReadOnlyList<CorrectiveAction> Actions { get; init; } = [];

    /// <summary>The review of like parts; null until there is one.</summary>
    public LikePartsReviewed? LikeParts { get; init; }

    /// <summary>Its closure; null while it is open.</summary>
    public ComplaintClosed? Closure { get; init; }

    /// <summary>Where it stands.</summary>
    public ComplaintStatus Status =>
        Closure?.Outcome switch
        {
            null => ComplaintStatus.Open,
            ComplaintOutcome.Resolved => ComplaintStatus.Resolved,
            ComplaintOutcome.Unjustified => ComplaintStatus.Unjustified,
            _ => ComplaintStatus.EnteredByMistake,
        };

    /// <summary>Its three deadlines, in the order of the steps.</summary>
    public IReadOnlyList<ComplaintDeadline> Deadlines =>
        [
            new(ComplaintStep.Containment, Details.ContainBy, Containments is [var first, ..] ? first.Stamp.At : null),
            new(ComplaintStep.Causes, Details.ExplainBy, ExplainedAt),
            new(ComplaintStep.Closure, Details.CloseBy, Closure?.Stamp.At),
        ];

    /// <summary>The earliest deadline that has not been met; null once the complaint is closed.</summary>
    public ComplaintDeadline? NextDeadline =>
        Closure is null ? Deadlines.Where(one => one.DoneAt is null).MinBy(one => one.DueOn) : null;

    /// <summary>Its number as one that sorts.</summary>
    public long Ordinal => YearlyNumbers.OrdinalOf(Number) ?? 0;

    /// <summary>The form of the customer's or the supplier's name by which its record finds it.</summary>
    public string PartnerKey => Partner.KeyOf(Details.Partner);

    /// <summary>The keys of the part, the lots and the wire lots that it is about or has held.</summary>
    public string[] Touched =>
        [
            .. Details.PartNumber is { } part ? [Part.IdOf(part)] : Array.Empty<string>(),
            .. LotNumbers.Select(Lot.IdOf),
            .. WireNumbers.Select(WireLot.IdOf),
        ];

    internal IEnumerable<string> LotNumbers =>
        Details.Lots.Union(Containments.SelectMany(one => one.Lots)).Union(Holds.Select(hold => hold.Lot));

    internal IEnumerable<string> WireNumbers => Details.WireLots.Union(Containments.SelectMany(one => one.WireLots));

    /// <summary>Whether it has been neither found unjustified nor entered by mistake.</summary>
    internal bool Stands => Status is ComplaintStatus.Open or ComplaintStatus.Resolved;

    private DateTimeOffset? ExplainedAt =>
        Causes.DistinctBy(cause => cause.Kind).ToList() is [_, var later] ? later.Stamp.At : null;

    public static string IdOf(string number) => $"complaint/{Identifier.Fold(number)}";

    public static Complaint? Fold(Complaint? state, Entry entry) =>
        entry switch
        {
            ComplaintOpened opened => new()
            {
                Id = entry.Stamp.Stream,
                Number = opened.Number,
                Kind = opened.Kind,
                Details = opened.Details,
                Opened = entry.Stamp,
                Updated = entry.Stamp,
            },
            _ => state is null ? null : state.Evolve(entry) with { Updated = entry.Stamp },
        };

    private static List<T> Without<T>(IEnumerable<T> entries, int version)
        where T : Entry => [.. entries.Where(entry => entry.Stamp.Version != version)];

    private Complaint Evolve(Entry entry) =>
        entry switch
        {
            ComplaintCorrected corrected => this with { Details = corrected.Details },
            TeamNamed team => this with { Team = team },
            ContainmentRecorded containment => this with { Containments = [.. Containments, containment] },
            HeldForComplaint hold => this with { Holds = [.. Holds, hold] },
            RootCauseFound cause => this with { Causes = [.. Causes, cause] },
            LikePartsReviewed review => this with { LikeParts = review },
            ComplaintEntryWithdrawn { EntryVersion: var version } => this with
            {
                Containments = Without(Containments, version),
                Holds = Without(Holds, version),
                Causes = Without(Causes, version),
                LikeParts = LikeParts?.Stamp.Version == version ? null : LikeParts,
            },
            ComplaintClosed closed => this with { Closure = closed },
            ComplaintReopened => this with { Closure = null },
            _ => this with { Actions = ActionFold.Apply(Actions, entry) },
        };
}
