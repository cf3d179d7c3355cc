using SpringQms.Calculations.Results;
using SpringQms.Quality.Nonconformances;

namespace SpringQms.Quality.Ledger;

/// <summary>Something that was found against springs, and calls for a report on every lot that has them.</summary>
/// <param name="Found">The event that found it. It may be of another lot, a gauge, equipment or wire.</param>
/// <param name="Report">The report that it calls for. Its source tells this failure from every other.</param>
internal sealed record Failure(Stamp Found, ReportDraft Report)
{
    private const int MostNamed = 3;

    public static Text OfRemainingSprings =>
        Translate("All the lot's stock was scrapped, and a corrected count shows that more springs were in it");

    public string Source => Report.Source!;

    /// <summary>What failed, in a few words.</summary>
    public Text Summary =>
        Report switch
        {
            { Gauge: { } gauge } => Translate(
                $"The readings of gauge {gauge} are invalid, because no calibration confirms them"
            ),
            { Origin: ReportOrigin.Correction } => OfRemainingSprings,
            { Findings: [] } => Translate("Springs have come back from a customer"),
            _ => Text.Join("; ", Report.Findings.Select(Describe).Distinct().Take(MostNamed)),
        };

    public static Failure Of(Stamp found, ReportOrigin origin, Func<ReportDraft, ReportDraft> describe) =>
        new(found, describe(new(origin, found.By) { Source = found.Address }));

    private static Text Describe(Check finding) =>
        finding is { Actual: not null, Key: "operation" }
            ? Translate($"{finding.Note!}: {finding.ActualText} against {finding.Requirement}")
            : finding.Note ?? finding.Name;
}
