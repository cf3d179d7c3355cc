using SpringQms.Documents.Cards;
using SpringQms.Quality.WireLots;
using static SpringQms.Documents.Records.EventWording;

namespace SpringQms.Documents.Records;

internal static class WireLotRecord
{
    public static RecordType Type { get; } =
        new()
        {
            StreamPrefix = WireLot.IdOf(""),
            Name = Terms.Say("wireLot"),
            Page = "/wire-lot?number=",
            NumberIn = first => (first as WireLotRegistered)?.Number,
            Events =
            [
                Event<WireLotRegistered>(Translate("Wire lot registered")),
                Event<CertificateRecorded>(Translate("Certificate recorded"), (recorded, words) =>
                    [
                        words.Of(recorded.Certificate),
                        recorded.Replaced is { } replaced ? Was(words.Of(replaced), words) : null,
                        recorded.Reason,
                    ]
                ),
                Event<SupplierNamed>(Translate("Supplier named"), (named, words) =>
                    [named.Supplier, named.Replaced is { } replaced ? Was(replaced, words) : null, named.Reason]
                ),
                Event<WireReceived>(Translate("Wire received"), (received, words) => [words.Of(received.Receipt)]),
                Event<WireReceiptCorrected>(Translate("Receipt of wire corrected"), (corrected, words) =>
                    [words.Of(corrected.Receipt), Was(words.Of(corrected.Replaced), words), corrected.Reason]
                ),
                Event<WireMeasured>(Translate("Wire measured"), (measured, words) => [words.Of(measured.Measurement)]),
                Event<WireMeasurementCorrected>(Translate("Measurement of wire corrected"), (corrected, words) =>
                    [
                        words.Numbered(corrected.EntryVersion),
                        words.Of(corrected.Measurement),
                        Was(words.Of(corrected.Replaced), words),
                        corrected.Reason,
                    ]
                ),
                Event<WireEntryWithdrawn>(Translate("Entry on wire withdrawn"), (withdrawn, words) =>
                    [words.Numbered(withdrawn.EntryVersion), withdrawn.Reason]
                ),
                Event<CertificateWithdrawn>(Translate("Certificate withdrawn"), (withdrawn, words) =>
                    [words.Numbered(withdrawn.EntryVersion), withdrawn.Reason]
                ),
                Event<WireMeasurementsVoided>(
                    Translate("Validity of wire measurements changed after a calibration"),
                    (note, words) => [VoidWords.Of(note.Voided, words)]
                ),
                Event<WireReported>(Translate("Report raised on wire"), (reported, words) => [words.Of(reported)]),
                Event<WireAccepted>(Translate("Wire accepted"), (accepted, words) =>
                    [words.Findings(accepted.Findings), accepted.Reason]
                ),
                Event<WireRejected>(Translate("Wire rejected"), (rejected, _) => [rejected.Report, rejected.Reason]),
                Event<WireAcceptanceLapsed>(Translate("Wire returned to quarantine"), (lapsed, words) =>
                    [words.Findings(lapsed.Findings)]
                ),
            ],
        };

    private static string Was(string before, CardWords words) => words.Translate($"was: {before}");
}
