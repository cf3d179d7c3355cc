using SpringQms.Quality.Orders;
using static SpringQms.Documents.Records.EventWording;

namespace SpringQms.Documents.Records;

internal static class OrderRecord
{
    public static RecordType Type { get; } =
        new()
        {
            StreamPrefix = CustomerOrder.IdOf(""),
            Name = Terms.Say("order"),
            Page = "/order?number=",
            NumberIn = first => (first as OrderRecorded)?.ErpId,
            Events =
            [
                Event<OrderRecorded>(Translate("Order received"), (recorded, words) =>
                    [
                        recorded.Reference,
                        recorded.Details.Customer,
                        recorded.Details.PartNumber,
                        words.Translate($"{recorded.Details.Quantity} pcs"),
                        recorded.Details.DueOn is { } day ? words.Of(day) : null,
                        recorded.Details.IsCancelled ? Terms.Say("isCancelled")[words.Language] : null,
                    ]
                ),
                Event<OrderAmended>(Translate("Order changed"), (amended, words) => [.. words.Of(amended.Changes)]),
            ],
        };
}
