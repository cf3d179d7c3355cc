using SpringQms.Quality.Complaints;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Shipping;

namespace SpringQms.Quality.Tests.Customers;

[Collection(nameof(Sales))]
public class ComplaintCorrectionTests(Sales sales)
{
    private readonly Plant plant = sales.Plant;
    private readonly ShippedLots lots = new(sales.Plant);

    [Fact]
    public async Task what_was_delivered_follows_joined_spellings_and_corrected_shipments()
    {
        await plant.DoAsync(Approver, new RegisterPartner(PartnerKind.Customer, "Hoists"));
        var lot = await lots.ShipAsync(await lots.ReleasedAsync(sales.Part), 100, "Hoists");
        lot = await lots.ShipAsync(lot, 200, "Hoist works");
        lot = await lots.ShipAsync(lot, 40, "Hoists");
        var versions = lot.Shipments.Select(shipment => shipment.Stamp.Version).ToList();
        var complaint = await plant.DoAsync(Inspector, Opening(lot, "Hoists"));
        var chosen = Opening(lot, "Hoists") with { Shipments = [new(lot.Number, versions[0])] };
        var ofOne = await plant.DoAsync(Inspector, chosen);

        await plant.DoAsync(Inspector, new JoinSpelling(PartnerKind.Customer, "Hoists", "Hoist works"));
        Assert.Equal(340, await DeliveredAsync(complaint));
        await plant.DoAsync(
            Approver,
            new CorrectShipment(versions[0], "typo") { Lot = lot.Number, Customer = "Dealer" }
        );
        Assert.Equal(240, await DeliveredAsync(complaint));
        await plant.DoAsync(Approver, new WithdrawShipment(versions[2], "never left") { Lot = lot.Number });
        await plant.DoAsync(Inspector, new ReturnComplainedSprings(complaint.Number, 5));
        await plant.DoAsync(Inspector, new CorrectComplaint(complaint.Number, "typo") { Description = "Bent." });

        Assert.Equal(200, await DeliveredAsync(complaint));
        Assert.Equal(100, await DeliveredAsync(ofOne));
    }

    [Fact]
    public async Task usual_deadlines_move_with_a_corrected_date_and_a_stated_one_stays()
    {
        var today = DateOnly.FromDateTime(plant.Clock.GetUtcNow().UtcDateTime);
        var lot = await lots.ShipAsync(await lots.ReleasedAsync(sales.Part), 100, "Cranes");
        var complaint = await plant.DoAsync(Inspector, Opening(lot, "Cranes") with { CloseBy = today.AddDays(30) });

        var earlier = new CorrectComplaint(complaint.Number, "The letter's date.") { ReceivedOn = today.AddDays(-10) };
        complaint = await plant.DoAsync(Inspector, earlier);

        Assert.Equal([-9, 4, 30], complaint.Deadlines.Select(one => one.DueOn.DayNumber - today.DayNumber));
    }

    private static OpenComplaint Opening(Lot lot, string customer) =>
        new("Broken.")
        {
            Customer = customer,
            Lot = lot.Number,
            Quantity = 30,
        };

    private Task<double?> DeliveredAsync(Complaint complaint) =>
        plant.ReadAsync(async session =>
        {
            var current = await session.LoadAsync<Complaint>(complaint.Id, Cancellation);
            return (await session.FileOfAsync(current, Cancellation)).Quantities.Delivered;
        });
}
