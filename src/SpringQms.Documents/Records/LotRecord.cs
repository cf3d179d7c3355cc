using SpringQms.Documents.Cards;
using SpringQms.Quality.Lots;
using static SpringQms.Documents.Records.EventWording;

namespace SpringQms.Documents.Records;

internal static class LotRecord
{
    public static RecordType Type { get; } =
        new()
        {
            StreamPrefix = Lot.IdOf(""),
            Name = Terms.Say("lot"),
            Page = "/lot?number=",
            NumberIn = first => (first as LotOpened)?.Number,
            Events =
            [
                Event<LotOpened>(Translate("Lot opened"), (opened, words) =>
                    [
                        words.Pieces(opened.Quantity),
                        opened.SplitFrom is { } parent ? words.Translate($"split off from lot {parent.Lot}") : null,
                        opened.WireLot,
                        .. opened.MoreWireLots ?? [],
                        opened.Customer,
                        opened.Order,
                    ]
                ),
                Event<LotAmended>(Translate("Lot corrected"), (amended, words) =>
                    amended.Changes is [_, ..] changes
                        ? [.. words.Of(changes), amended.Reason]
                        : [amended.WireLot, amended.Machine, amended.Customer, amended.Order, amended.Reason]
                ),
                Event<EarlierWorkStated>(Translate("Carried over from an earlier document"), (stated, words) =>
                    [words.Of(stated.Work)]
                ),
                Event<EarlierWorkCorrected>(Translate("Earlier work corrected"), (corrected, words) =>
                    [$"{words.Of(corrected.Replaced)} → {words.Of(corrected.Work)}", corrected.Reason]
                ),
                Event<WireAdded>(Translate("Wire added"), (added, _) => [added.WireLot]),
                Event<LotSplit>(Translate("Springs split off"), (split, words) =>
                    [words.Pieces(split.Quantity), split.NewLot, split.Reason]
                ),
                Event<SplitCorrected>(Translate("Split corrected"), (corrected, words) =>
                    [
                        words.Numbered(corrected.EntryVersion),
                        .. words.Of([new CorrectedValue("quantity", $"{corrected.Was}", $"{corrected.Quantity}")]),
                        corrected.Reason,
                    ]
                ),
                Event<MergeRecounted>(Translate("Quantity of a merge corrected"), (recounted, words) =>
                    [
                        words.Numbered(recounted.EntryVersion),
                        .. words.Of([new CorrectedValue("quantity", $"{recounted.Was}", $"{recounted.Quantity}")]),
                    ]
                ),
                Event<LotMergedAway>(Translate("Merged into another lot"), (merged, words) =>
                    [words.Pieces(merged.Quantity), merged.Lot]
                ),
                Event<LotMergedIn>(Translate("Another lot merged in"), (merged, words) =>
                    [words.Pieces(merged.Quantity), merged.Lot]
                ),
                Event<LotTraced>(Translate("Wire lots and reports inherited from other lots"), (traced, _) =>
                    [.. traced.WireLots, .. traced.Reports]
                ),
                Event<WireJudged>(Translate("Wire checked against the card"), (judged, words) =>
                    [judged.Fit.Proof is { } proof ? words.Of(proof.Conclusion) : words.OfChecks(judged.Fit.Verdict)]
                ),
                Event<WireJudgementWithdrawn>(Translate("Certificate of the lot's wire withdrawn"), (withdrawn, _) =>
                    [withdrawn.WireLot]
                ),
                Event<OperationRecorded>(Translate("Operation recorded"), (record, words) =>
                    [
                        words.Numbered(record.Operation),
                        words.Pieces(record.Quantity),
                        record.Equipment,
                        record.Charge,
                        words.ValuesOf(record),
                        record.Note,
                    ]
                ),
                Event<OperationCorrected>(Translate("Operation's record corrected"), (corrected, words) =>
                    [words.Numbered(corrected.Record.Stamp.Version), .. words.OfSettings(corrected), corrected.Reason]
                ),
                Event<SentToSubcontractor>(Translate("Sent to a subcontractor"), (sent, words) =>
                    [words.Numbered(sent.Operation), words.Pieces(sent.Quantity), sent.Subcontractor, sent.Document]
                ),
                Event<DispatchWithdrawn>(Translate("Consignment to a subcontractor withdrawn"), (withdrawn, words) =>
                    [words.Numbered(withdrawn.EntryVersion), withdrawn.Reason]
                ),
                Event<OperationsSkipped>(Translate("Operations skipped"), (skipped, words) =>
                    [.. skipped.Operations.Select(words.Numbered), skipped.Reason]
                ),
                Event<OperationWithdrawn>(Translate("Operation's record withdrawn"), (withdrawn, words) =>
                    [words.Numbered(withdrawn.EntryVersion), withdrawn.Reason]
                ),
                Event<LotInspected>(Translate("Lot inspected"), (inspected, words) =>
                    [
                        words.Term(inspected.Stage),
                        .. inspected.Inspection.Measured.Select(measured => measured.Name[words.Language]),
                        .. (inspected.Attributes ?? []).Select(check => words.Of(check)),
                        .. (inspected.Permits ?? []).Select(use => words.Translate($"within permit {use.Permit}")),
                    ]
                ),
                Event<PermitApplied>(Translate("Stock put under a deviation permit"), (applied, _) =>
                    [applied.Use.Permit, applied.Report]
                ),
                Event<PermitDrawnOn>(Translate("Shipment counted against a deviation permit"), (draw, words) =>
                    [words.Numbered(draw.ShipmentVersion), words.Pieces(draw.Quantity), draw.Permit]
                ),
                Event<TestReportAttached>(Translate("Test report attached"), (report, words) =>
                    [
                        words.Numbered(report.InspectionVersion),
                        report.CharacteristicName[words.Language],
                        report.File.Name,
                    ]
                ),
                Event<TestReportWithdrawn>(Translate("Test report withdrawn"), (withdrawn, words) =>
                    [words.Numbered(withdrawn.EntryVersion), withdrawn.Reason]
                ),
                Event<InspectionCorrected>(Translate("Inspection corrected"), (corrected, words) =>
                    [
                        words.Numbered(corrected.Inspection.Stamp.Version),
                        .. words.Of(corrected.Changes),
                        corrected.Reason,
                    ]
                ),
                Event<InspectionWithdrawn>(Translate("Inspection withdrawn"), (withdrawn, words) =>
                    [words.Numbered(withdrawn.EntryVersion), withdrawn.Reason]
                ),
                Event<LotHeld>(Translate("Lot held"), (held, _) => [held.Report]),
                Event<HoldLifted>(Translate("Hold lifted"), (lifted, _) => [lifted.Report]),
                Event<LotReleased>(Translate("Lot released"), (released, words) =>
                    [words.Pieces(released.Quantity), released.InspectorName]
                ),
                Event<ReleaseLapsed>(Translate("Release lapsed"), (lapsed, words) => [lapsed.Lack[words.Language]]),
                Event<LotScrapped>(Translate("Lot scrapped"), (scrapped, _) => [scrapped.Reason]),
                Event<SpringsShipped>(Translate("Springs shipped"), (shipped, words) =>
                    [
                        words.Pieces(shipped.Quantity),
                        words.Of(shipped.On),
                        shipped.Customer,
                        shipped.Order,
                        shipped.Document,
                    ]
                ),
                Event<ShipmentCorrected>(Translate("Shipment corrected"), (corrected, words) =>
                    [words.Numbered(corrected.Shipment.Stamp.Version), .. words.Of(corrected.Changes), corrected.Reason]
                ),
                Event<SpringsReturned>(Translate("Springs returned by the customer"), (returned, words) =>
                    [words.Pieces(returned.Quantity), returned.Document, returned.Reason]
                ),
                Event<ReturnWithdrawn>(Translate("Customer return withdrawn"), (withdrawn, words) =>
                    [
                        words.Numbered(withdrawn.EntryVersion),
                        withdrawn.Reason,
                        withdrawn.Unscrapped is var (report, springs)
                            ? Translate($"{springs} pcs under report {report} no longer count as scrapped")[
                                words.Language
                            ]
                            : null,
                    ]
                ),
                Event<DoubtWithdrawn>(
                    Translate("Doubt about shipped springs lifted after its cause was withdrawn"),
                    (withdrawn, words) => [words.Numbered(withdrawn.EntryVersion)]
                ),
                Event<ShipmentWithdrawn>(Translate("Shipment withdrawn"), (withdrawn, words) =>
                    [words.Numbered(withdrawn.EntryVersion), withdrawn.Reason]
                ),
                Event<ShipmentsDoubted>(Translate("Shipped springs in doubt"), (doubted, words) =>
                    [words.Pieces(doubted.Quantity), words.Term(doubted.Origin), doubted.Gauge, doubted.Report]
                ),
                Event<ShipmentsJudged>(Translate("Decision on shipped springs"), (judged, words) =>
                    [words.Term(judged.Judgement), judged.Reason]
                ),
            ],
        };
}
