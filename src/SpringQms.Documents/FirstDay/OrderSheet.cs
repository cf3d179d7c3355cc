using SpringQms.Quality.FirstDay;
using SpringQms.Quality.Orders;

namespace SpringQms.Documents.FirstDay;

internal sealed class OrderSheet : ListSheet
{
    private const string Line = "orderLine";

    public override FirstDayList List => FirstDayList.Orders;

    public override string FileName => "orders";

    public override IReadOnlyList<ListColumn> Columns { get; } =
    [
        new("erpId", Translate("Order's ID in the ERP"), IsRequired: true)
        {
            Hint = Translate("The ID must never change or be reused. In 1C it is the document's GUID."),
        },
        new(Line, Translate("Line of the order"))
        {
            Hint = Translate("Needed if several rows have the same ID. The line is added to the ID after a slash."),
        },
        new("number", Translate("Order number")),
        new("customer", Terms.Say("customer"), IsRequired: true),
        new("customerId", Terms.Say("customerId")),
        new("partNumber", Terms.Say("partNumber")) { Hint = Translate("Fill in this column or the next one.") },
        new("customerPartNumber", Terms.Say("customerPartNumber")),
        new("itemId", Terms.Say("itemId")),
        new("quantity", Terms.Say("quantity"), IsRequired: true),
        new("dueOn", Terms.Say("dueOn")),
        new("isCancelled", Terms.Say("isCancelled")) { Choices = Terms.YesOrNo },
    ];

    internal override FirstDayRow Read(RowCells cells)
    {
        var id = cells.Words("erpId") ?? "";
        return new OrderRow(
            new RecordOrder(cells.Words(Line) is { } line ? $"{id}/{line}" : id)
            {
                Number = cells.Words("number"),
                Customer = cells.Words("customer"),
                CustomerId = cells.Words("customerId"),
                PartNumber = cells.Words("partNumber"),
                CustomerPartNumber = cells.Words("customerPartNumber"),
                ItemId = cells.Words("itemId"),
                Quantity = cells.Count("quantity"),
                DueOn = cells.Date("dueOn"),
                IsCancelled = cells.Flag("isCancelled"),
            }
        );
    }
}
