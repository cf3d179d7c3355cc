using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Orders;

/// <summary>An event of an order's stream.</summary>
/// <param name="Details">All that is known of the order from then on.</param>
/// <param name="Reference">The text by which lots and shipments of its part name it.</param>
public abstract record OrderEntry(OrderDetails Details, string Reference) : Entry;

/// <summary>An order came in from the ERP.</summary>
/// <param name="ErpId">The ERP's id of it.</param>
/// <param name="Details">What the ERP said of it.</param>
/// <param name="Reference">The text by which lots and shipments of its part name it.</param>
[StoredAs("OrderRecorded")]
public sealed record OrderRecorded(string ErpId, OrderDetails Details, string Reference)
    : OrderEntry(Details, Reference);

/// <summary>An order was changed or cancelled.</summary>
/// <param name="Details">All that is known of it from then on.</param>
/// <param name="Reference">The text by which lots and shipments of its part name it.</param>
/// <param name="Changes">What was changed.</param>
[StoredAs("OrderAmended")]
public sealed record OrderAmended(OrderDetails Details, string Reference, IReadOnlyList<CorrectedValue> Changes)
    : OrderEntry(Details, Reference);
