using Marten;
using Marten.Services;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using SpringQms.Quality.Feed;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Orders;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Tests;

public class FeedTests(Plant plant) : IClassFixture<Plant>
{
    private readonly ShippedLots lots = new(plant);

    private LotFeed Feed => plant.Service<LotFeed>();

    [Fact]
    public async Task the_feed_tells_a_lots_life_with_all_that_was_taken_back()
    {
        var cursor = await LatestAsync();
        var lot = await lots.ReleasedAsync(customer: "Engine works");
        var wrong = (await lots.ShipAsync(lot, 100, note: "N-1")).Shipments[0].Stamp.Version;
        await plant.DoAsync(Inspector, new WithdrawShipment(wrong, "Never left.") { Lot = lot.Number });
        var shipment = (await lots.ShipAsync(lot, 500, note: "N-2")).Shipments[0].Stamp.Version;
        await plant.DoAsync(
            Inspector,
            new CorrectShipment(shipment, "Miscounted.") { Lot = lot.Number, Quantity = 400 }
        );
        await plant.DoAsync(Inspector, new AmendLot("Mistyped.", Order: "ORDER-2") { Lot = lot.Number });
        await lots.SplitAsync(lot, 50);
        await lots.ScrapRestAsync(await plant.LoadAsync<Lot>(lot.Id), ShipmentJudgement.Recall);
        await plant.DoAsync(Inspector, new ReturnSprings(150, "Recalled.") { Lot = lot.Number });

        var changes = (await ReadAsync(cursor)).Changes.Where(change => change.Number == lot.Number).ToList();

        // Type, quantity and change of stock; then in stock, released, held, shipped, recalled and scrapped.
        string[] expected =
        [
            "lot.opened 1000 1000: 1000 0 0 0 0 0",
            "lot.released 1000 0: 1000 1000 0 0 0 0",
            "lot.shipped 100 -100: 900 900 0 100 0 0",
            "lot.shipment_withdrawn 100 100: 1000 1000 0 0 0 0",
            "lot.shipped 500 -500: 500 500 0 500 0 0",
            "lot.shipment_corrected 400 100: 600 600 0 400 0 0",
            "lot.reassigned 600 0: 600 600 0 400 0 0",
            "lot.split_off 50 -50: 550 550 0 400 0 0",
            "lot.held 550 0: 550 0 550 400 0 0",
            "lot.release_lapsed 550 0: 550 0 550 400 0 0",
            "lot.recalled 400 0: 550 0 550 400 400 0",
            "lot.scrapped 550 -550: 0 0 0 400 400 550",
            "lot.hold_lifted 0 0: 0 0 0 400 400 550",
            "lot.returned 150 150: 150 0 0 250 250 550",
            "lot.held 150 0: 150 0 150 250 250 550",
        ];
        Assert.Equal(
            expected,
            changes.Select(one =>
                $"{one.Type} {one.Quantity} {one.StockChange}: "
                + $"{one.InStock} {one.Released} {one.Held} {one.Shipped} {one.Recalled} {one.Scrapped}"
            )
        );
        var recall = changes.Single(change => change.Type == "lot.recalled");
        Assert.Equal(
            (shipment, "N-2", "Engine works", "ORDER-1"),
            (recall.Shipment.Value, recall.Document, recall.Customer, recall.Order)
        );
        Assert.Distinct(changes.Select(change => change.Id));
    }

    [Fact]
    public async Task a_change_that_began_first_and_committed_last_is_seen_and_delays_no_other()
    {
        var (slow, quick) = (await lots.OpenAsync(), await lots.OpenAsync());
        var cursor = await LatestAsync();
        using var other = OtherServer();
        var store = other.Services.GetRequiredService<IDocumentStore>();

        // The other server has written its events, and has not committed them.
        await using var connection = await store.ConnectAsync(Cancellation);
        await using var transaction = await connection.BeginTransactionAsync(Cancellation);
        var session = store.LightweightSession(SessionOptions.ForTransaction(transaction));
        await using var work = new UnitOfWork(session, plant.Clock, Cancellation);
        (await Scrap(slow).HandleAsync(new(work, Approver, new(Approver.Name, "ScrapLot", IsDemo: false)))).OrThrow();
        await work.CommitAsync();

        await plant.DoAsync(Approver, Scrap(quick));
        var first = await ReadAsync(cursor);
        var empty = await ReadAsync(first.Cursor);
        await transaction.CommitAsync(Cancellation);
        var second = await ReadAsync(empty.Cursor, other.Services.GetRequiredService<LotFeed>());

        Assert.Equal([quick.Number], first.Changes.Select(change => change.Number));
        Assert.Equal((0, first.Cursor, false), (empty.Changes.Count, empty.Cursor, empty.HasMore));
        Assert.Equal([slow.Number], second.Changes.Select(change => change.Number));
        const string byWriting =
            "select stream_id from mt_events where type = 'LotScrapped' and stream_id = any($1) order by seq_id";
        Assert.Equal(
            [slow.Id, quick.Id],
            await Sql.RunAsync(plant.Database, byWriting, (object)new[] { slow.Id, quick.Id })
        );
    }

    [Fact]
    public async Task clients_of_two_servers_see_every_change_once_and_in_one_order_while_both_write()
    {
        const int scrappings = 12;
        Lot[] open = [await lots.OpenAsync(), await lots.OpenAsync(), await lots.OpenAsync(), await lots.OpenAsync()];
        var start = await LatestAsync();
        using var other = OtherServer();
        Commands[] servers = [plant.Service<Commands>(), other.Services.GetRequiredService<Commands>()];

        var writing = Task.WhenAll(open.Select((lot, index) => ScrapOneByOneAsync(lot, servers[index % 2])));
        var seen = await Task.WhenAll(PollAsync(Feed), PollAsync(other.Services.GetRequiredService<LotFeed>()));
        await writing;

        Assert.Equal(seen[0], seen[1]);
        Assert.All(open, lot =>
            Assert.Equal(
                Enumerable.Range(1, scrappings),
                seen[0].Where(change => change.Number == lot.Number).Select(change => change.Scrapped)
            )
        );

        static async Task ScrapOneByOneAsync(Lot lot, Commands server)
        {
            for (var done = 0; done < scrappings; done++)
            {
                (await server.ExecuteAsync(Scrap(lot), Approver, Cancellation)).OrThrow();
            }
        }

        async Task<List<LotChange>> PollAsync(LotFeed feed)
        {
            var (changes, cursor) = (new List<LotChange>(), start);
            for (var isLast = false; !isLast; )
            {
                var isWritten = writing.IsCompleted;
                var page = (await feed.ReadAsync(cursor, 3, Cancellation)).OrThrow();
                changes.AddRange(page.Changes);
                (cursor, isLast) = (page.Cursor, isWritten && !page.HasMore);
            }

            return changes;
        }
    }

    [Fact]
    public async Task a_cursor_of_another_history_is_refused_rather_than_followed()
    {
        await lots.OpenAsync();
        var (place, id) = (await LatestAsync()).Split('-') is [var one, var two] ? (one, two) : default;

        (string, string)[] cases =
        [
            ($"{place}-{new string('0', id.Length)}", "UNKNOWN_CURSOR"),
            ($"{place}000-{id}", "UNKNOWN_CURSOR"),
            ($"{long.MaxValue}-{id}", "UNKNOWN_CURSOR"),
            ($"0-{id}", "UNKNOWN_CURSOR"),
            (place, "UNREADABLE"),
            ("-1", "UNREADABLE"),
        ];
        foreach (var (cursor, code) in cases)
        {
            Assert.Equal(code, (await Feed.ReadAsync(cursor, 10, Cancellation)).Faults.Single().Code);
        }
    }

    [Fact]
    public async Task a_change_gets_the_erps_ids_even_if_they_came_later()
    {
        var cursor = await LatestAsync();
        var lot = await lots.ReleasedAsync(customer: "Ordering works");
        await lots.ShipAsync(lot, 10, "Other works");
        Assert.All((await ReadAsync(cursor)).Changes, change => Assert.Null(change.OrderId ?? change.CustomerId));

        await plant.DoAsync(
            Approver,
            new RegisterPartner(PartnerKind.Customer, "OTHER WORKS", new() { ErpId = "c-2" })
        );
        var order = new RecordOrder("o-1")
        {
            Number = "ORDER-1",
            Customer = "Ordering works",
            CustomerId = "c-1",
            PartNumber = lot.Opening.PartNumber,
            ItemId = "i-1",
            Quantity = 1000,
        };
        await plant.DoAsync(Inspector, order);

        Assert.Equal(
            [("o-1", "c-1", "i-1"), ("o-1", "c-1", "i-1"), (null, "c-2", null)],
            (await ReadAsync(cursor)).Changes.Select(change => (change.OrderId, change.CustomerId, change.ItemId))
        );
    }

    [Fact]
    public void the_manual_explains_every_type_of_change()
    {
        var manual = File.ReadAllText(Path.Combine(Repository, "docs/erp.md"));

        Assert.All(ChangeTypes.All, type => Assert.Contains($"`{type}`", manual));
    }

    private static ScrapLot Scrap(Lot lot) => new("Dropped.") { Lot = lot.Number, Quantity = 1 };

    private async Task<string> LatestAsync() => (await ReadAsync("latest")).Cursor;

    private async Task<FeedPage> ReadAsync(string cursor, LotFeed feed = null) =>
        (await (feed ?? Feed).ReadAsync(cursor, 100, Cancellation)).OrThrow();

    private IHost OtherServer()
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Services.AddQuality(plant.Database);
        return builder.Build();
    }
}
