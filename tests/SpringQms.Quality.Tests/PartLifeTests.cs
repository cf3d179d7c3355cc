using System.Text.Json;
using SpringQms.Calculations;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Tests;

public class PartLifeTests(Plant plant) : IClassFixture<Plant>
{
    [Fact]
    public async Task a_part_goes_from_drawing_to_card_and_each_result_names_its_cause()
    {
        var verified = await plant.SubmitAsync();
        var coiled = await plant.CoilAsync(verified);
        var tested = await plant.LoadTestAsync(await plant.TreatAsync(coiled));
        var approved = await plant.ApproveAsync(tested);

        Assert.Equal(
            [PartStatus.Verified, PartStatus.InTrial, PartStatus.ReadyForApproval, PartStatus.Approved],
            new[] { verified, coiled, tested, approved }.Select(part => part.Status)
        );
        Assert.Equal(
            [
                "DrawingSubmitted technologist SubmitPart",
                "VerificationRun system @1",
                "ToleranceChecked system @1",
                "CoilingPlanned system @1",
                "TrialCoiled technologist RecordTrialCoil",
                "HeatTreated inspector RecordHeatTreatment",
                "HeatTreatCorrected system @6",
                "LoadTested inspector RecordLoadTest",
                "LoadResultEvaluated system @8",
                "CardApproved approver ApproveCard",
            ],
            (await plant.HistoryAsync(approved.Id)).Select(entry =>
                $"{entry.StoredName()} {entry.Stamp.By} {entry.Stamp.Cause.Replace(approved.Id, "")}"
            )
        );
    }

    [Fact]
    public async Task a_number_in_another_spelling_is_the_same_part()
    {
        await plant.DoAsync(Technologist, new SubmitPart(Valve));

        Assert.Equal(
            ["ALREADY_EXISTS"],
            await plant.RefusedAsync(Technologist, new SubmitPart(Valve with { PartNumber = " 240-1007045-a1" }))
        );
        Assert.Equal(
            "240-1007045-А1",
            (
                await plant.DoAsync(
                    Technologist,
                    new ReviseDrawing(Valve with { PartNumber = "240-1007045-A1" }, "spelling")
                )
            ).Number
        );
    }

    [Fact]
    public async Task an_unknown_part_is_refused_and_not_created()
    {
        Assert.Equal(
            ["NOT_FOUND"],
            await plant.RefusedAsync(Technologist, new RecordTrialCoil("W", ValveCoiled) { PartNumber = "no such" })
        );
        Assert.Equal(
            ["NOT_FOUND"],
            await plant.RefusedAsync(Technologist, new ReviseDrawing(Valve.Renumbered(), "why"))
        );
    }

    [Fact]
    public async Task steps_out_of_order_are_refused()
    {
        var part = await plant.SubmitAsync();
        var treat = new RecordHeatTreatment(420, 30, ValveTreated) { PartNumber = part.Number };
        var load = new RecordLoadTest(3, ValveTreated, ValveLoaded) { PartNumber = part.Number };

        Assert.Equal(["OUT_OF_ORDER"], await plant.RefusedAsync(Inspector, treat));
        part = await plant.CoilAsync(part);
        Assert.Equal(["OUT_OF_ORDER"], await plant.RefusedAsync(Inspector, load));
        part = await plant.TreatAsync(part);
        Assert.Equal(["OUT_OF_ORDER"], await plant.RefusedAsync(Inspector, treat));
        Assert.Equal(["OUT_OF_ORDER"], await plant.RefusedAsync(Approver, new ApproveCard(part.Number, part.Version)));
        await plant.LoadTestAsync(part);
        Assert.Equal(["OUT_OF_ORDER"], await plant.RefusedAsync(Inspector, load));
    }

    [Fact]
    public async Task all_faults_of_a_command_come_at_once()
    {
        var part = await plant.SubmitAsync();

        var codes = await plant.RefusedAsync(
            Inspector,
            new RecordLoadTest(2, [], []) { PartNumber = part.Number, Version = 1 }
        );

        Assert.Equal(["OUT_OF_RANGE", "STALE_VERSION", "OUT_OF_ORDER", "REQUIRED", "REQUIRED"], codes);
    }

    [Fact]
    public async Task the_submitter_cannot_approve_their_own_card_even_with_both_roles()
    {
        var both = new Actor("both", "Both roles", [Role.Technologist, Role.Approver]);
        var part = await plant.TrialAsync(await plant.SubmitAsync(by: both));

        Assert.Equal(["OWN_WORK"], await plant.RefusedAsync(both, new ApproveCard(part.Number, part.Version)));
    }

    [Fact]
    public async Task a_card_is_approved_only_at_the_version_that_the_approver_saw()
    {
        var seen = await plant.TrialAsync(await plant.SubmitAsync());
        await plant.TrialAsync(seen);

        Assert.Equal(["STALE_VERSION"], await plant.RefusedAsync(Approver, new ApproveCard(seen.Number, seen.Version)));
    }

    [Fact]
    public async Task approval_rests_on_the_latest_trial()
    {
        var part = await plant.CoilAsync(await plant.TrialAsync(await plant.SubmitAsync()));

        Assert.Equal(["OUT_OF_ORDER"], await plant.RefusedAsync(Approver, new ApproveCard(part.Number, part.Version)));
    }

    [Fact]
    public async Task the_next_trial_allows_for_the_last_set()
    {
        var first = await plant.TrialAsync(await plant.SubmitAsync());
        var second = await plant.TreatAsync(await plant.CoilAsync(first));

        Assert.Equal(64 * 66 / 65.0, first.Correction.FreeLength.Value, 1e-9);
        Assert.Equal(64.8 * 66 / 65, second.Correction.FreeLength.Value, 1e-9);
    }

    [Fact]
    public async Task a_revision_starts_afresh_and_leaves_the_old_card_exactly_as_signed()
    {
        var part = await plant.ApprovedAsync();
        var signed = await StoredCardAsync(part);

        var revised = await plant.StepAsync(
            Technologist,
            new ReviseDrawing(part.Drawing.Compression(spring => spring with { FreeLength = "63,9*" }), "shorter")
        );

        Assert.Equal((2, PartStatus.Verified, 1), (revised.Revision, revised.Status, revised.ApprovedRevision));
        Assert.Empty(revised.Trials);
        Assert.Equal(2, (await plant.ApproveAsync(await plant.TrialAsync(revised))).ApprovedRevision);
        Assert.Equal(signed, await StoredCardAsync(part));
    }

    [Fact]
    public async Task the_cards_hash_is_that_of_its_stored_content()
    {
        var approval = JsonDocument
            .Parse(await StoredCardAsync(await plant.ApprovedAsync()))
            .RootElement.GetProperty("approval");

        Assert.Equal(
            approval.GetProperty("cardHash").GetString(),
            CanonicalJson.Sha256(CanonicalJson.Write(approval.GetProperty("content")))
        );
    }

    [Fact]
    public async Task an_approved_revision_takes_no_more_entries()
    {
        var part = await plant.ApprovedAsync();

        Assert.Equal(
            ["OUT_OF_ORDER"],
            await plant.RefusedAsync(Technologist, new RecordTrialCoil("W", ValveCoiled) { PartNumber = part.Number })
        );
        Assert.Equal(
            ["OUT_OF_ORDER"],
            await plant.RefusedAsync(Inspector, new WithdrawEntry(8, "typo") { PartNumber = part.Number })
        );
        Assert.Equal(["OUT_OF_ORDER"], await plant.RefusedAsync(Approver, new ApproveCard(part.Number, part.Version)));
    }

    [Fact]
    public async Task a_returned_card_needs_a_new_trial()
    {
        var ready = await plant.TrialAsync(await plant.SubmitAsync());

        var returned = await plant.StepAsync(Approver, new ReturnCard("too few samples") { PartNumber = ready.Number });

        Assert.Equal((PartStatus.Verified, "too few samples"), (returned.Status, returned.LatestTrial.Returned.Reason));
        Assert.Equal(
            ["OUT_OF_ORDER"],
            await plant.RefusedAsync(Approver, new ApproveCard(returned.Number, returned.Version))
        );
        Assert.Equal(PartStatus.ReadyForApproval, (await plant.TrialAsync(returned)).Status);
    }

    [Fact]
    public async Task a_wrong_entry_is_withdrawn_last_first_by_its_author_and_stays_in_the_history()
    {
        var part = await plant.TrialAsync(await plant.SubmitAsync());
        WithdrawEntry Withdraw(int version) => new(version, "typo") { PartNumber = part.Number };

        Assert.Equal(["NOT_FOUND"], await plant.RefusedAsync(Inspector, Withdraw(2)));
        Assert.Equal(["OUT_OF_ORDER"], await plant.RefusedAsync(Inspector, Withdraw(6)));
        Assert.Equal(["FORBIDDEN"], await plant.RefusedAsync(Technologist, Withdraw(8)));
        Assert.Equal(NextStep.LoadTest, (await plant.StepAsync(Inspector, Withdraw(8))).NextStep);
        Assert.Equal(["NOT_FOUND"], await plant.RefusedAsync(Inspector, Withdraw(8)));
        Assert.Null((await plant.StepAsync(Approver, Withdraw(6))).Correction);
        Assert.Equal(PartStatus.Verified, (await plant.StepAsync(Technologist, Withdraw(5))).Status);
        Assert.Single((await plant.HistoryAsync(part.Id)).OfType<LoadTested>());
    }

    [Fact]
    public async Task an_obsolete_part_takes_no_more_commands()
    {
        var part = await plant.StepAsync(
            Approver,
            new MakePartObsolete("replaced") { PartNumber = (await plant.ApprovedAsync()).Number }
        );

        Assert.Equal(PartStatus.Obsolete, part.Status);
        Assert.Equal(["OBSOLETE"], await plant.RefusedAsync(Technologist, new ReviseDrawing(part.Drawing, "again")));
    }

    [Fact]
    public async Task a_part_can_be_read_as_of_an_earlier_moment()
    {
        var submitted = await plant.SubmitAsync();
        plant.Clock.Shift += TimeSpan.FromSeconds(1);
        await plant.CoilAsync(submitted);

        var then = await plant.ReadAsync(session =>
            session.PartAsOfAsync(submitted.Number, submitted.Updated.At, Cancellation)
        );

        Assert.Equal(
            JsonSerializer.Serialize(submitted with { AsOf = submitted.Updated.At }, Json.Full),
            JsonSerializer.Serialize(then, Json.Full)
        );
        Assert.Null(
            await plant.ReadAsync(session =>
                session.PartAsOfAsync(submitted.Number, submitted.Submitted.At.AddMilliseconds(-1), Cancellation)
            )
        );
    }

    [Fact]
    public async Task time_does_not_run_backwards_in_a_stream_when_the_clock_is_set_back()
    {
        var submitted = await plant.SubmitAsync();
        plant.Clock.Shift -= TimeSpan.FromMinutes(1);

        Assert.Equal(submitted.Updated.At, (await plant.CoilAsync(submitted)).Updated.At);
    }

    private async Task<string> StoredCardAsync(Part part) =>
        Assert.Single(
            await Sql.RunAsync(
                plant.Database,
                "select data::text from mt_doc_whole_card where id = $1",
                Card.IdOf(part.Id, 1)
            )
        );
}
