using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Store;

namespace SpringQms.Documents.Exports;

internal sealed partial class ListTables
{
    /// <summary>The reports on wire come last. They have a wire lot in place of a part.</summary>
    public OutputTable Reports(
        IEnumerable<Nonconformance> reports,
        IReadOnlyDictionary<string, string> partNumbers,
        IEnumerable<WireReport> onWire
    ) =>
        OutputTable.Of(
            "reports",
            language,
            reports.Select(report => RowOf(report, partNumbers[report.PartId])).Concat(onWire.Select(RowOf)),
            (Translate("Report"), row => row.Number),
            (PartNumber, row => row.PartNumber),
            (Revision, row => row.Revision),
            (LotNumber, row => row.Lot),
            (Quantity, row => row.Quantity),
            (Translate("Origin"), row => Terms.Of(row.Origin)[language]),
            (Status, row => Terms.Of(row.Status)[language]),
            (Translate("Failed checks"), row => Text.Join("; ", row.Findings.Distinct())[language]),
            (Translate("Description"), row => row.Description),
            (Translate("Decision"), row => Text.Join("; ", row.Decisions)[language]),
            (Translate("Cause"), row => row.Cause is { } cause ? Terms.Of(cause)[language] : null),
            (Translate("Raised by"), row => row.RaisedBy),
            (Translate("Raised (UTC)"), row => UtcTime(row.Raised)),
            (Translate("Closed (UTC)"), row => UtcTime(row.Closed)),
            (Demo, row => YesOrNo(row.Raised.IsDemo)),
            (Translate("Raised (plant's time)"), row => PlantTime(row.Raised)),
            (Translate("Closed (plant's time)"), row => PlantTime(row.Closed)),
            (Translate("Wire lot"), row => row.WireLot)
        );

    private static ReportRow RowOf(Nonconformance report, string partNumber) =>
        new(report.Number, report.Origin, report.Status, report.Raised, report.RaisedBy)
        {
            PartNumber = partNumber,
            Revision = report.Revision,
            Lot = report.Lot,
            Quantity = report.Quantity,
            WireLot = report.WireLot,
            Findings = report.Findings.Select(check => check.Name),
            Description = report.Description,
            Decisions = report.Dispositions.Select(disposition => NameOf(disposition.Decision)),
            Cause = report.Cause?.Category,
            Closed = report.Closure?.Stamp,
        };

    // A wire lot's row keeps only its latest decision, so it cannot tell when an earlier report was closed.
    private static ReportRow RowOf(WireReport report) =>
        new(report.Number, ReportOrigin.WireRejection, report.Status, report.Raised.Stamp, report.Raised.Stamp.By)
        {
            WireLot = report.WireLot.Number,
            Findings = report.Raised.Findings,
            Description = report.Raised.Description,
            Decisions = report.Outcome is { } outcome ? [Terms.Of(outcome)] : [],
            Cause = report.Cause,
        };

    // The pages say "Accept by concession", but programs that read the list look for the released words.
    private static Text NameOf(Decision decision) =>
        decision == Decision.UseAsIs ? Translate("Use as is", context: "exported value") : Terms.Of(decision);

    private sealed record ReportRow(
        string Number,
        ReportOrigin Origin,
        NonconformanceStatus Status,
        Stamp Raised,
        string RaisedBy
    )
    {
        public string? PartNumber { get; init; }

        public int? Revision { get; init; }

        public string? Lot { get; init; }

        public int? Quantity { get; init; }

        public string? WireLot { get; init; }

        public required IEnumerable<Text> Findings { get; init; }

        public string? Description { get; init; }

        public required IEnumerable<Text> Decisions { get; init; }

        public CauseCategory? Cause { get; init; }

        public Stamp? Closed { get; init; }
    }
}
