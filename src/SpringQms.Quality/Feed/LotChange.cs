namespace SpringQms.Quality.Feed;

/// <summary>One thing that happened to the springs of a lot, with the lot's figures afterwards.</summary>
public sealed record LotChange
{
    /// <summary>32 hexadecimal digits that are unique, and the same in the feed and in every webhook.</summary>
    public string Id { get; init; } = "";

    /// <summary>Its place in the feed: 1, 2, 3 and so on, without gaps.</summary>
    public long Sequence { get; init; }

    /// <summary>What happened, such as lot.released. Later releases may add types.</summary>
    public required string Type { get; init; }

    /// <summary>When it was entered, UTC.</summary>
    public required DateTimeOffset At { get; init; }

    /// <summary>The lot's number.</summary>
    public required string Number { get; init; }

    /// <summary>The version of the event that caused it, in the lot's history.</summary>
    public required int Version { get; init; }

    /// <summary>The part's number.</summary>
    public required string PartNumber { get; init; }

    /// <summary>The revision of the part.</summary>
    public required int Revision { get; init; }

    /// <summary>The springs that it is about. For a correction, the right number.</summary>
    public int Quantity { get; init; }

    /// <summary>What it adds to the lot's stock, or takes from it if negative. The sum for a lot is inStock.</summary>
    public int StockChange { get; init; }

    /// <summary>The lot's springs that are being made or are in stock, those at subcontractors too.</summary>
    public required int InStock { get; init; }

    /// <summary>Of those in stock, the ones that may be shipped.</summary>
    public required int Released { get; init; }

    /// <summary>Of those in stock, the ones that a report holds.</summary>
    public required int Held { get; init; }

    /// <summary>The lot's springs that have been shipped and have not come back.</summary>
    public required int Shipped { get; init; }

    /// <summary>Of those shipped, the ones that have been called back.</summary>
    public required int Recalled { get; init; }

    /// <summary>The lot's springs that have been scrapped or sent back to the supplier.</summary>
    public required int Scrapped { get; init; }

    /// <summary>The customer of the shipment, or else of the lot, as it was entered.</summary>
    public string? Customer { get; init; }

    /// <summary>The ERP's id of that customer, if it is known by now.</summary>
    public string? CustomerId { get; init; }

    /// <summary>The order of the shipment, or else of the lot, as it was entered.</summary>
    public string? Order { get; init; }

    /// <summary>The ERP's id of that order, if the order has come in by now.</summary>
    public string? OrderId { get; init; }

    /// <summary>The ERP's id of the item, as that order gives it.</summary>
    public string? ItemId { get; init; }

    /// <summary>The shipment's version in the lot's history. It stays the same through corrections.</summary>
    public int? Shipment { get; init; }

    /// <summary>The day of the shipment.</summary>
    public DateOnly? ShippedOn { get; init; }

    /// <summary>The number of the delivery note; for a return, that of the customer's note.</summary>
    public string? Document { get; init; }

    /// <summary>The number of the report that holds the lot, or held it.</summary>
    public string? Report { get; init; }

    /// <summary>For a split or a merge, the other lot's number.</summary>
    public string? OtherLot { get; init; }
}
