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
                Event<CertificateRecorded>(Translate("Certificate recorded"), (recorded, _) =>
                    [recorded.Certificate.Heat, recorded.Reason]
                ),
                Event<SupplierNamed>(Translate("Supplier named"), (named, _) => [named.Supplier, named.Reason]),
            ],
        };
}
