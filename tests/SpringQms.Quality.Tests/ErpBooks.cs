using SpringQms.Quality.Feed;
using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Tests;

/// <summary>
/// One lot in the books of an ERP, which posts each change by its type and its quantity alone, as docs/erp.md says.
/// </summary>
internal sealed class ErpBooks
{
    private readonly Dictionary<int, int> shipments = [];
    private readonly Dictionary<int, int> returns = [];
    private readonly HashSet<int> recalled = [];
    private readonly HashSet<string> holds = [];
    private readonly LotChange last;
    private int made;
    private int moved;
    private int scrapped;
    private int stockChanges;

    public ErpBooks(IEnumerable<LotChange> changes)
    {
        foreach (var change in changes)
        {
            Post(change);
            stockChanges += change.StockChange;
            Assert.Equal(InStock, stockChanges);
            Assert.True(change.Quantity >= 0, $"{change}");
            last = change;
        }
    }

    private int Shipped => shipments.Values.Sum() - returns.Values.Sum();

    private int InStock => made + moved - scrapped - Shipped;

    public void AssertAgreeWith(LotHistory history)
    {
        var (lot, rows) = (history.Lot, history.Rows);
        var inStock = rows.Sum(row => row.Quantity) - At(LotPlace.Shipped) - At(LotPlace.Scrapped);
        var ledger = (inStock, At(LotPlace.Shipped), At(LotPlace.Scrapped));

        Assert.Equal(ledger, (InStock, Shipped, scrapped));
        Assert.Equal(ledger, (last.InStock, last.Shipped, last.Scrapped));
        Assert.Equal(lot.OpenReports.Order(), holds.Order());
        Assert.Equal(holds.Count > 0 ? (inStock, 0) : (0, At(LotPlace.Released)), (last.Held, last.Released));
        Assert.Equal(recalled.Sum(one => shipments[one] - returns.GetValueOrDefault(one)), last.Recalled);

        int At(LotPlace place) => rows.Where(row => row.Place == place).Sum(row => row.Quantity);
    }

    private void Post(LotChange change)
    {
        var (springs, shipment) = (change.Quantity, change.Shipment ?? 0);
        switch (change.Type)
        {
            case "lot.opened" or "lot.recounted":
                made = springs;
                break;
            case "lot.split_from" or "lot.merged_from":
                moved += springs;
                break;
            case "lot.split_off" or "lot.merged_into":
                moved -= springs;
                break;
            case "lot.split_corrected" or "lot.merge_corrected":
                moved += change.StockChange;
                break;
            case "lot.scrapped" or "lot.scrap_withdrawn":
                scrapped += change.Type == "lot.scrapped" ? springs : -springs;
                break;
            case "lot.shipped" or "lot.shipment_corrected":
                shipments[shipment] = springs;
                break;
            case "lot.shipment_withdrawn":
                Assert.True(shipments.Remove(shipment));
                recalled.Remove(shipment);
                break;
            case "lot.returned" or "lot.return_withdrawn":
                returns[shipment] =
                    returns.GetValueOrDefault(shipment) + (change.Type == "lot.returned" ? springs : -springs);
                break;
            case "lot.held" or "lot.hold_lifted":
                Assert.True(change.Type == "lot.held" ? holds.Add(change.Report) : holds.Remove(change.Report));
                break;
            case "lot.recalled" or "lot.recall_withdrawn":
                Assert.True(change.Type == "lot.recalled" ? recalled.Add(shipment) : recalled.Remove(shipment));
                break;
            default:
                Assert.Matches(@"^lot\.(released|release_lapsed|reassigned)$", change.Type);
                break;
        }
    }
}
