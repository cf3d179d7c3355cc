using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Tests;

/// <summary>Lots of 100, on a route of a furnace (10) and a press (20).</summary>
public class OperationTests(Plant plant) : IClassFixture<Plant>
{
    private const string Missing = "OPERATION_MISSING";

    [Fact]
    public async Task a_lot_is_released_only_when_every_spring_has_had_every_operation()
    {
        var lot = await OpenAsync();
        await HeatAsync(lot, 400, quantity: 60);
        await PressAsync(lot);
        await InspectAsync(lot);

        Assert.Equal(
            [Missing, "NOT_INSPECTED"],
            await plant.RefusedAsync(Inspector, new ReleaseLot { Lot = lot.Number })
        );
        await HeatAsync(lot, 440, quantity: 40);
        await InspectAsync(await PressAsync(lot));
        Assert.Equal(LotStatus.Released, (await plant.DoAsync(Inspector, new ReleaseLot { Lot = lot.Number })).Status);
    }

    [Fact]
    public async Task a_value_outside_its_limits_holds_the_lot_and_scrapping_a_few_does_not_clear_the_rest()
    {
        var lot = await HeatAsync(await OpenAsync(), 440.1);
        var report = await plant.ReportAsync(lot.Reports[0]);
        await PressAsync(lot);

        await plant.DoAsync(Inspector, new DisposeSprings(report.Number, [new(Decision.Scrap, 3)], Quantity: 3));
        await plant.DoAsync(Approver, new CloseNonconformance(report.Number, null, "why"));

        Assert.Equal(
            (LotStatus.Held, ReportOrigin.Operation, "operator"),
            (lot.Status, report.Origin, report.RaisedBy)
        );
        Assert.Equal((440.1, 440), (report.Findings[0].Actual, report.Findings[0].Upper));
        Assert.Equal([97, 0], await RemainingAsync(lot));
    }

    [Theory]
    [InlineData(Decision.Scrap, 0, false)]
    [InlineData(Decision.UseAsIs, 0, true)]
    [InlineData(Decision.RecordingError, 40, true)]
    [InlineData(Decision.Rework, 40, true)]
    public async Task one_bad_charge_concerns_its_own_springs(Decision decision, int remaining, bool isMeasuredAgain)
    {
        var lot = await InspectAsync(await PressAsync(await HeatAsync(await OpenAsync(), 420, quantity: 60)));
        lot = await HeatAsync(lot, 500, quantity: 40);

        await plant.DoAsync(Approver, new CloseNonconformance(lot.Reports[0], decision, "why"));

        Assert.Equal(remaining, (await RemainingAsync(lot))[0]);
        Assert.Equal(isMeasuredAgain, (await plant.EvidenceAsync(lot)).Unmeasured.Contains("force2"));
    }

    [Fact]
    public async Task a_failed_repeat_undoes_a_passed_record_and_the_release_even_if_it_is_withdrawn()
    {
        var lot = await InspectAsync(await PressAsync(await HeatAsync(await OpenAsync(), 420)));
        await plant.DoAsync(Inspector, new ReleaseLot { Lot = lot.Number });

        lot = await HeatAsync(lot, 600, quantity: 30);
        await plant.DoAsync(
            Operator,
            new WithdrawOperation(lot.Operations[^1].Stamp.Version, "why") { Lot = lot.Number }
        );

        Assert.Equal(LotStatus.Held, lot.Status);
        Assert.Equal([30, 30], await RemainingAsync(lot));
        await plant.DoAsync(Approver, new CloseNonconformance(lot.Reports[0], Decision.RecordingError, "why"));
        Assert.Equal([0, 0], await RemainingAsync(lot));
    }

    [Fact]
    public async Task an_operation_that_is_passed_over_raises_one_report_which_only_a_second_person_may_concede()
    {
        var both = new Actor("both", "Both", [Role.Operator, Role.Approver]);
        var lot = await OpenAsync();
        await plant.DoAsync(both, new RecordOperation(20, Quantity: 50) { Lot = lot.Number });
        lot = await InspectAsync(await PressAsync(lot));
        var concession = new CloseNonconformance(Assert.Single(lot.Reports), Decision.UseAsIs, "why");

        Assert.Equal("010 Tempering: left out", (await plant.ReportAsync(lot.Reports[0])).Findings[0].Note.En);
        Assert.Equal(["OWN_WORK"], await plant.RefusedAsync(both, concession));
        await plant.DoAsync(Approver, concession);
        Assert.Equal([lot.Reports[0], null], (await plant.EvidenceAsync(lot)).Operations.Select(one => one.Concession));
        Assert.Equal(LotStatus.Released, (await plant.DoAsync(Inspector, new ReleaseLot { Lot = lot.Number })).Status);
    }

    [Fact]
    public async Task a_concession_on_one_operation_or_on_anything_else_covers_no_other()
    {
        var lot = await OpenAsync();
        var dent = await plant.DoAsync(Inspector, new RaiseNonconformance("A dent.", lot.Number));
        await plant.DoAsync(Approver, new CloseNonconformance(dent.Number, Decision.UseAsIs, "why"));
        lot = await plant.DoAsync(Operator, new SkipOperation(20, "The press is broken.") { Lot = lot.Number });
        await plant.DoAsync(Approver, new CloseNonconformance(lot.Reports[^1], Decision.UseAsIs, "why"));

        Assert.Equal([100, 0], await RemainingAsync(lot));
    }

    [Fact]
    public async Task a_record_that_lacks_something_is_refused()
    {
        var lot = await OpenAsync();
        var good = new RecordOperation(10, [new("celsius", 420)], Charge: "C") { Lot = lot.Number };

        Assert.Equal(
            ["REQUIRED", "REQUIRED"],
            await plant.RefusedAsync(Operator, good with { Values = null, Charge = null })
        );
        Assert.Equal(
            ["UNKNOWN_FIELD", "OUT_OF_RANGE"],
            await plant.RefusedAsync(Operator, good with { Values = [new("celsius", double.NaN), new("minutes", 1)] })
        );
        Assert.Equal(
            ["OUT_OF_RANGE", "OUT_OF_RANGE"],
            await plant.RefusedAsync(Operator, good with { Quantity = 101, DoneAt = DateTimeOffset.UtcNow.AddDays(1) })
        );
        Assert.Equal(["UNKNOWN_FIELD"], await plant.RefusedAsync(Operator, good with { Operation = 30 }));
        Assert.Equal(
            ["OUT_OF_ORDER"],
            await plant.RefusedAsync(Operator, good with { Lot = (await plant.LotAsync()).Number })
        );
        Assert.Equal(["FORBIDDEN"], await plant.RefusedAsync(Approver, good));
        Assert.Equal(["FORBIDDEN"], await plant.RefusedAsync(Operator, new ReleaseLot { Lot = lot.Number }));
    }

    [Fact]
    public async Task recall_from_a_charge_follows_a_correction_and_ends_at_the_customer()
    {
        var (wrong, right) = (Unique("C"), Unique("С"));
        var lot = await HeatAsync(await OpenAsync(), 420, charge: wrong);
        await plant.DoAsync(Operator, new WithdrawOperation(lot.Updated.Version, "why") { Lot = lot.Number });
        Assert.Equal([100, 100], await RemainingAsync(lot));
        var record = (await HeatAsync(lot, 420, charge: right)).Updated.Version;
        await InspectAsync(await PressAsync(lot));
        await plant.DoAsync(Inspector, new ReleaseLot { Lot = lot.Number });
        await plant.DoAsync(Inspector, new ShipSprings(70, "Buyer") { Lot = lot.Number });

        var found = await plant.ReadAsync(session =>
            session.LotsShippedAsync(Touch.KeyOfCharge(right.ToLowerInvariant()), new(10), Cancellation)
        );
        var none = await plant.ReadAsync(session =>
            session.LotsTouchedAsync(Touch.KeyOfCharge(wrong), new(10), Cancellation)
        );

        Assert.Equal([("Buyer", 70)], Assert.Single(found.Items).Shipments.Select(one => (one.Customer, one.Quantity)));
        Assert.Empty(none.Items);
        Assert.True(
            (await plant.DoAsync(Approver, new WithdrawOperation(record, "why") { Lot = lot.Number })).IsInDoubt
        );
    }

    private async Task<Lot> OpenAsync()
    {
        var part = await plant.ApprovedAsync();
        await plant.RouteAsync(part.Number);
        return await plant.LotAsync(part);
    }

    private Task<Lot> InspectAsync(Lot lot) => plant.InspectAsync(lot, LotTests.Complete);

    private Task<Lot> HeatAsync(Lot lot, double celsius, int? quantity = null, string charge = null) =>
        plant.DoAsync(
            Operator,
            new RecordOperation(10, [new("celsius", celsius)], Charge: charge ?? Unique("C"), Quantity: quantity)
            {
                Lot = lot.Number,
            }
        );

    private Task<Lot> PressAsync(Lot lot) => plant.DoAsync(Operator, new RecordOperation(20) { Lot = lot.Number });

    private async Task<List<int>> RemainingAsync(Lot lot) =>
        [.. (await plant.EvidenceAsync(lot)).Operations.Select(one => one.Remaining)];
}
