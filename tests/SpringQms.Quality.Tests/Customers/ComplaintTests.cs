using SpringQms.Quality.Complaints;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Overview;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Store;
using SpringQms.Quality.Tracing;
using static SpringQms.Quality.Tests.Customers.Sales;
using static SpringQms.Quality.Tests.ShippedLots;

namespace SpringQms.Quality.Tests.Customers;

[Collection(nameof(Sales))]
public class ComplaintTests(Sales sales)
{
    private const string Buyer = "Engine works";

    private readonly Plant plant = sales.Plant;
    private readonly ShippedLots lots = new(sales.Plant);

    [Fact]
    public async Task a_complaint_holds_its_lot_and_is_about_what_its_customer_received()
    {
        var lot = await lots.ShipAsync(await ShippedAsync(), 50, "Repair shop");
        (OpenComplaint Command, string Code)[] wrong =
        [
            (Opening(lot) with { Quantity = 401 }, "OUT_OF_RANGE"),
            (Opening(lot) with { Quantity = null }, "REQUIRED"),
            (Opening(lot) with { Customer = "A stranger" }, "NOT_FOUND"),
            (Opening(lot) with { Lot = "no such lot" }, "NOT_FOUND"),
            (Opening(lot) with { Supplier = "Mill" }, "REQUIRED"),
            (Opening(lot) with { Shipments = [new(lot.Number, 1)] }, "NOT_FOUND"),
            (Opening(lot) with { ReceivedOn = DateOnly.MaxValue }, "OUT_OF_RANGE"),
        ];
        foreach (var (command, code) in wrong)
        {
            Assert.Equal([code], await plant.RefusedAsync(Inspector, command));
        }

        var complaint = await plant.DoAsync(Inspector, Opening(lot));
        await plant.DoAsync(Inspector, new ReturnComplainedSprings(complaint.Number, 12));
        var ofOthers = new ReturnSprings(7, "why")
        {
            Lot = lot.Number,
            ShipmentVersion = lot.Shipments[1].Stamp.Version,
        };
        await plant.DoAsync(Inspector, ofOthers);
        lot = await plant.DoAsync(
            Inspector,
            ofOthers with
            {
                Quantity = 3,
                ShipmentVersion = lot.Shipments[0].Stamp.Version,
            }
        );

        Assert.Equal((LotStatus.Held, ShipmentStanding.InDoubt, 22), (lot.Status, lot.Standing, lot.Returned));
        Assert.Equal(new(400, 30, 15, IsWeight: false), (await FileAsync(complaint)).Quantities);
        Assert.Equal(
            [1, 14, 60],
            complaint.Deadlines.Select(one => one.DueOn.DayNumber - plant.Clock.Today().DayNumber)
        );
        var trace = await plant.ReadAsync(session =>
            new TraceQueries(session, Cancellation).OfAsync(RecordKind.Lot, lot.Number, null)
        );
        Assert.Equal(lot.Shipments[0].Stamp.Address, trace.Edges.Single(edge => edge.To == complaint.Id).From);
    }

    [Fact]
    public async Task the_trace_proposes_the_lots_of_the_same_wire_charge_and_machine_and_containment_holds_them()
    {
        var part = await plant.ApprovedAsync();
        await plant.RouteAsync(
            part.Number,
            new OperationDraft(OperationKind.Tempering, Short("F"), [new("celsius", 420, 400, 440)])
        );
        var (wire, charge, machine) = (Short("W"), Short("C"), Short("M"));
        var faulty = await MadeAsync(wire, charge, machine);
        await lots.ShipAsync(await lots.ReleaseAsync(await lots.InspectAsync(faulty)), 400);
        var ofWire = await ShippedAsync(wire);
        var ofCharge = await MadeAsync(Short("W"), charge, Short("M"));
        var ofMachine = await plant.DoAsync(
            Inspector,
            new OpenLot(sales.Part.Number, Short("L"), Short("W"), 100, machine)
        );
        await lots.OpenAsync(sales.Part);
        var complaint = await plant.DoAsync(Inspector, Opening(faulty));

        var proposed = (await ProposeAsync(complaint, days: 3)).Lots.Select(one =>
            (one.Lot.Number, one.Shares[0].Link)
        );
        Assert.Equal(
            [
                (ofWire.Number, SuspectLink.Wire),
                (ofCharge.Number, SuspectLink.Charge),
                (ofMachine.Number, SuspectLink.Machine),
            ],
            proposed
        );
        Assert.DoesNotContain((await ProposeAsync(complaint, days: 0)).Lots, one => one.Lot.Id == ofMachine.Id);

        complaint = await plant.DoAsync(
            Inspector,
            new ContainComplaint(complaint.Number, "Held.") { Lots = [ofWire.Number] }
        );
        ofWire = await plant.LoadAsync<Lot>(ofWire.Id);
        Assert.Equal((LotStatus.Held, ShipmentStanding.InDoubt), (ofWire.Status, ofWire.Standing));
        Assert.Equal(
            ["OUT_OF_ORDER"],
            await plant.RefusedAsync(Inspector, new ShipSprings(1, Buyer) { Lot = ofWire.Number })
        );
        Assert.Equal(2, (await ProposeAsync(complaint, days: 3)).Lots.Count);
        var file = await FileAsync(complaint);
        var alike = await plant.ReadAsync(session => session.LikePartsAsync(file, Cancellation));
        Assert.Equal((sales.Part.Number, PartLikeness.Contained), (alike[0].PartNumber, alike[0].Likeness));

        async Task<Lot> MadeAsync(string itsWire, string itsCharge, string itsMachine)
        {
            var lot = await plant.DoAsync(Inspector, new OpenLot(part.Number, Short("L"), itsWire, 1000, itsMachine));
            return await plant.DoAsync(
                Operator,
                new RecordOperation(10, [new("celsius", 420)], Charge: itsCharge) { Lot = lot.Number }
            );
        }
    }

    [Fact]
    public async Task a_complaint_is_resolved_only_when_every_step_has_its_evidence()
    {
        var lot = await ShippedAsync();
        var complaint = await plant.DoAsync(Inspector, Opening(lot));
        var number = complaint.Number;
        var close = new CloseComplaint(number, ComplaintOutcome.Resolved, "Done.");
        Assert.Equal(["FORBIDDEN"], await plant.RefusedAsync(Inspector, close));
        Assert.Equal(9, (await plant.RefusedAsync(Manager, close)).Length);

        await plant.DoAsync(Manager, new NameTeam(number, Manager.Name) { Members = [Technologist.Name] });
        await plant.DoAsync(Inspector, new ContainComplaint(number, "Sorted at the customer's."));
        await plant.DoAsync(
            Technologist,
            new RecordRootCause(number, CauseKind.Occurrence, CauseCategory.Tooling, "Worn.")
        );
        await plant.DoAsync(
            Technologist,
            new RecordRootCause(number, CauseKind.Escape, CauseCategory.Measurement, "Unchecked.")
        );
        await plant.DoAsync(Technologist, new ReviewLikeParts(number, "One.") { Affected = [sales.Part.Number] });
        await ActAsync(ActionAim.Occurrence, isEffective: true);
        await ActAsync(ActionAim.Escape, isEffective: true);
        await ActAsync(ActionAim.Escape, isEffective: false);
        await plant.DoAsync(Manager, new CloseNonconformance(complaint.Holds[0].Report, Decision.Reinspect, "Sort."));
        Assert.Equal(
            [
                $"The shipped springs of lot {lot.Number} await a decision.",
                "No action against the defect's escape from inspection has been shown to work.",
                "No action to prevent the defect on similar parts has been shown to work.",
            ],
            (await plant.TryAsync(Manager, close)).Faults.Select(fault => fault.Cause.En)
        );
        Assert.Contains("NOT_INSPECTED", await plant.RefusedAsync(Inspector, new ReleaseLot { Lot = lot.Number }));

        await plant.DoAsync(
            Manager,
            new JudgeShipments(ShipmentJudgement.NotifyCustomer, "Told.") { Lot = lot.Number }
        );
        await ActAsync(ActionAim.Prevention, isEffective: true);
        var withdraw = new WithdrawComplaintAction(number, 3, "It was another action's check.");
        Assert.Equal(["OWN_WORK"], await plant.RefusedAsync(Inspector, withdraw));
        await plant.DoAsync(Manager, withdraw);
        Assert.Equal(["OPEN_ACTION"], await plant.RefusedAsync(Manager, close));
        await plant.DoAsync(Manager, withdraw);
        await plant.DoAsync(Manager, withdraw);
        await plant.DoAsync(Manager, close);

        complaint = await plant.LoadAsync<Complaint>(complaint.Id);
        Assert.Equal((ComplaintStatus.Resolved, 3), (complaint.Status, complaint.Actions.Count));
        Assert.Equal(["OUT_OF_ORDER"], await plant.RefusedAsync(Inspector, new ContainComplaint(number, "Late.")));

        async Task ActAsync(ActionAim aim, bool isEffective)
        {
            var assign = new AssignComplaintAction(number, aim, "Mend.", Technologist.Name, plant.Clock.Today());
            var action = (await plant.DoAsync(Manager, assign)).Actions[^1].Assignment.Action;
            await plant.DoAsync(Technologist, new CompleteComplaintAction(number, action, "Mended."));
            await plant.DoAsync(Inspector, new VerifyComplaintAction(number, action, isEffective, "Seen."));
        }
    }

    [Fact]
    public async Task an_unjustified_complaint_frees_what_others_held_and_holds_it_again_when_reopened()
    {
        var (lot, ownHold) = (await ShippedAsync(), await lots.OpenAsync(sales.Part));
        var number = (await plant.DoAsync(Inspector, Opening(lot))).Number;
        var split = await lots.SplitAsync(lot, 100);
        await plant.DoAsync(Manager, new ContainComplaint(number, "Held.") { Lots = [ownHold.Number] });

        await plant.DoAsync(Manager, new CloseComplaint(number, ComplaintOutcome.Unjustified, "Not our springs."));
        Assert.Equal(
            [(LotStatus.Open, false), (LotStatus.Open, false), (LotStatus.Held, false)],
            await StatesAsync(lot, split, ownHold)
        );
        await lots.ReleaseAsync(lot);

        await plant.DoAsync(Manager, new ReopenComplaint(number, "They are ours."));
        Assert.Equal(
            [(LotStatus.Held, true), (LotStatus.Held, false), (LotStatus.Held, false)],
            await StatesAsync(lot, split, ownHold)
        );
    }

    [Fact]
    public async Task a_wrong_lot_is_corrected_and_only_a_second_person_frees_it()
    {
        var (wrong, right) = (await ShippedAsync(), await ShippedAsync());
        var ofPart = new OpenComplaint("Broken.")
        {
            Customer = Buyer,
            PartNumber = sales.Part.Number,
            Quantity = 30,
        };
        var complaint = await plant.DoAsync(Inspector, ofPart);
        Assert.Null((await FileAsync(complaint)).Quantities.Delivered);

        await plant.DoAsync(Inspector, new CorrectComplaint(complaint.Number, "The label.") { Lots = [wrong.Number] });
        await plant.DoAsync(Inspector, new CorrectComplaint(complaint.Number, "Misread.") { Lots = [right.Number] });
        Assert.Equal([(LotStatus.Held, true), (LotStatus.Held, true)], await StatesAsync(wrong, right));

        complaint = await plant.DoAsync(
            Manager,
            new CorrectComplaint(complaint.Number, "Their number.") { Reference = "THEIR-77" }
        );
        Assert.Equal([(LotStatus.Open, false), (LotStatus.Held, true)], await StatesAsync(wrong, right));
        Assert.Equal(right.Number, Assert.Single(complaint.Details.Shipments).Lot);
        var found = await plant.ReadAsync(session => session.FindAsync("their-77", Cancellation));
        Assert.Equal(complaint.Number, Assert.Single(found).Number);
    }

    [Fact]
    public async Task a_claim_counts_wire_by_weight_and_its_containment_stops_the_whole_heat()
    {
        var (mill, heat) = (Unique("Mill"), Short("H"));
        var (wire, ofHeat) = (await lots.WireAsync(heat, mill), await lots.WireAsync(heat, mill));
        var lot = await lots.OpenAsync(sales.Part, ofHeat);
        await plant.DoAsync(Inspector, new RegisterPartner(PartnerKind.Supplier, mill, new() { DaysToContain = 3 }));
        var opening = new OpenComplaint("Seams.")
        {
            Supplier = mill,
            WireLots = [wire],
            Weight = 80.5,
        };
        Assert.Equal(
            ["CONTRADICTION"],
            await plant.RefusedAsync(Inspector, opening with { Supplier = "Another mill" })
        );
        Assert.Equal(["OUT_OF_RANGE"], await plant.RefusedAsync(Inspector, opening with { Weight = double.NaN }));

        var claim = await plant.DoAsync(Inspector, opening);
        Assert.StartsWith("CLM-", claim.Number);
        Assert.Equal(plant.Clock.Today().AddDays(3), claim.Details.ContainBy);
        Assert.Equal(new(null, 80.5, 0, IsWeight: true), (await FileAsync(claim)).Quantities);
        Assert.Equal([wire, ofHeat], (await ProposeAsync(claim, days: 3)).WireLots.Select(one => one.Number));

        await plant.DoAsync(Inspector, new ContainComplaint(claim.Number, "Stopped.") { WireLots = [wire, ofHeat] });
        Assert.Equal([(LotStatus.Held, false)], await StatesAsync(lot));
        Assert.Contains(ComplaintClosingRule.Obstacles(await FileAsync(claim)), fault =>
            fault.Cause.En.Contains(ofHeat)
        );
    }

    [Fact]
    public async Task complaints_that_are_opened_together_get_numbers_without_gaps()
    {
        var opening = new OpenComplaint("Broken.")
        {
            Customer = Buyer,
            PartNumber = sales.Part.Number,
            Quantity = 1,
        };
        var opened = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => plant.DoAsync(Inspector, opening)));

        var first = opened.Min(complaint => complaint.Ordinal);
        Assert.Equal([0, 1, 2, 3], opened.Select(complaint => complaint.Ordinal - first).Order());
    }

    [Fact]
    public async Task a_reports_wrong_action_is_withdrawn_and_the_others_keep_their_numbers()
    {
        var lot = await lots.OpenAsync(sales.Part);
        var number = (await plant.DoAsync(Inspector, new RaiseNonconformance("Rust.", lot.Number))).Number;
        var assign = new AssignAction(number, "Oil.", Technologist.Name, plant.Clock.Today());
        await plant.DoAsync(Inspector, assign);
        await plant.DoAsync(Inspector, assign);
        Assert.Equal(["FORBIDDEN"], await plant.RefusedAsync(Technologist, new WithdrawAction(number, 1, "Not mine.")));

        await plant.DoAsync(Inspector, new WithdrawAction(number, 1, "Twice."));
        await plant.DoAsync(Technologist, new CompleteAction(number, 2, "Oiled."));
        await plant.DoAsync(Manager, new CloseNonconformance(number, Decision.Scrap, "why"));

        Assert.Equal(["OUT_OF_ORDER"], await plant.RefusedAsync(Manager, new WithdrawAction(number, 2, "Closed.")));
    }

    private static OpenComplaint Opening(Lot lot) =>
        new("Broken.")
        {
            Customer = Buyer.ToUpperInvariant(),
            Lot = lot.Number,
            Quantity = 30,
        };

    private async Task<Lot> ShippedAsync(string wire = null) =>
        await lots.ShipAsync(await lots.ReleasedAsync(sales.Part, wire), 400, Buyer);

    private Task<ComplaintFile> FileAsync(Complaint complaint) =>
        plant.ReadAsync(async session =>
            await session.FileOfAsync(await session.LoadAsync<Complaint>(complaint.Id, Cancellation), Cancellation)
        );

    private async Task<ContainmentProposal> ProposeAsync(Complaint complaint, int days)
    {
        var file = await FileAsync(complaint);
        return await plant.ReadAsync(session => new SuspectSearch(session, file, Cancellation).ProposeAsync(days));
    }

    private async Task<(LotStatus Status, bool IsInDoubt)[]> StatesAsync(params Lot[] some) =>
        [
            .. (await Task.WhenAll(some.Select(lot => plant.LoadAsync<Lot>(lot.Id)))).Select(lot =>
                (lot.Status, lot.IsInDoubt)
            ),
        ];
}
