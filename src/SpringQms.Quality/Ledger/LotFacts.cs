using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Recall;

namespace SpringQms.Quality.Ledger;

/// <summary>
/// Turns the events of a lot and of the lots that it has springs from into facts: a corrected entry takes the place of
/// the wrong one, and a withdrawn one is left out. A failure stays, corrected or not, until a second person has
/// confirmed a recording error.
/// </summary>
internal sealed class LotFacts
{
    private readonly IReadOnlyDictionary<string, LotStream> family;
    private readonly LotSources sources;
    private readonly List<Hold> holds;
    private readonly HashSet<string> recordingErrors;
    private readonly ILookup<string, ChargeLoad> charges;

    public LotFacts(IReadOnlyDictionary<string, LotStream> family, LotSources sources)
    {
        this.family = family;
        this.sources = sources;
        holds = [.. family.Values.SelectMany(lot => lot.Holds)];
        recordingErrors = [.. holds.Where(hold => hold.IsRecordingError).Select(hold => hold.Source)];
        var others = sources.InSameCharges.Where(lot => !family.ContainsKey(lot.Id));
        var loads = family.Values.Select(stream => stream.Lot).Concat(others).SelectMany(ChargeLoad.Of);
        charges = loads.ToLookup(load => Touch.KeyOfCharge(load.Record.Charge!));
    }

    public IEnumerable<LotFact> All() => family.Values.SelectMany(Of);

    private static IEnumerable<LotFact> Movements(LotStream stream)
    {
        var lot = stream.Lot;
        var added = stream.Entries.OfType<WireAdded>().Where(entry => lot.OwnWireLots.Contains(entry.WireLot));
        return
        [
            .. added.Select(entry => new CoilAdded(entry)),
            .. (lot.Dispatches ?? []).Select(entry => new Dispatching(entry, stream.Route)),
            .. (lot.Shipments ?? []).Select(entry => new Shipping(entry)),
            .. (lot.Returns ?? []).Select(entry => new Returning(entry, lot)),
            .. stream
                .Entries.OfType<LotScrapped>()
                .Select(entry => new Scrapping(entry, stream.RemovedBy(entry.Stamp))),
        ];
    }

    private IEnumerable<LotFact> Of(LotStream lot) =>
        [
            .. lot.Lot.SplitFrom is null ? [new Begun(lot)] : Array.Empty<LotFact>(),
            .. (lot.Lot.Transfers ?? []).Select(Move),
            .. Movements(lot),
            .. lot.Entries.OfType<OperationRecorded>().SelectMany(entry => Operate(entry, lot)),
            .. lot.Entries.OfType<OperationsSkipped>().Select(entry => new Skipping(entry, lot)),
            .. lot.Entries.OfType<LotInspected>().Select(entry => Inspect(entry, lot)),
            .. lot.Holds.Select(hold => new Holding(hold)),
            .. lot.Holds.Where(hold => hold.Lifted is not null).Select(hold => Lift(hold, lot)),
        ];

    private LotFact Move(Transfer transfer)
    {
        if (transfer.EntryVersion is not { } version)
        {
            return new Departure(transfer);
        }

        var departure = family[Lot.IdOf(transfer.Lot)].Lot.Transfers!.First(one => one.Stamp.Version == version);
        return new Arrival(transfer.Stamp, new(departure));
    }

    private Inspecting Inspect(LotInspected entry, LotStream lot) =>
        new InspectionReading(entry, lot, sources, recordingErrors).ToFact();

    private static Lifting Lift(Hold hold, LotStream lot) =>
        new(hold, lot, lot.RemovedBy(hold.Lifted!.Stamp), hold.SkippedIn([lot]) ?? []);

    private IEnumerable<LotFact> Operate(OperationRecorded entered, LotStream lot)
    {
        var corrections = lot.Entries.OfType<OperationCorrected>().Where(one => one.Record.Stamp == entered.Stamp);
        List<OperationRecorded> versions = [entered, .. corrections.Select(correction => correction.AsCorrected)];
        var standing = lot.Lot.Operations!.FirstOrDefault(record => record.Stamp == entered.Stamp);
        var own = OperationFailures.OfOwnValues(versions).Where(one => !IsMisrecorded(entered, one.Source)).ToList();
        if (standing is null && own is [])
        {
            return [];
        }

        var record = standing ?? versions[^1] with { Scrapped = null };
        List<Failure> failures =
        [
            .. own,
            .. OperationFailures.OfCharge(record, lot.Lot, charges),
            .. OperationFailures.OfEquipment(record, lot.Lot, sources),
        ];

        // Only what the operator could know keeps springs apart from the start, however late the record is entered.
        var doneAt = Moment.Of(record.Stamp, record.DoneAt).At;
        var isKnownAtWork = failures.ToLookup(failure => failure.Found == record.Stamp || failure.Found.At <= doneAt);
        var operating = new Operating(record, lot)
        {
            Failures = [.. isKnownAtWork[true]],
            Deviations = [.. RouteDeviation.In(record, lot.Lot, sources.EquipmentOf(record.Equipment))],
            IsVoid = record.Findings is not [] && own is [],
        };
        var foundLater = isKnownAtWork[false].Select(one => new FailureFound(new(one.Found.At, 0), record, one));
        return [operating, .. foundLater, .. StillReported(record, failures)];
    }

    /// <summary>
    /// A bad heat also raises a report on any record that names its charge by mistake. That this second report was a
    /// recording error says nothing of the heat itself.
    /// </summary>
    private bool IsMisrecorded(OperationRecorded record, string source) =>
        holds.Exists(hold =>
            hold.IsRecordingError
            && hold.Source == source
            && hold.Opening.Records?.Contains(record.Stamp.Address) != false
        );

    /// <summary>The failures of a record that a report names, although a correction has removed their ground.</summary>
    private IEnumerable<LotFact> StillReported(OperationRecorded record, List<Failure> standing) =>
        from hold in holds
        where hold.Opening.Records?.Contains(record.Stamp.Address) == true && hold.Opening.Continues is null
        where !IsMisrecorded(record, hold.Source) && !standing.Exists(failure => failure.Source == hold.Source)
        let failure = new Failure(hold.Opening.Stamp, ReportDraft.Like(hold.Opening))
        select new StillFailing(hold, new(default, record, failure));
}
