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
                    [words.Pieces(opened.Quantity), opened.WireLot, opened.Customer, opened.Order]
                ),
                Event<LotAmended>(Translate("Lot corrected"), (amended, _) =>
                    [amended.WireLot, amended.Machine, amended.Customer, amended.Order, amended.Reason]
                ),
                Event<WireJudged>(Translate("Wire judged"), (judged, words) =>
                    [judged.Fit.Proof is { } proof ? words.Of(proof.Conclusion) : words.OfChecks(judged.Fit.Verdict)]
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
                Event<OperationsSkipped>(Translate("Operations left out"), (skipped, words) =>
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
                Event<LotScrapped>(Translate("Lot scrapped"), (scrapped, _) => [scrapped.Reason]),
                Event<SpringsShipped>(Translate("Springs shipped"), (shipped, words) =>
                    [words.Pieces(shipped.Quantity), shipped.Customer, shipped.Order, shipped.Document]
                ),
                Event<ShipmentWithdrawn>(Translate("Shipment withdrawn"), (withdrawn, words) =>
                    [words.Numbered(withdrawn.EntryVersion), withdrawn.Reason]
                ),
                Event<ShipmentsDoubted>(Translate("Shipped springs in doubt"), (doubted, words) =>
                    [words.Pieces(doubted.Quantity), words.Term(doubted.Origin), doubted.Gauge, doubted.Report]
                ),
                Event<ShipmentsJudged>(Translate("Shipped springs judged"), (judged, words) =>
                    [words.Term(judged.Judgement), judged.Reason]
                ),
            ],
        };
}
