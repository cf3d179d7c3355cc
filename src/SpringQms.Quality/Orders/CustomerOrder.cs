using System.Globalization;
using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Orders;

/// <summary>What the ERP says of an order.</summary>
/// <param name="Number">The number that people know it by. The lines of one order share it.</param>
/// <param name="Customer">Who has ordered.</param>
/// <param name="PartNumber">The plant's own number of the part.</param>
/// <param name="Quantity">The springs ordered.</param>
public sealed record OrderDetails(string Number, string Customer, string PartNumber, int Quantity)
{
    /// <summary>The ERP's id of the customer, if the order came with one.</summary>
    public string? CustomerId { get; init; }

    /// <summary>The ERP's id of the item, if the order came with one.</summary>
    public string? ItemId { get; init; }

    /// <summary>The day by which it is to be shipped.</summary>
    public DateOnly? DueOn { get; init; }

    /// <summary>Whether it has been cancelled.</summary>
    public bool IsCancelled { get; init; }
}

/// <summary>One line of a customer's order: so many springs of one part.</summary>
/// <param name="Id">The key of its stream.</param>
/// <param name="ErpId">The ERP's id of it.</param>
/// <param name="Details">What the ERP said of it last.</param>
/// <param name="Reference">
/// The text by which lots and shipments of its part name it. That is its number, followed by (2), (3) and so on if
/// another order of the part had that number first.
/// </param>
/// <param name="Recorded">The stamp of its first event.</param>
/// <param name="Updated">The stamp of its last event.</param>
public sealed record CustomerOrder(
    string Id,
    string ErpId,
    OrderDetails Details,
    string Reference,
    Stamp Recorded,
    Stamp Updated
) : IFolded<CustomerOrder>, IRecord
{
    /// <summary>One lock guards all orders, because an import may bring more than PostgreSQL has locks for.</summary>
    internal const string Lock = "orders";

    /// <summary>All the references that it has had. A lot that names an earlier one still belongs to it.</summary>
    public IReadOnlyList<string> References { get; init; } = [];

    public string PartId => Part.IdOf(Details.PartNumber);

    /// <summary>What lots and shipments find it by.</summary>
    public string[] Keys => [.. References.Select(reference => KeyOf(PartId, reference))];

    /// <summary>It sorts as the orders were recorded.</summary>
    public string Place => string.Create(CultureInfo.InvariantCulture, $"{Recorded.At:yyyyMMddHHmmssfff}{Id}");

    public string SearchText =>
        string.Join(' ', new[] { ErpId, Reference, Details.Customer, Details.PartNumber }.Select(Identifier.Fold));

    public static string IdOf(string erpId) => $"order/{Identifier.Fold(erpId)}";

    public static CustomerOrder? Fold(CustomerOrder? state, Entry entry) =>
        entry switch
        {
            OrderRecorded first => new(
                first.Stamp.Stream,
                first.ErpId,
                first.Details,
                first.Reference,
                first.Stamp,
                first.Stamp
            )
            {
                References = [first.Reference],
            },
            OrderAmended amended => state! with
            {
                Details = amended.Details,
                Reference = amended.Reference,
                References =
                    state.PartId == Part.IdOf(amended.Details.PartNumber)
                        ? [.. state.References.Union([amended.Reference])]
                        : [amended.Reference],
                Updated = amended.Stamp,
            },
            _ => state,
        };

    internal static string KeyOf(string partId, string reference) => $"{partId} {reference}";

    internal bool IsNamedBy(string? text) => text is not null && References.Contains(text);
}
