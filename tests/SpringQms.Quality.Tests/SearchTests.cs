using SpringQms.Calculations.Units;
using SpringQms.Quality.Families;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Overview;
using SpringQms.Quality.Partners;
using SpringQms.Quality.PeriodicTests;
using SpringQms.Quality.Store;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Tests;

public class SearchTests(Plant plant) : IClassFixture<Plant>
{
    [Fact]
    public async Task letter_case_counts_in_no_heat_order_delivery_note_or_customer()
    {
        var lots = new ShippedLots(plant);
        var wire = await lots.WireAsync("Пл-17b", "Mill");
        var lot = await lots.ReleasedAsync(wire: wire, customer: "ПАО «Ярославский Двигатель»");
        await lots.ShipAsync(lot, 10, "Gearbox, Ltd", note: "ТН 15/ж");
        await plant.DoAsync(Approver, new RegisterPartner(PartnerKind.Customer, "Gearbox Ltd", new()));

        Assert.Equal([$"WireLot {wire}"], await FindAsync("пЛ–17B"));
        foreach (var typed in new[] { "тн 15/Ж", "TH 15/ж", "order-1" })
        {
            Assert.Equal([$"Lot {lot.Number}"], await FindAsync(typed));
        }

        foreach (var typed in new[] { "ярославский", "пао \"ярославский двигатель\"" })
        {
            Assert.Equal([$"Lot {lot.Number}", $"Customer {lot.Customer}"], await FindAsync(typed));
        }

        var ofCustomer = await plant.ReadAsync(session => session.FindAsync("GEARBOX", Cancellation));
        Assert.Equal(
            [(RecordKind.Lot, "Gearbox, Ltd"), (RecordKind.Customer, null)],
            ofCustomer.Select(found => (found.Kind, found.FoundBy))
        );
        Assert.Empty(await FindAsync("«»"));
    }

    [Fact]
    public async Task a_family_and_a_periodic_test_are_found_by_a_piece_of_their_names()
    {
        var part = await plant.ApprovedAsync();
        await plant.DoAsync(Technologist, new JoinFamily("Группа-7", [part.Number]));
        var details = new TestDetails(default, new() { PartNumber = part.Number }, EveryMonths: 12);
        await plant.DoAsync(Technologist, new DefinePeriodicTest("Ресурс группы", details));

        Assert.Equal(["Family Группа-7", "PeriodicTest Ресурс группы"], await FindAsync("групп"));
    }

    [Theory]
    [InlineData(RecordKind.Gauge)]
    [InlineData(RecordKind.Part)]
    public async Task a_kind_is_counted_and_paged_through_with_the_exact_number_first(RecordKind kind)
    {
        string[] numbers = ["A-ZQ7", "B-ZQ7", "ZQ7", "ZQ7-1", "ZQ7-10"];
        foreach (var number in numbers)
        {
            await (
                kind == RecordKind.Gauge
                    ? plant.DoAsync(Inspector, new RegisterGauge(number, "Calliper"))
                    : (Task)plant.DoAsync(Technologist, new Parts.SubmitPart(Valve with { PartNumber = number }))
            );
        }

        foreach (var size in new[] { 1, 2 })
        {
            List<string> listed = [];
            Page<FoundRecord> page;
            do
            {
                var slice = new Slice(size, listed.LastOrDefault(), WithTotal: true);
                page = await plant.ReadAsync(session => session.FindAsync("zq7", kind, slice, Cancellation));
                listed.AddRange(page.Items.Select(found => found.Number));
                Assert.Equal(5, page.Total);
            } while (page.HasMore && listed.Count < 10);

            Assert.Equal(["ZQ7", "A-ZQ7", "B-ZQ7", "ZQ7-1", "ZQ7-10"], listed);
        }
    }

    [Fact]
    public async Task a_search_finds_a_piece_of_a_number_in_either_alphabet_and_a_whole_order_or_heat()
    {
        var part = await plant.ApprovedAsync(Valve with { PartNumber = "КА-7710" });
        await plant.DoAsync(Inspector, new RegisterWireLot("W-5", new("П-99", 4.5, 160, UnitSystem.Kgf)));
        await plant.DoAsync(Inspector, new OpenLot(part.Number, "KA-771", "W-5", 10) { Order = "З/15" });

        Assert.Equal(["Lot KA-771", $"Part {part.Number}"], await FindAsync(" ka-771"));
        Assert.Equal(["Lot KA-771"], await FindAsync("З/15"));
        Assert.Equal(["WireLot W-5"], await FindAsync("П-99"));
        foreach (var nothing in new[] { "", "%", "_", "\0", "'?", "lot/" })
        {
            Assert.Empty(await FindAsync(nothing));
        }
    }

    private async Task<IEnumerable<string>> FindAsync(string text) =>
        (await plant.ReadAsync(session => session.FindAsync(text, Cancellation))).Select(one =>
            $"{one.Kind} {one.Number}"
        );
}
