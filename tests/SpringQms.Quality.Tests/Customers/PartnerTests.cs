using SpringQms.Calculations.Process;
using SpringQms.Quality.Dealings;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Overview;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Store;
using SpringQms.Quality.Submissions;
using SpringQms.Quality.WireLots;
using static SpringQms.Quality.Partners.PartnerKind;
using static SpringQms.Quality.Tests.ShippedLots;

namespace SpringQms.Quality.Tests.Customers;

[Collection(nameof(Sales))]
public class PartnerTests(Sales sales)
{
    private readonly Plant plant = sales.Plant;
    private readonly ShippedLots lots = new(sales.Plant);

    [Theory]
    [InlineData("ООО «Ромашка»", "ооо \"РОМАШКА\"", true)]
    [InlineData("Acme Co., Ltd.", "ACME  CO LTD", true)]
    [InlineData("КАМАЗ", "KAMAЗ", true)]
    [InlineData("ООО «Ромашка»", "Ромашка", false)]
    [InlineData("Works 1", "Works 11", false)]
    public void names_are_one_if_they_differ_only_in_case_spaces_and_punctuation(
        string name,
        string other,
        bool areOne
    ) => Assert.Equal(areOne, Partner.KeyOf(name) == Partner.KeyOf(other));

    [Fact]
    public async Task free_text_follows_a_joined_spelling_and_leaves_with_it_while_no_event_changes()
    {
        var (name, spelling) = (Unique("Engine works"), Unique("EW"));
        var lot = await lots.ShipAsync(await lots.ReleasedAsync(sales.Part), 100, name.ToUpperInvariant());
        lot = await lots.ShipAsync(lot, 200, spelling);
        Assert.Equal([100], await ShippedToAsync(name));
        Assert.Contains(spelling, await UnregisteredAsync());
        var found = await plant.ReadAsync(session => session.FindAsync(spelling[^12..], Cancellation));
        Assert.Contains(found, record => record.Kind == RecordKind.Customer && record.Number == spelling);

        await plant.DoAsync(Inspector, new RegisterPartner(Customer, name));
        await plant.DoAsync(Inspector, new JoinSpelling(Customer, name, spelling));
        Assert.Equal([200, 100], await ShippedToAsync(name));
        Assert.DoesNotContain(spelling, await UnregisteredAsync());
        var parts = await OfCustomerAsync(spelling, customer => customer.PartsAsync(new(10)));
        Assert.Equal([(sales.Part.Number, 1)], parts.Items.Select(part => (part.PartNumber, part.Lots)));
        Assert.Equal(
            1,
            (await OfCustomerAsync(name, customer => customer.LotsInStockAsync(new(0, WithTotal: true)))).Total
        );

        await plant.DoAsync(Inspector, new UnjoinSpelling(Customer, name, spelling, "Another firm."));
        Assert.Equal([100], await ShippedToAsync(name));
        Assert.Equal([200], await ShippedToAsync(spelling));
        Assert.Equal(lot.Updated, (await plant.LoadAsync<Lot>(lot.Id)).Updated);
    }

    [Fact]
    public async Task a_customers_shipments_are_listed_once_each_as_corrected()
    {
        var (name, typo) = (Unique("Right"), Unique("Typo"));
        var lot = await lots.ReleasedAsync(sales.Part);
        foreach (var (springs, customer) in new[] { (1, name), (2, typo), (3, name), (4, name) })
        {
            lot = await lots.ShipAsync(lot, springs, customer);
        }

        var versions = lot.Shipments.Select(shipment => shipment.Stamp.Version).ToList();
        await plant.DoAsync(Inspector, new CorrectShipment(versions[0], "why") { Lot = lot.Number, Quantity = 10 });
        await plant.DoAsync(Inspector, new CorrectShipment(versions[1], "why") { Lot = lot.Number, Customer = name });
        await plant.DoAsync(Inspector, new WithdrawShipment(versions[3], "why") { Lot = lot.Number });

        Assert.Equal([2, 3, 10], await ShippedToAsync(name));
        Assert.Empty(await ShippedToAsync(typo));
        Assert.DoesNotContain(typo, await UnregisteredAsync());
    }

    [Fact]
    public async Task a_name_and_an_erp_id_belong_to_one_record_until_that_is_withdrawn()
    {
        var (first, second, id) = (Unique("First"), Unique("Second"), Unique("id"));
        await plant.DoAsync(Inspector, new RegisterPartner(Customer, first, new() { ErpId = id }));
        await plant.DoAsync(Inspector, new RegisterPartner(Customer, second));
        await plant.DoAsync(Inspector, new RegisterPartner(Supplier, first, new() { ErpId = id }));

        Command<Partner>[] clashes =
        [
            new RegisterPartner(Customer, $"«{first}»"),
            new RegisterPartner(Customer, Unique("Third"), new() { ErpId = id.ToUpperInvariant() }),
            new JoinSpelling(Customer, second, first),
            new AmendPartner(Customer, second, "why") { NewName = first },
        ];
        foreach (var clash in clashes)
        {
            Assert.Equal(["ALREADY_EXISTS"], await plant.RefusedAsync(Inspector, clash));
        }

        await plant.DoAsync(Inspector, new WithdrawPartner(Customer, first, "Twice."));
        var renamed = await plant.DoAsync(Inspector, new AmendPartner(Customer, second, "why") { NewName = first });
        Assert.Equal((first, second), (renamed.Name, Assert.Single(renamed.Spellings)));
        Assert.Equal(
            ["NOT_FOUND"],
            await plant.RefusedAsync(Inspector, new UnjoinSpelling(Customer, first, second, "why"))
        );
    }

    [Fact]
    public async Task a_suppliers_rating_and_lots_follow_its_spellings()
    {
        var (name, spelling) = (Unique("Mill"), Unique("Мельница"));
        await ReceiveAsync(name, 100);
        await lots.OpenAsync(sales.Part, await ReceiveAsync(spelling, 250));
        await plant.DoAsync(Inspector, new RegisterPartner(Supplier, name));
        await plant.DoAsync(Inspector, new JoinSpelling(Supplier, name, spelling));

        var now = plant.Clock.GetUtcNow();
        var overview = await plant.ReadAsync(session =>
            new OverviewQueries(session, now.AddDays(-2), now.AddDays(2), Cancellation).ReadAsync(now)
        );
        var ofSupplier = await plant.ReadAsync(session =>
            session.LotsAsync(new() { Supplier = name }, new(10), Cancellation)
        );

        Assert.Equal(new(2, 350), overview.SupplierRatings.Single(one => one.Supplier == name).Received);
        Assert.DoesNotContain(overview.SupplierRatings, one => one.Supplier == spelling);
        Assert.Contains(overview.Suppliers, one => one.Supplier == name);
        Assert.Single(ofSupplier.Items);
    }

    [Fact]
    public async Task a_customers_own_number_is_on_their_papers_and_on_nobody_elses()
    {
        var name = Short("B");
        await plant.DoAsync(Inspector, new RegisterPartner(Customer, name));
        await plant.DoAsync(Technologist, new NumberCustomerPart(name, sales.Part.Number, "THEIRS-17"));
        var lot = await lots.ShipAsync(await lots.ReleasedAsync(sales.Part), 100, name.ToLowerInvariant());
        lot = await lots.ShipAsync(lot, 100, "Someone else");

        foreach (var (shipment, isTheirs) in new[] { (lot.Shipments[0], true), (lot.Shipments[1], false) })
        {
            var certificate = await sales.PrintAsync(papers => papers.CertificateAsync(lot, shipment));
            var label = await sales.PrintAsync(papers => papers.LabelAsync(lot, shipment, null, "https://qms.example"));
            Assert.All([certificate, label], paper =>
                Assert.Equal(isTheirs, Sales.TextOf(paper).Contains("THEIRS-17"))
            );
        }
    }

    [Fact]
    public async Task the_warrant_is_filled_from_the_submission_and_the_answer_that_stands()
    {
        var (name, today) = (Short("B"), plant.Clock.Today());
        await plant.DoAsync(Inspector, new RegisterPartner(Customer, name, new() { SupplierCode = "CODE-41" }));
        var lot = await lots.ReleasedAsync(sales.Part, customer: name);
        var bare = new SubmissionDetails(SubmissionKind.Ppap, today);
        Assert.Equal(
            ["OUT_OF_RANGE", "REQUIRED"],
            await plant.RefusedAsync(Technologist, new RecordSubmission(lot.Number, bare))
        );

        var details = bare with { Level = 2, Reasons = [SubmissionReason.Initial] };
        var number = (await plant.DoAsync(Technologist, new RecordSubmission(lot.Number, details))).Number;
        await plant.DoAsync(Technologist, new CorrectSubmission(number, details with { Level = 3 }, "A slip."));
        var interim = new AnswerSubmission(number, CustomerVerdict.InterimApproval, today) { Reference = "TRACK-9" };
        Assert.Equal(["OUT_OF_RANGE"], await plant.RefusedAsync(Technologist, interim));
        await plant.DoAsync(Technologist, interim with { Until = today.AddDays(30) });
        var wrong = await plant.DoAsync(Technologist, new AnswerSubmission(number, CustomerVerdict.Rejected, today));
        var submission = await plant.DoAsync(
            Technologist,
            new WithdrawSubmissionEntry(number, wrong.Updated.Version, "why")
        );

        var warrant = Sales.TextOf(await sales.PrintAsync(papers => papers.WarrantAsync(submission)));
        string[] filled =
        [
            "☒ first submission",
            "☐ engineering change",
            "☒ 3:",
            "☐ 2:",
            "CODE-41",
            "TRACK-9",
            "Interim approval",
        ];
        Assert.All(filled, words => Assert.Contains(words, warrant));
        Assert.DoesNotContain("Rejected", warrant);
    }

    private async Task<string> ReceiveAsync(string supplier, double weight)
    {
        var receipt = new WireReceipt("Spring wire", "4.5 ±0.04", weight, plant.Clock.Today());
        return (await plant.DoAsync(Inspector, new ReceiveWire(Unique("W"), supplier, receipt))).Number;
    }

    private Task<IReadOnlyList<string>> UnregisteredAsync() =>
        plant.ReadAsync(async session =>
            await session.UnregisteredAsync(await session.CustomersAsync(Cancellation), Cancellation)
        );

    private Task<T> OfCustomerAsync<T>(string name, Func<CustomerDealings, Task<T>> read) =>
        plant.ReadAsync(async session =>
            await read(
                await CustomerDealings.OfAsync(session, await session.CustomersAsync(Cancellation), name, Cancellation)
            )
        );

    /// <summary>The quantities of a customer's shipments, read one to a page.</summary>
    private Task<List<int>> ShippedToAsync(string name) => OfCustomerAsync(name, async customer =>
        {
            List<ShipmentToCustomer> all = [];
            Page<ShipmentToCustomer> page;
            do
            {
                page = await customer.ShipmentsAsync(new(1, all.LastOrDefault()?.Cursor));
                all.AddRange(page.Items);
            } while (page.HasMore);
            return all.ConvertAll(one => one.Shipment.Quantity);
        });
}
