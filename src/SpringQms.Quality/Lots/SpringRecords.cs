using Marten;
using SpringQms.Calculations.Process;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Ledger;

namespace SpringQms.Quality.Lots;

/// <summary>What still counts of one inspection, as corrected: nothing withdrawn, invalid or lapsed.</summary>
/// <param name="Lot">The number of the lot in which it was made.</param>
/// <param name="Entry">The stamp of its entry.</param>
/// <param name="At">When the springs were checked.</param>
public sealed record CountedInspection(
    string Lot,
    Stamp Entry,
    DateTimeOffset At,
    InspectionStage Stage,
    IReadOnlyList<Measured> Readings,
    IReadOnlyList<AttributeCheck> Attributes
)
{
    /// <summary>The stamp of its latest correction.</summary>
    public Stamp? Corrected { get; init; }

    /// <summary>The test reports on what counts of it.</summary>
    public IReadOnlyList<TestReportAttached> TestReports { get; init; } = [];

    internal static CountedInspection Of(Stamp entry, HashSet<string> counted, LotStream lot)
    {
        var corrections = lot.Entries.OfType<InspectionCorrected>().Where(one => one.Inspection.Stamp == entry);
        var latest = corrections.LastOrDefault()?.AsCorrected ?? (LotInspected)lot.Entries[entry.Version - 1];
        var measured = latest.Inspection.Measured;

        // The ledger follows only what has limits, so a size without any counts as long as all the others do.
        var isWhole = measured.Where(one => (one.Lower ?? one.Upper) is not null).All(one => counted.Contains(one.Key));
        return new(
            lot.Lot.Number,
            entry,
            latest.MeasuredAt ?? entry.At,
            latest.Stage ?? InspectionStage.Final,
            [.. measured.Where(one => isWhole || counted.Contains(one.Key))],
            [.. (latest.Attributes ?? []).Where(check => counted.Contains(check.Characteristic))]
        )
        {
            Corrected = latest.Corrected,
            TestReports =
            [
                .. (lot.Lot.TestReports ?? []).Where(one => counted.Any(key => one.IsOf(entry.Version, key))),
            ],
        };
    }
}

/// <summary>The record of an operation, as corrected, with the number of the lot in which it was done.</summary>
public sealed record LotOperation(string Lot, OperationRecorded Record);

/// <summary>
/// The records behind the evidence of a lot's stock or of one shipment, in whichever lot they were entered. Papers
/// print these.
/// </summary>
/// <param name="Shipment">Null if they are of the lot as a whole.</param>
/// <param name="Inspections">Oldest first.</param>
/// <param name="Operations">Those that the springs may have been in, oldest first.</param>
public sealed record SpringRecords(
    LotEvidence Evidence,
    ShipmentEvidence? Shipment,
    IReadOnlyList<CountedInspection> Inspections,
    IReadOnlyList<LotOperation> Operations
)
{
    /// <param name="shipment">One of the lot's shipments, or null for the lot.</param>
    public static async Task<SpringRecords> LoadAsync(
        IQuerySession session,
        Lot lot,
        SpringsShipped? shipment,
        CancellationToken cancellation
    )
    {
        var history = (await new LotHistoryReader(session, work: null, cancellation).ReadAsync([lot]))[0];
        var shipped = shipment is null ? null : ShipmentEvidence.Of(shipment, history);
        var portions = shipment is null ? history.Represented : history.Ledger.ShippedBy(shipment.Stamp);
        return new(
            shipped?.Evidence ?? history.Evidence,
            shipped,
            [.. InspectionsOf(portions, history)],
            [.. OperationsOf(portions, history)]
        );
    }

    private static IEnumerable<CountedInspection> InspectionsOf(IReadOnlyList<Portion> portions, LotHistory history) =>
        from found in new SampleEvidence(history, portions).CountedObservations()
        group found.Of.Key by found.Entry into keys
        let lot = history.Family.First(one => one.Id == keys.Key.Stream)
        select CountedInspection.Of(keys.Key, [.. keys], lot) into inspection
        orderby inspection.At, inspection.Entry.Version
        select inspection;

    private static IEnumerable<LotOperation> OperationsOf(IReadOnlyList<Portion> portions, LotHistory history) =>
        from stream in history.Family
        from record in stream.Lot.Operations ?? []
        where portions.Any(portion => portion.Pedigree.Records.Contains(record.Stamp.Address))
        orderby record.DoneAt ?? record.Stamp.At
        select new LotOperation(stream.Lot.Number, record);
}
