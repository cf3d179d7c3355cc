using SpringQms.Calculations.Results;
using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Nonconformances;

/// <summary>A new report that has no number yet. <see cref="ReportOpened"/> explains its properties.</summary>
/// <param name="RaisedBy">The person who raised it, or whose entry led the system to raise it.</param>
internal sealed record ReportDraft(ReportOrigin Origin, string RaisedBy)
{
    public IReadOnlyList<Check> Findings { get; init; } = [];

    public string? Description { get; init; }

    public string? Lot { get; init; }

    public int? Quantity { get; init; }

    public IReadOnlyList<string>? Characteristics { get; init; }

    public string? Gauge { get; init; }

    public string? WireLot { get; init; }

    public bool? FollowsRejection { get; init; }

    public Whereabouts? Place { get; init; }

    public string? Source { get; init; }

    public IReadOnlyList<string>? Records { get; init; }

    public IReadOnlyList<int>? Operations { get; init; }

    public string? Continues { get; init; }

    public string? Complaint { get; init; }

    /// <summary>A report of the same failure, for other springs.</summary>
    public static ReportDraft Like(ReportOpened report) =>
        new(report.Origin, report.RaisedBy)
        {
            Findings = report.Findings,
            Description = report.Description,
            Characteristics = report.Characteristics,
            Gauge = report.Gauge,
            WireLot = report.WireLot,
            FollowsRejection = report.FollowsRejection,
            Source = report.Source,
            Records = report.Records,
            Operations = report.Operations,
            Complaint = report.Complaint,
        };

    /// <summary>One report for what the same source did to two inspections or two operations.</summary>
    public ReportDraft JoinedWith(ReportDraft other) =>
        this with
        {
            Findings = [.. Findings.Union(other.Findings)],
            Characteristics = Characteristics?.Union(other.Characteristics ?? []).ToList(),
            Records = Records?.Union(other.Records ?? []).ToList(),
        };

    public ReportOpened Open(string number, string partNumber, int revision) =>
        new(number, partNumber, revision, Origin, Findings, RaisedBy)
        {
            Description = Description,
            Lot = Lot,
            Quantity = Quantity,
            Characteristics = Characteristics,
            Gauge = Gauge,
            WireLot = WireLot,
            FollowsRejection = FollowsRejection,
            Place = Place,
            Source = Source,
            Records = Records,
            Operations = Operations,
            Continues = Continues,
            Complaint = Complaint,
        };
}
