using SpringQms.Quality.Lots;
using SpringQms.Quality.Routes;

namespace SpringQms.Quality.Stations;

/// <summary>Springs of a lot that wait for an operation.</summary>
/// <param name="Lot">The lot's number.</param>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Operation">The operation that they wait for.</param>
/// <param name="Quantity">How many wait.</param>
/// <param name="Since">When the lot last had an earlier operation, or else when it was opened.</param>
/// <param name="IsHeld">Whether a report holds the lot.</param>
public sealed record QueuedLot(
    string Lot,
    string PartNumber,
    RouteOperation Operation,
    int Quantity,
    DateTimeOffset Since,
    bool IsHeld
)
{
    /// <summary>One for each operation that springs of the lot wait for, in the order of its route.</summary>
    public static IReadOnlyList<QueuedLot> In(Lot lot, IReadOnlyList<LedgerRow> ledger) =>
        [
            .. from row in ledger
            where row.Place == LotPlace.Waiting
            join operation in lot.Opening.Route?.Operations ?? [] on row.Operation equals operation.Number
            let since = LastWorkBefore(operation, lot)
            select new QueuedLot(
                lot.Number,
                lot.Opening.PartNumber,
                operation,
                row.Quantity,
                since,
                lot.OpenReports is not []
            ),
        ];

    private static DateTimeOffset LastWorkBefore(RouteOperation operation, Lot lot) =>
        (lot.Operations ?? [])
            .Where(record => record.Operation < operation.Number)
            .Select(record => record.DoneAt ?? record.Stamp.At)
            .DefaultIfEmpty(lot.Opening.Stamp.At)
            .Max();
}
