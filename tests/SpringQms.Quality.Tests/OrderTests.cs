using System.Text;
using SpringQms.Documents.FirstDay;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Dealings;
using SpringQms.Quality.FirstDay;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Orders;
using SpringQms.Quality.Overview;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Tests;

public class OrderTests(Plant plant) : IClassFixture<Plant>
{
    private readonly ShippedLots lots = new(plant);

    [Fact]
    public async Task a_repeated_order_changes_nothing_and_a_changed_one_is_amended()
    {
        var sent = OrderOf(await plant.SubmitAsync()) with { DueOn = new(2030, 3, 1) };

        var orders = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => plant.DoAsync(Inspector, sent)));
        var respelt = sent with { ErpId = sent.ErpId.ToUpperInvariant(), Customer = "ENGINE  WORKS" };
        Assert.Equal(1, (await plant.DoAsync(Inspector, respelt)).Updated.Version);
        await plant.DoAsync(Inspector, sent with { Quantity = 700 });
        var cancelled = await plant.DoAsync(Inspector, new RecordOrder(sent.ErpId) { IsCancelled = true });

        Assert.Equal(orders[0].Details with { Quantity = 700, IsCancelled = true }, cancelled.Details);
        Assert.Equal(
            [new("quantity", "1000", "700"), new("isCancelled", "false", "true")],
            (await plant.HistoryAsync(cancelled.Id)).OfType<OrderAmended>().SelectMany(amended => amended.Changes)
        );
        Assert.Equal(["OUT_OF_ORDER"], await plant.RefusedAsync(Inspector, Opening(sent) with { Quantity = 5 }));
    }

    [Fact]
    public async Task a_faulty_order_is_refused_with_all_its_faults()
    {
        var sent = OrderOf(await plant.SubmitAsync());

        Assert.Equal(["REQUIRED", "REQUIRED", "REQUIRED"], await plant.RefusedAsync(Inspector, new RecordOrder("new")));
        Assert.Equal(["NOT_FOUND"], await plant.RefusedAsync(Inspector, sent with { PartNumber = "NO-SUCH" }));
        Assert.Equal(["OUT_OF_RANGE"], await plant.RefusedAsync(Inspector, sent with { Quantity = 0 }));
        Assert.Equal(["UNREADABLE"], await plant.RefusedAsync(Inspector, sent with { Number = "a\0b" }));
        Assert.Equal(["FORBIDDEN"], await plant.RefusedAsync(Auditor, sent));
        Assert.Equal(["NOT_FOUND"], await plant.RefusedAsync(Inspector, Opening(sent)));
    }

    [Fact]
    public async Task a_lot_takes_all_from_its_order_and_the_order_counts_what_became_of_it()
    {
        var part = await plant.ApprovedAsync();
        var customer = new RegisterPartner(PartnerKind.Customer, "Tractor works", new() { ErpId = "c-7" });
        await plant.DoAsync(Approver, customer);
        await plant.DoAsync(Approver, new NumberCustomerPart("Tractor works", part.Number, "TW-77"));
        var sent = new RecordOrder(Unique("o"))
        {
            Number = "ЗК-15",
            CustomerId = "c-7",
            PartNumber = "tw-77",
            Quantity = 1000,
        };
        var order = await plant.DoAsync(Inspector, sent);

        var first = await plant.DoAsync(Inspector, Opening(sent) with { Quantity = 600 });
        await lots.ReleaseAsync(await lots.InspectAsync(first));
        await plant.DoAsync(Inspector, new ShipSprings(300) { Lot = first.Number });
        await lots.ShipAsync(first, 50, "Somebody else");
        await plant.DoAsync(Approver, new ScrapLot("Rust.") { Lot = first.Number, Quantity = 20 });
        await plant.DoAsync(
            Inspector,
            new ReturnSprings(10, "Bent.") { Lot = first.Number, ShipmentVersion = await FirstShipmentAsync(first) }
        );
        await plant.DoAsync(Inspector, sent with { Number = "ЗК-16" });

        // Two people at once: only one of them opens the 1000 − (600 − 50 − 20) that are still to make.
        var opened = await Task.WhenAll(
            plant.TryAsync(Inspector, Opening(sent)),
            plant.TryAsync(Inspector, Opening(sent))
        );

        var second = Assert.Single(opened, result => result.IsAccepted).Value;
        Assert.Equal((part.Number, "Tractor works", "ЗК-15"), (first.Opening.PartNumber, first.Customer, first.Order));
        Assert.Equal((470, "ЗК-16"), (second.Quantity, second.Order));
        var progress = await ProgressAsync(order);
        Assert.Equal([first.Number, second.Number], progress.Lots.Select(lot => lot.Number));
        Assert.Equal((710, 290, 0), (progress.InPlant, progress.Shipped, progress.ToMake));
        var otherPart = sent with { PartNumber = (await plant.SubmitAsync()).Number };
        Assert.Equal(["OUT_OF_ORDER"], await plant.RefusedAsync(Inspector, otherPart));
        var contradicting = otherPart with { ErpId = "other", CustomerPartNumber = "TW-77" };
        Assert.Equal(["CONTRADICTION"], await plant.RefusedAsync(Inspector, contradicting));
    }

    [Fact]
    public async Task a_sheet_with_1cs_headings_is_previewed_imported_repeated_and_amended()
    {
        var part = await plant.ApprovedAsync();
        var id = Guid.NewGuid();
        var commands = plant.Service<Commands>();

        Assert.Equal([RowStanding.New, RowStanding.New], await PreviewAsync(Sheet("1 000", "Нет")));
        Assert.Null(await plant.LoadAsync<CustomerOrder>(CustomerOrder.IdOf($"{id}/1")));
        Assert.Equal(2, await ImportAsync(Sheet("1 000", "Нет")));
        Assert.Equal(0, await ImportAsync(Sheet("1 000", "Нет")));
        Assert.Equal([RowStanding.Amended, RowStanding.Unchanged], await PreviewAsync(Sheet("900", "Нет")));
        Assert.Equal([RowStanding.Faulty, RowStanding.Amended], await PreviewAsync(Sheet("много", "Да")));
        Assert.Equal(1, await ImportAsync(Sheet("900", "Нет")));

        // Two lines of one order are for the same part, and each keeps its own lots.
        var lot = await plant.DoAsync(Inspector, new OpenLotForOrder($"{id}/2", Unique("L"), "W-1"));
        var first = await plant.LoadAsync<CustomerOrder>(CustomerOrder.IdOf($"{id}/1"));
        var expected = new OrderDetails("0000-000015", "ООО «Мотор»", part.Number, 900) { DueOn = new(2030, 3, 15) };
        Assert.Equal(expected, first.Details);
        Assert.Equal((250, "0000-000015 (2)"), (lot.Quantity, lot.Order));
        Assert.Equal(900, (await ProgressAsync(first)).ToMake);
        Assert.Equal([$"{id}/1", $"{id}/2"], await SearchAsync("0000-000015"));
        Assert.Equal([$"{id}/2"], await SearchAsync($"{id}/2"));
        Assert.Empty(await SearchAsync($"{id}"[..8]));

        SheetFile Sheet(string quantity, string isSecondCancelled)
        {
            var text = $"""
                Заказы клиентов
                Уникальный идентификатор;Номер строки;Номер;Контрагент;Артикул;Количество;Дата отгрузки;Отменено
                {id};1;0000-000015;ООО «Мотор»;{part.Number};{quantity};15.03.2030 0:00:00;Нет
                {id};2;0000-000015;ООО «Мотор»;{part.Number};250;15.04.2030 0:00:00;{isSecondCancelled}
                Итого;;;;;1250;;
                """;
            return new("заказы.csv", Encoding.UTF8.GetBytes(text));
        }

        async Task<IEnumerable<RowStanding>> PreviewAsync(SheetFile file) =>
            (await commands.PreviewFirstDayAsync(file, null, Inspector, Cancellation))
                .OrThrow()
                .Rows.Select(row => row.Standing);

        async Task<int> ImportAsync(SheetFile file) =>
            (await commands.ImportFirstDayAsync(file, new(), Inspector, Cancellation)).OrThrow().Stored;
    }

    [Fact]
    public async Task an_order_with_the_name_of_one_customer_and_the_id_of_another_is_refused()
    {
        await plant.DoAsync(Approver, new RegisterPartner(PartnerKind.Customer, "Pumps", new() { ErpId = "pumps" }));
        await plant.DoAsync(Approver, new RegisterPartner(PartnerKind.Customer, "Valves"));
        var sent = OrderOf(await plant.SubmitAsync()) with { CustomerId = "pumps" };

        Assert.Equal(["CONTRADICTION"], await plant.RefusedAsync(Inspector, sent with { Customer = "Valves" }));
        Assert.Equal("Pumps", (await plant.DoAsync(Inspector, sent with { Customer = "Pumps Ltd" })).Details.Customer);
    }

    [Fact]
    public async Task a_shipment_has_its_lots_order_in_any_spelling_of_the_customer()
    {
        await plant.DoAsync(Approver, new RegisterPartner(PartnerKind.Customer, "Lifts"));
        await plant.DoAsync(Approver, new JoinSpelling(PartnerKind.Customer, "Lifts", "Lift works"));
        var lot = await lots.ReleaseAsync(await lots.InspectAsync(await lots.OpenAsync(customer: "Lifts")));

        foreach (var customer in new[] { "LIFTS", "Lift works", "Repair shop" })
        {
            lot = await plant.DoAsync(Inspector, new ShipSprings(10, customer) { Lot = lot.Number });
        }

        Assert.Equal(["ORDER-1", "ORDER-1", null], lot.Shipments.Select(shipment => shipment.Order));
    }

    private static RecordOrder OrderOf(Part part) =>
        new(Unique("o"))
        {
            Customer = "Engine works",
            PartNumber = part.Number,
            Quantity = 1000,
        };

    private static OpenLotForOrder Opening(RecordOrder order) => new(order.ErpId, Unique("L"), "W-1");

    private async Task<IEnumerable<string>> SearchAsync(string text)
    {
        var found = await plant.ReadAsync(session => session.FindAsync(text, RecordKind.Order, new(10), Cancellation));
        return found.Items.Select(record => record.Number);
    }

    private async Task<int> FirstShipmentAsync(Lot lot) =>
        (await plant.LoadAsync<Lot>(lot.Id)).Shipments[0].Stamp.Version;

    private async Task<OrderProgress> ProgressAsync(CustomerOrder order)
    {
        var current = await plant.LoadAsync<CustomerOrder>(order.Id);
        return await plant.ReadAsync(session => session.ProgressOfAsync(current, Cancellation));
    }
}
