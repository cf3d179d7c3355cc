using System.Text;
using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Results;
using SpringQms.Documents.Papers;
using SpringQms.Quality.Adopting;
using SpringQms.Quality.Attachments;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Importing;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;
using SpringQms.Quality.Users;
using UglyToad.PdfPig;

namespace SpringQms.Quality.Tests;

/// <summary>Cards that rest on something other than a passed calculation and a new trial.</summary>
public class AdoptionTests(Plant plant) : IClassFixture<Plant>
{
    /// <summary>The valve spring, with an allowable stress far below its working stress.</summary>
    private static Drawing Unfit => Valve with { Material = Valve.Material with { AllowableStress = "30" } };

    [Fact]
    public async Task an_adopted_part_is_made_and_shipped_on_a_card_that_claims_no_trial()
    {
        var part = await plant.SubmitAsync();
        var known = new KnownSettings
        {
            Machine = "Coiler 2",
            MandrelDiameter = "26,4",
            Celsius = "420±10",
        };
        await plant.DoAsync(Technologist, new RecordKnownSettings([new(part.Number, known)]));
        var scan = new ApprovalScan("act.pdf", Encoding.ASCII.GetBytes("%PDF-act"));

        await plant.DoAsync(Approver, Adopt(part) with { Scan = scan });

        var card = await CardAsync(part, 1);
        var route = RouteProposal.For(RouteBasis.Of(card.Content));
        var temperature = route.Single(one => one.Kind == OperationKind.Tempering).Settings[0];
        var attached = (await plant.LoadAsync<AttachmentList>(AttachmentList.IdOf(part.Id))).Items.Single().Attached;
        Assert.Equal(PartStatus.Approved, (await plant.LoadAsync<Part>(part.Id)).Status);
        Assert.Null(card.Content.ProvingTrial);
        Assert.Equal(("Coiler 2", 26.4), (route[0].Equipment, route[0].Settings[0].Nominal));
        Assert.Equal(new("celsius", 420, 410, 430, SettingOrigin.Practice), temperature);
        Assert.Equal(scan.Content, await plant.ReadAsync(session => session.ContentAsync(attached.File, Cancellation)));
        Assert.Equal(attached.File, card.Content.Adoption.Scan);
        Assert.Contains("isbasedontheearlierapproval\"Act7\",andnotonatrial", await PrintedAsync(card));
        Assert.DoesNotContain("Recordedthetrial", await PrintedAsync(card));
        Assert.False(Replay.Of(card.Content).Differs);
        Assert.Equal(LotStatus.Released, (await new ShippedLots(plant).ReleasedAsync(part)).Status);
    }

    [Fact]
    public async Task similar_trials_advise_an_adopted_parts_route_and_are_compared_with_the_proven_mandrels()
    {
        var material = Valve.Material with { Designation = Unique("Сталь"), ElasticModulus = 21000 };
        var drawing = Valve with { Material = material };
        var (first, second) = (await plant.ApprovedAsync(drawing), await plant.SubmitAsync(drawing));
        await plant.TrialAsync(second);
        var (known, unknown) = (await plant.SubmitAsync(drawing), await plant.SubmitAsync(drawing));
        await plant.DoAsync(Technologist, new RecordKnownSettings([new(known.Number, new() { MandrelDiameter = 26 })]));
        await plant.DoAsync(Approver, Adopt(known, unknown));

        var route = await plant.DoAsync(Technologist, new DraftRoute(unknown.Number));
        var accuracy = await plant.ReadAsync(session => session.MandrelAccuracyAsync(Cancellation));

        // Both trials gave a mean diameter of 34 on a mandrel of 26.4, and the target is 34.1: 30.9·34.1/34 − 4.5.
        var advised = route.Pending.Draft.Operations[0].Settings[0];
        Assert.Equal((26.49, SettingOrigin.SimilarTrials), (advised.Nominal, advised.Origin));
        Assert.Equal([26.43, 26.41], AdviceFor(first).Select(one => one.Diameter));
        Assert.Equal([26.49, 26.43, 26.41], AdviceFor(second).Select(one => one.Diameter));
        Assert.Equal([1.88, 1.65, 1.58], AdviceFor(known).Select(one => Math.Round(one.ErrorPercent, 2)));
        var ofThese = new MandrelAccuracy([
            .. accuracy.Mandrels.Where(one => one.Material == first.Verification.Material),
        ]);
        var (grounds, count, _, mean, largest) = ofThese.Summary[0];
        Assert.Equal(
            (MandrelGrounds.SimilarTrials, 2, 1.11, 1.88),
            (grounds, count, Math.Round(mean, 2), Math.Round(largest, 2))
        );

        IEnumerable<ComparedAdvice> AdviceFor(Part part) =>
            accuracy.Mandrels.Single(one => one.PartNumber == part.Number).Advice;
    }

    [Fact]
    public async Task an_unfit_part_needs_its_own_reason_which_closes_its_report_and_stands_on_its_card()
    {
        var (fit, unfit) = (await plant.SubmitAsync(), await plant.SubmitAsync(Unfit));

        Assert.Equal(["REQUIRED"], await plant.RefusedAsync(Approver, Adopt(fit, unfit)));
        await plant.DoAsync(Approver, Adopt(fit, unfit) with { OwnReasons = [new(unfit.Number, "Never failed.")] });

        var card = await CardAsync(unfit, 1);
        var report = await plant.ReportAsync(Assert.Single(unfit.OpenReports));
        var ranked = (await plant.ReadAsync(session => session.AdoptionsAsync(Cancellation))).Select(one => one.Id);
        Assert.Equal((Conclusion.Unfit, RiskLevel.FailedCheck), (card.Conclusion, card.Content.Adoption.Risk.Level));
        Assert.Equal((Decision.UseAsIs, "Never failed."), (report.Closure.Decision, report.Closure.Reason));
        Assert.Empty((await plant.LoadAsync<Part>(unfit.Id)).OpenReports);
        Assert.Contains("adoptedallthesame:Neverfailed.", await PrintedAsync(card));
        Assert.Equal([unfit.Id, fit.Id], ranked.Where(id => id == fit.Id || id == unfit.Id));
    }

    [Fact]
    public async Task a_part_in_production_raises_no_report_and_if_named_alone_takes_the_reason_as_its_own()
    {
        var part = await plant.StepAsync(Technologist, new SubmitPart(Unfit.Renumbered()) { InProduction = true });
        Assert.Equal((PartStatus.Nonconforming, 0), (part.Status, part.Reports.Count));

        await plant.DoAsync(Approver, Adopt(part));

        Assert.Equal("Made for years.", (await CardAsync(part, 1)).Content.Adoption.OwnReason);
    }

    [Fact]
    public async Task no_part_is_adopted_against_other_evidence_or_by_its_submitter()
    {
        var both = new Actor("both", "Both", [Role.Technologist, Role.Approver]);
        var own = await plant.SubmitAsync(by: both);
        var failed = await plant.TrialAsync(await plant.SubmitAsync(), ValveLoaded.With(Read("force2", 30, 30)));
        var reported = await plant.SubmitAsync();
        await plant.DoAsync(Inspector, new RaiseNonconformance("Cracks.", PartNumber: reported.Number));

        Assert.Equal(["OWN_WORK"], await plant.RefusedAsync(both, Adopt(own)));
        Assert.Equal(["FORBIDDEN"], await plant.RefusedAsync(Technologist, Adopt(own)));
        Assert.Equal(
            ["STALE_VERSION"],
            await plant.RefusedAsync(Approver, Adopt(own) with { SeenAt = own.Submitted.At.AddSeconds(-1) })
        );
        Assert.Equal(
            ["OUT_OF_ORDER", "OPEN_NONCONFORMANCE"],
            await plant.RefusedAsync(Approver, Adopt(own, failed, reported))
        );
    }

    [Fact]
    public async Task a_fault_in_the_last_part_stores_nothing_and_an_interrupted_adoption_is_finished_by_repeating_it()
    {
        Drawing[] drawings = [.. Enumerable.Range(0, PartBatch.PartsAtOnce + 2).Select(_ => Valve.Renumbered())];
        DrawingCommand[] submissions = [.. drawings.Select(drawing => new SubmitPart(drawing))];
        Assert.Empty(
            await plant.Service<Commands>().ImportAsync(submissions, new("a.csv", ""), Technologist, null, Cancellation)
        );
        string[] numbers = [.. drawings.Select(drawing => drawing.PartNumber)];
        var adoption = new AdoptParts(numbers, "Act 8", "Made for years.") { RequestId = "all" };
        Assert.Equal(
            ["NOT_FOUND"],
            await plant.RefusedAsync(Approver, adoption with { PartNumbers = [.. numbers, "none"] })
        );

        // The database refuses the last part's card, and with it the second transaction.
        var refusal = $"type <> 'CardApproved' or stream_id <> '{Part.IdOf(numbers[^1])}'";
        await Sql.RunAsync(plant.Database, $"alter table mt_events add constraint broken check ({refusal})");
        await Assert.ThrowsAnyAsync<Exception>(() => plant.TryAsync(Approver, adoption));
        await Sql.RunAsync(plant.Database, "alter table mt_events drop constraint broken");

        Assert.Equal(new(Changed: 2, Unchanged: 50), await plant.DoAsync(Approver, adoption));
        Assert.Equal(new(Changed: 2, Unchanged: 50), await plant.DoAsync(Approver, adoption));
        Assert.Equal(new(52, 52), (await plant.LoadAsync<LatestImport>(LatestImport.IdOf(Approver))).Progress);
        const string cards = "select count(*) from mt_events where data #>> '{content,adoption,approval}' = 'Act 8'";
        Assert.Equal(["52"], await Sql.RunAsync(plant.Database, cards));
    }

    [Fact]
    public async Task withdrawing_an_adoption_voids_every_card_on_it_and_stops_their_lots()
    {
        var lots = new ShippedLots(plant);
        var part = await plant.SubmitAsync();
        await plant.DoAsync(Approver, Adopt(part) with { Approval = "Act 1" });
        await plant.DoAsync(Approver, new CorrectAdoption([part.Number], "Act 7", "Mistyped."));
        var shipped = await lots.ShipAsync(await lots.ReleasedAsync(part), 400);
        await plant.ApproveAsync(await ReviseAsync(part.Drawing with { CustomerRevision = "Б" }));
        var open = await lots.OpenAsync(part);
        Assert.Equal("Act 7", (await CardAsync(part, 2)).Content.Adoption.Approval);

        part = await plant.DoAsync(Approver, new WithdrawAdoption("Never approved.") { PartNumber = part.Number });

        (shipped, open) = (await plant.LoadAsync<Lot>(shipped.Id), await plant.LoadAsync<Lot>(open.Id));
        Assert.Equal((null, NextStep.Revision), (part.ApprovedRevision, part.NextStep));
        Assert.Equal((LotStatus.Held, true, LotStatus.Held), (shipped.Status, shipped.IsInDoubt, open.Status));
        Assert.Contains("Thiscardisinvalid", await PrintedAsync(await CardAsync(part, 1)));
        Assert.Equal(
            ["NO_APPROVED_CARD"],
            await plant.RefusedAsync(Inspector, new OpenLot(part.Number, Unique("L"), "W-1", 1))
        );
        Assert.Equal(["OUT_OF_ORDER"], await plant.RefusedAsync(Approver, Adopt(part)));

        await plant.DoAsync(Approver, Adopt(await ReviseAsync(part.Drawing)));
        Assert.Equal(3, (await lots.OpenAsync(part)).Revision);
        Assert.Empty((await plant.VerifyAsync()).Findings);
    }

    [Fact]
    public async Task a_failed_calculation_is_overruled_only_on_a_passed_trial_with_a_reason_and_a_second_person()
    {
        var part = await plant.SubmitAsync(Unfit);
        var second = new Actor("second", "Second approver", [Role.Approver]);
        Assert.False(TrialStepRule.Allows(part, NextStep.TrialCoil));
        await plant.DoAsync(
            Approver,
            new CloseNonconformance(part.OpenReports[0], Decision.UseAsIs, "A trial decides.")
        );
        part = await plant.DoAsync(
            Approver,
            new ContestCalculation("The limit is assumed.") { PartNumber = part.Number }
        );
        Assert.Equal(["OUT_OF_ORDER"], await plant.RefusedAsync(second, Sign(part, "It works.")));
        part = await plant.TrialAsync(part);

        Assert.Equal(["REQUIRED"], await plant.RefusedAsync(second, Sign(part, reason: null)));
        Assert.Equal(["OWN_WORK"], await plant.RefusedAsync(Approver, Sign(part, "It works.")));
        await plant.DoAsync(second, Sign(part, "It works."));
        var renamed = await plant.ApproveAsync(await ReviseAsync(part.Drawing with { Name = "Renamed" }));

        var card = await CardAsync(part, 2);
        Assert.Equal((Conclusion.Unfit, 1), (card.Conclusion, renamed.Reports.Count));
        Assert.Contains("Secondapproveroverruleditontheevidenceofapassedtrial:Itworks.", await PrintedAsync(card));
    }

    [Fact]
    public async Task a_new_drawing_letter_rests_on_the_earlier_trial_unless_the_approver_demands_another()
    {
        var part = await plant.ApprovedAsync(Valve with { CustomerRevision = "А" });
        part = await plant.ApproveAsync(await ReviseAsync(part.Drawing with { CustomerRevision = "Б" }));
        await plant.DoAsync(Technologist, new AmendTrial(part.Number, 1, "Mistyped.", WireLot: "W-2"));

        var card = await CardAsync(part, 2);
        Assert.Equal(new("customerRevision", "А", "Б"), Assert.Single(card.Content.Waiver.Changes));
        Assert.Equal((1, "Notice 5."), (card.Content.ProvingTrial.Number, card.Content.Waiver.Reason));
        Assert.Equal(["wire/W-2"], card.Touched);

        await ReviseAsync(part.Drawing with { CustomerRevision = "В" });
        var returned = await plant.DoAsync(Approver, new ReturnCard("Too long ago.") { PartNumber = part.Number });
        Assert.Equal(NextStep.TrialCoil, returned.NextStep);
        Assert.Equal(NextStep.TrialCoil, (await ReviseAsync(part.Drawing with { CustomerRevision = "Г" })).NextStep);
    }

    [Fact]
    public async Task a_revision_that_changes_the_spring_or_nothing_at_all_is_tried()
    {
        var drawing = (await plant.ApprovedAsync()).Drawing;
        var lettered = drawing with { CustomerRevision = "Б" };
        Drawing[] revisions =
        [
            drawing,
            lettered with
            {
                Coating = "Ц9.хр",
            },
            lettered with
            {
                TechnicalRequirements = "Inspect for cracks.",
            },
            lettered.Compression(spring => spring with { TotalCoils = "8,5±0,25" }),
        ];

        foreach (var revision in revisions)
        {
            Assert.Equal(NextStep.TrialCoil, (await ReviseAsync(revision)).NextStep);
        }
    }

    [Fact]
    public async Task an_earlier_trial_keeps_its_days_in_order_and_needs_the_calibration_of_those_days()
    {
        var part = await plant.SubmitAsync();
        var gauge = await plant.GaugeAsync();
        var day = new DateOnly(2019, 3, 14);
        var coiling = new RecordTrialCoil(
            "W-1",
            [.. ValveCoiled.Select(reading => reading with { Gauge = gauge.Number })]
        )
        {
            PartNumber = part.Number,
            DoneOn = day,
        };
        Assert.Equal(["GAUGE_NOT_CALIBRATED"], await plant.RefusedAsync(Technologist, coiling));
        Assert.Equal(
            ["OUT_OF_RANGE"],
            await plant.RefusedAsync(Technologist, coiling with { DoneOn = new(2999, 1, 1) })
        );
        await plant.DoAsync(
            Inspector,
            new Gauges.RecordCalibration(gauge.Number, new(2019, 1, 10), true, new(2020, 1, 10))
        );

        var trial = (await plant.DoAsync(Technologist, coiling)).LatestTrial;

        Assert.Equal(day, DateOnly.FromDateTime(trial.Coiling.DoneAt.Value.UtcDateTime));
        var treatment = new RecordHeatTreatment(420, 30, ValveTreated)
        {
            PartNumber = part.Number,
            DoneOn = day.AddDays(-1),
        };
        Assert.Equal(["CONTRADICTION"], await plant.RefusedAsync(Inspector, treatment));

        // A failure in 2020 voids what was measured since the calibration of 2019, and nothing measured today.
        gauge = await plant.DoAsync(Inspector, new Gauges.RecordCalibration(gauge.Number, new(2020, 1, 10), false));
        Assert.Equal([gauge.Number], VoidTrialRule.VoidedBy(trial, [gauge]));
    }

    private static AdoptParts Adopt(params Part[] parts) =>
        new([.. parts.Select(part => part.Number)], "Act 7", "Made for years.");

    private static ApproveCard Sign(Part part, string reason) => new(part.Number, part.Version) { Reason = reason };

    private Task<Part> ReviseAsync(Drawing drawing) =>
        plant.StepAsync(Technologist, new ReviseDrawing(drawing, "Notice 5."));

    private Task<Card> CardAsync(Part part, int revision) => plant.LoadAsync<Card>(Card.IdOf(part.Id, revision));

    /// <summary>The text of the card's PDF, without the spaces that its layout decides.</summary>
    private async Task<string> PrintedAsync(Card card)
    {
        var printed = await plant.ReadAsync(session => Papers.CardAsync(session, card, Language.En, Cancellation));
        using var pdf = PdfDocument.Open(printed);
        return string.Concat(pdf.GetPages().Select(page => page.Text)).Replace(" ", "");
    }
}
