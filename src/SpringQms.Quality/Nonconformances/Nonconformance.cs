using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Nonconformances;

/// <summary>Whether a report still needs a decision.</summary>
public enum NonconformanceStatus
{
    /// <summary>It awaits an approver, and keeps the part's card from approval.</summary>
    Open,

    /// <summary>An approver has decided.</summary>
    Closed,
}

/// <summary>A nonconformance report.</summary>
public sealed record Nonconformance : IFolded<Nonconformance>
{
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

    /// <summary>The decision, once it is closed.</summary>
    public ReportClosed? Closure { get; init; }

    public static string IdOf(string number) => $"report/{Identifier.Fold(number)}";

    public static Nonconformance? Fold(Nonconformance? state, Entry entry) => entry switch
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
        },
        ReportClosed closed when state is not null => state with { Status = NonconformanceStatus.Closed, Closure = closed },
        _ => state,
    };

    /// <summary>The report as the part knew it, which for a part as of an earlier moment may be still open.</summary>
    public Nonconformance SeenFrom(Part part) => part.OpenReports.Contains(Number) ? this with { Status = NonconformanceStatus.Open, Closure = null } : this;
}
