using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Nonconformances;

/// <summary>Whether a report still needs a decision.</summary>
public enum NonconformanceStatus
{
    /// <summary>It awaits an approver, and holds its lot or keeps the part's card from approval.</summary>
    Open,

    /// <summary>An approver has decided.</summary>
    Closed,
}

/// <summary>A nonconformance report.</summary>
public sealed record Nonconformance : IFolded<Nonconformance>, IRecord
{
    /// <summary>Among a report's characteristics, the lot's wire as its certificate describes it.</summary>
    public const string Wire = "wire";

    /// <summary>The key of its stream.</summary>
    public required string Id { get; init; }

    /// <summary>Its number, such as NCR-2026-0001. Each year's numbers have no gaps.</summary>
    public required string Number { get; init; }

    /// <summary>Its number as one that sorts.</summary>
    public long Ordinal { get; init; }

    /// <summary>The key of the part's stream.</summary>
    public required string PartId { get; init; }

    /// <summary>The part's revision that it concerns.</summary>
    public int Revision { get; init; }

    /// <summary>The step that raised it.</summary>
    public ReportOrigin Origin { get; init; }

    /// <summary>Whether it still needs a decision.</summary>
    public NonconformanceStatus Status { get; init; }

    /// <summary>Each failed check, with its requirement, actual value and deviation.</summary>
    public required IReadOnlyList<Check> Findings { get; init; }

    /// <summary>When it was raised, and by which event.</summary>
    public required Stamp Raised { get; init; }

    /// <summary>Who raised it, or whose entry led the system to.</summary>
    public required string RaisedBy { get; init; }

    /// <summary>What a person found.</summary>
    public string? Description { get; init; }

    /// <summary>The number of the lot that it holds.</summary>
    public string? Lot { get; init; }

    /// <summary>The springs affected; null where no springs are counted.</summary>
    public int? Quantity { get; init; }

    /// <summary>What it is about, where no check failed: characteristics, or "wire".</summary>
    public IReadOnlyList<string>? Characteristics { get; init; }

    /// <summary>The gauge that failed its calibration.</summary>
    public string? Gauge { get; init; }

    /// <summary>The lot of wire that it is about; null for all the lot's wire, or if it is not about wire.</summary>
    public string? WireLot { get; init; }

    /// <summary>True if an approver's rejection of the lot's wire raised it; otherwise null.</summary>
    public bool? FollowsRejection { get; init; }

    /// <summary>For springs that were split off under a hold, the report that held them in their parent lot.</summary>
    public string? Continues { get; init; }

    /// <summary>The number of the complaint that raised it.</summary>
    public string? Complaint { get; init; }

    /// <summary>An approver's agreement that its springs are dealt with, ahead of its closing.</summary>
    public SpringsSettled? Settlement { get; init; }

    /// <summary>The latest disposition by quantity, with who made it.</summary>
    public SpringsDisposed? Disposal { get; init; }

    /// <summary>Its cause.</summary>
    public CauseFound? Cause { get; init; }

    /// <summary>Its corrective actions.</summary>
    public IReadOnlyList<CorrectiveAction> Actions { get; init; } = [];

    /// <summary>The stamp of its last event.</summary>
    public Stamp Updated { get; init; } = Stamp.None;

    /// <summary>The decision, once it is closed.</summary>
    public ReportClosed? Closure { get; init; }

    /// <summary>
    /// What is done with its springs: as disposed of by quantity, or else all by the closing decision.
    /// </summary>
    public IReadOnlyList<Disposition> Dispositions =>
        Disposal?.Dispositions ?? (Closure?.Decision is { } all && Quantity is { } count ? [new(all, count)] : []);

    /// <summary>
    /// The characteristics that the report is about. One on an operation or a test names none, which means all.
    /// </summary>
    internal IReadOnlyList<string> Subjects =>
        Origin is ReportOrigin.Operation or ReportOrigin.PeriodicTest
            ? []
            : [.. Findings.Select(finding => finding.Key).Union(Characteristics ?? [])];

    /// <summary>Whether its springs are dealt with, so that it holds its lot no longer.</summary>
    internal bool IsSettled => Settlement is not null || Closure is not null;

    internal bool ConcernsWire => Origin == ReportOrigin.WireCertificate || Subjects.Contains(Wire);

    /// <summary>The springs that are accepted as they are.</summary>
    internal int Conceded => Dispositions.Where(part => part.Decision.IsConcession()).Sum(part => part.Quantity);

    internal string? ConcededBy =>
        Conceded == 0 ? null : Disposal?.ConcededBy ?? Disposal?.Stamp.By ?? Closure?.Stamp.By;

    /// <summary>The job title that <see cref="ConcededBy"/> had then.</summary>
    internal string? ConcededAs =>
        Disposal switch
        {
            _ when Conceded == 0 => null,
            { ConcededBy: not null } => Disposal.ConcededAs,
            null => Closure?.Stamp.JobTitle,
            _ => Disposal.Stamp.JobTitle,
        };

    public static string IdOf(string number) => $"report/{Identifier.Fold(number)}";

    public static Nonconformance? Fold(Nonconformance? state, Entry entry) =>
        entry switch
        {
            ReportOpened opened => new()
            {
                Id = opened.Stamp.Stream,
                Number = opened.Number,
                Ordinal = ReportNumber.OrdinalOf(opened.Number) ?? 0,
                PartId = Part.IdOf(opened.PartNumber),
                Revision = opened.Revision,
                Origin = opened.Origin,
                Findings = opened.Findings,
                Raised = opened.Stamp,
                RaisedBy = opened.RaisedBy,
                Description = opened.Description,
                Lot = opened.Lot,
                Quantity = opened.Quantity,
                Characteristics = opened.Characteristics,
                Gauge = opened.Gauge,
                WireLot = opened.WireLot,
                FollowsRejection = opened.FollowsRejection,
                Continues = opened.Continues,
                Complaint = opened.Complaint,
                Updated = opened.Stamp,
            },
            _ => state is null ? null : state.Evolve(entry) with { Updated = entry.Stamp },
        };

    internal int Springs(Decision decision) =>
        Dispositions.Where(part => part.Decision == decision).Sum(part => part.Quantity);

    private Nonconformance Evolve(Entry entry) =>
        entry switch
        {
            SpringsDisposed disposed => this with { Disposal = disposed, Quantity = disposed.Quantity },
            CauseFound found => this with { Cause = found },
            SpringsSettled settled => this with { Settlement = settled },
            ReportClosed closed => this with { Status = NonconformanceStatus.Closed, Closure = closed },
            _ => this with { Actions = ActionFold.Apply(Actions, entry) },
        };
}
