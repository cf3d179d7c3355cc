using SpringQms.Quality.Complaints;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Partners;
using SpringQms.Quality.PeriodicTests;
using SpringQms.Quality.Review;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Tests;

public class ManagementReviewTests(Plant plant) : IClassFixture<Plant>
{
    private DateOnly Today => DateOnly.FromDateTime(plant.Clock.GetUtcNow().UtcDateTime);

    // A review counts the whole store, so one story tells how its figures come and go.
    [Fact]
    public async Task a_review_counts_what_stands_and_has_no_data_where_nothing_is_recorded()
    {
        var (today, lots) = (Today, new ShippedLots(plant));
        var empty = await ReviewAsync();
        Assert.Equal((null, null), (empty.AllCustomers.PartsPerMillion, empty.Quality.Total.FirstPassYield));
        Assert.All(empty.ResponseTimes, times => Assert.Equal((null, null), (times.ShareOnTime, times.MedianDays)));

        await plant.DoAsync(Approver, new RegisterPartner(PartnerKind.Customer, "Engine works"));
        await plant.DoAsync(Approver, new JoinSpelling(PartnerKind.Customer, "Engine works", "EW"));
        var lot = await lots.ShipAsync(await lots.ShipAsync(await lots.ReleasedAsync(), 300), 100, "ew");
        lot = await lots.ShipAsync(await lots.ShipAsync(lot, 60, "Pumps"), 7, "Pumps");
        await plant.DoAsync(
            Approver,
            new WithdrawShipment(lot.Shipments[3].Stamp.Version, "Twice.") { Lot = lot.Number }
        );
        await plant.DoAsync(
            Approver,
            new CorrectShipment(lot.Shipments[2].Stamp.Version, "A slip.") { Lot = lot.Number, Quantity = 100 }
        );
        Assert.Equal(
            (500, null),
            ((await ReviewAsync()).AllCustomers.Shipped, (await ReviewAsync()).AllCustomers.PartsPerMillion)
        );

        var part = lot.Opening.PartNumber;
        var late = await ComplainAsync("EW", part, springs: 2, daysAgo: 5);
        await plant.DoAsync(Inspector, new ContainComplaint(late, "Sorted."));
        await plant.DoAsync(
            Inspector,
            new ContainComplaint(await ComplainAsync("Engine works", part, 1, 0), "Sorted.")
        );
        await ComplainAsync("Valves", part, springs: 4, daysAgo: 20);
        await ComplainAsync("Engine works", part, springs: 80, daysAgo: 40);
        await CloseAsync(await ComplainAsync("Pumps", part, 50, 3), ComplaintOutcome.Unjustified);
        await CloseAsync(await ComplainAsync("Pumps", part, 70, 3), ComplaintOutcome.EnteredByMistake);
        var review = await ReviewAsync();

        Assert.Equal(
            [("Valves", 0, 4, null), ("Engine works", 400, 3, 7500), ("Pumps", 100, 0, 0)],
            review.Customers.Select(one =>
                (one.Customer, one.Tally.Shipped, one.Tally.ComplainedOf, one.Tally.PartsPerMillion)
            )
        );
        Assert.Equal((3, 14_000), (review.AllCustomers.Complaints, review.AllCustomers.PartsPerMillion));
        Assert.Equal(
            [
                new(
                    ComplaintStep.Containment,
                    OnTime: 1,
                    Late: 1,
                    Overdue: 1,
                    NotYetDue: 0,
                    MedianDays: 2.5,
                    LongestDays: 5
                ),
                new(ComplaintStep.Causes, OnTime: 0, Late: 0, Overdue: 1, NotYetDue: 2, null, null),
                new(ComplaintStep.Closure, OnTime: 1, Late: 0, Overdue: 0, NotYetDue: 3, MedianDays: 3, LongestDays: 3),
            ],
            review.ResponseTimes
        );
        Assert.Equal([1 / 3.0, 0, 1], review.ResponseTimes.Select(times => times.ShareOnTime));
        Assert.Equal(0, (await ReviewAsync(last: today.AddDays(-1))).AllCustomers.Shipped);

        await plant.DoAsync(Actor.Console, new CreateUser(Inspector.Name, [Role.Inspector], "correct horse battery"));
        var report = await plant.DoAsync(Inspector, new RaiseNonconformance("Rust.", PartNumber: part));
        await plant.DoAsync(
            Approver,
            new AssignAction(report.Number, "Dry the store.", Inspector.Name, today.AddDays(2))
        );
        await plant.DoAsync(
            Approver,
            new AssignComplaintAction(late, ActionAim.Escape, "Check.", Inspector.Name, today)
        );
        await plant.DoAsync(Technologist, new DefinePeriodicTest("Life", new(default, new(part), EveryMonths: 12)));
        var later = await ReviewAsync(daysLater: 2);

        Assert.Equal((2, 1), (later.OpenActions, later.RequiredTests));
        Assert.Equal(
            [(late, true, 2)],
            later.OverdueActions.Select(one => (one.Number, one.IsOfComplaint, one.DaysOverdue))
        );
        Assert.Equal(
            [report.Number],
            (await ReviewAsync(daysLater: 3)).OverdueActions.Skip(1).Select(one => one.Number)
        );
        Assert.Equal("Life", Assert.Single(later.OverdueTests).Test.Name);
    }

    private async Task<string> ComplainAsync(string customer, string part, int springs, int daysAgo)
    {
        var opening = new OpenComplaint("Rust.")
        {
            Customer = customer,
            PartNumber = part,
            Quantity = springs,
            ReceivedOn = Today.AddDays(-daysAgo),
        };
        return (await plant.DoAsync(Inspector, opening)).Number;
    }

    private Task<Complaint> CloseAsync(string number, ComplaintOutcome outcome) =>
        plant.DoAsync(Approver, new CloseComplaint(number, outcome, "Why."));

    private async Task<ManagementReview> ReviewAsync(DateOnly? last = null, int daysLater = 0)
    {
        var now = plant.Clock.GetUtcNow().AddDays(daysLater);
        var review = await plant.ReadAsync(session =>
            session.ManagementReviewAsync(Today.AddDays(-30), last ?? Today, now, Cancellation)
        );
        return review.OrThrow();
    }
}
