using SpringQms.Quality.Ledger;

namespace SpringQms.Quality.Lots;

/// <summary>Springs that are at a subcontractor.</summary>
/// <param name="Sent">How they were sent.</param>
/// <param name="Quantity">How many of them have not come back yet.</param>
public sealed record Consignment(SentToSubcontractor Sent, int Quantity)
{
    internal static IEnumerable<Consignment> In(LotHistory history) =>
        from sent in history.Lot.Dispatches ?? []
        let away = history.Stock.Where(portion => portion.Movement == sent.Stamp.Address).Springs()
        where away > 0
        select new Consignment(sent, away);
}
