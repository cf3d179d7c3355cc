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
    private readonly ILookup<string, string> acceptedBy;
    private readonly ILookup<string, ChargeLoad> charges;

    public LotFacts(IReadOnlyDictionary<string, LotStream> family, LotSources sources)
    {
        this.family = family;
        this.sources = sources;
        holds = [.. family.Values.SelectMany(lot => lot.Holds)];
        recordingErrors = [.. holds.Where(hold => hold.IsRecordingError).Select(hold => hold.Source)];
        var doubts = family.Values.SelectMany(stream => stream.Lot.Doubts ?? []);
        acceptedBy = doubts
            .Where(doubt =>
                doubt.Standing == ShipmentStanding.Accepted && !holds.Exists(hold => hold.Source == doubt.Source)
            )
            .ToLookup(doubt => doubt.Source, doubt => doubt.Judged!.Stamp.By);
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
            .. (lot.Dispatches ?? []).Select(entry => new Dispatching(entry, stream)),
            .. (lot.Shipments ?? []).Select(entry => new Shipping(entry, stream)),
            .. (lot.Returns ?? []).Select(entry => new Returning(entry, lot)),
            .. stream.Entries.OfType<LotScrapped>().Select(entry => new Scrapping(entry, stream)),
        ];
    }

    private IEnumerable<LotFact> Of(LotStream lot) =>
        [
            .. lot.Lot.SplitFrom is null ? [new Begun(lot)] : Array.Empty<LotFact>(),
            .. CarriedOver.In(lot),
            .. (lot.Lot.Transfers ?? []).Select(Move),
            .. Movements(lot),
            .. lot.Entries.OfType<OperationRecorded>().SelectMany(entry => Operate(entry, lot)),
            .. lot.Entries.OfType<OperationsSkipped>().Select(entry => new Skipping(entry, lot)),
            .. lot.Entries.OfType<LotInspected>().Select(entry => Inspect(entry, lot)),
            .. TestDoubted.AllOf(lot, sources),
            .. PermitApplying.AllOf(lot, sources, recordingErrors),
            .. PermitExceeded.AllOf(lot.Lot, sources, family.Values.Select(stream => stream.Lot)),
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
        return new Arrival(transfer.Stamp, new(departure), family[transfer.Stamp.Stream].Lot);
    }

    private Inspecting Inspect(LotInspected entry, LotStream lot) =>
        new InspectionReading(entry, lot, sources, recordingErrors, IsAccepted).ToFact();

    /// <summary>
    /// A lot without stock gets no report. There the second person is the approver who accepts its shipments once the
    /// failed entry has been corrected.
    /// </summary>
    private bool IsAccepted(Failure failure) =>
        acceptedBy[failure.Source].Any(approver => approver != failure.Found.By);

    private static Lifting Lift(Hold hold, LotStream lot) =>
        new(hold, lot, lot.RemovedFor(hold), hold.SkippedIn([lot]) ?? []);

    private IEnumerable<LotFact> Operate(OperationRecorded entered, LotStream lot)
    {
        var corrections = lot.Entries.OfType<OperationCorrected>().Where(one => one.Record.Stamp == entered.Stamp);
        List<OperationRecorded> versions = [entered, .. corrections.Select(correction => correction.AsCorrected)];
        var standing = lot.Lot.Operations!.FirstOrDefault(record => record.Stamp == entered.Stamp);
        var own = OperationFailures.OfOwnValues(versions).Where(one => !IsMisrecorded(entered, one.Source)).ToList();
        own.RemoveAll(failure => versions[^1].Findings is [] && IsAccepted(failure));
        if (standing is null && own is [])
        {
            return [];
        }

        var reports = ReportsOn(entered).ToList();
        var failedAt = own.Select(one => one.Found.At).Concat(reports.Select(hold => hold.Held.Stamp.At));
        var record = AsItFailed(standing ?? versions[^1] with { Scrapped = null }, versions, failedAt);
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
        return [operating, .. foundLater, .. StillReported(record, reports, failures)];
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

    /// <summary>The reports that name a record, and have not been closed as a recording error.</summary>
    private IEnumerable<Hold> ReportsOn(OperationRecorded record) =>
        holds.Where(hold =>
            hold.Opening.Records?.Contains(record.Stamp.Address) == true
            && hold.Opening.Continues is null
            && !IsMisrecorded(record, hold.Source)
        );

    /// <summary>
    /// While a failure of a record stands, no correction moves the record to an earlier time, at which a good record
    /// would seem to have done its springs again.
    /// </summary>
    private static OperationRecorded AsItFailed(
        OperationRecorded record,
        List<OperationRecorded> versions,
        IEnumerable<DateTimeOffset> failedAt
    )
    {
        if (versions is [_] || failedAt.Min(time => (DateTimeOffset?)time) is not { } first)
        {
            return record;
        }

        var since = versions[Math.Max(0, versions.FindLastIndex(version => version.LastEntered.At <= first))..];
        return record with { DoneAt = since.Max(version => version.DoneAt ?? version.Stamp.At) };
    }

    /// <summary>The failures of a record that a report names, although a correction has removed their ground.</summary>
    private static IEnumerable<LotFact> StillReported(
        OperationRecorded record,
        List<Hold> reports,
        List<Failure> standing
    ) =>
        from hold in reports
        where !standing.Exists(failure => failure.Source == hold.Source)
        let failure = new Failure(hold.Opening.Stamp, ReportDraft.Like(hold.Opening))
        select new StillFailing(hold, new(default, record, failure));
}
