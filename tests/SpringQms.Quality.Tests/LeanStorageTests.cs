using System.Text.Json;
using Marten;
using SpringQms.Calculations;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;

namespace SpringQms.Quality.Tests;

/// <summary>A calculation is stored once, and everything that refers to it reads as if it held a copy.</summary>
public sealed class LeanStorageTests(Plant plant) : IClassFixture<Plant>
{
    private const string Signing = "select data::text from mt_events where stream_id = $1 and type = 'CardApproved'";

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public async Task a_signed_parts_verification_is_stored_once()
    {
        var part = await plant.ApprovedAsync();
        const string holders = """
            select place from (
                select type place, data from mt_events where stream_id = $1
                union all select 'part', data from mt_doc_part where id = $1
                union all select 'card', data from mt_doc_card where part_id = $1) stored
            where data::text like '%"helixAngle"%'
            """;

        Assert.Equal(["VerificationRun"], await Sql.RunAsync(plant.Database, holders, part.Id));
        Assert.Contains("helixAngle", JsonOf((await CardOfAsync(part)).Content.Verification));
    }

    [Theory]
    [InlineData("mt_doc_part", typeof(Part))]
    [InlineData("mt_doc_card", typeof(Card))]
    [InlineData("mt_doc_trial", typeof(TrialRecord))]
    public async Task a_program_that_knows_no_references_fails_on_a_row_with_them(string table, Type document)
    {
        var part = await plant.ApprovedAsync();
        var rows = await Sql.RunAsync(plant.Database, $"select data::text from {table} where id ^@ $1", part.Id);

        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize(rows[0], document, Json.Stored));
    }

    [Fact]
    public async Task rows_read_as_their_events_fold_through_withdrawals_returns_and_revisions()
    {
        var part = await plant.SubmitAsync();
        Func<Part, Task<Part>>[] steps =
        [
            now => plant.CoilAsync(now),
            now => plant.TreatAsync(now),
            now => WithdrawAsync(now, now.LatestTrial.HeatTreatment.Stamp),
            now => plant.TreatAsync(now),
            now => plant.LoadTestAsync(now),
            now => plant.StepAsync(Approver, new ReturnCard("Again.") { PartNumber = now.Number }),
            now => WithdrawAsync(now, now.LatestTrial.LoadTest.Stamp),
            now => plant.LoadTestAsync(now),
            now => plant.TrialAsync(now),
            now => plant.ApproveAsync(now),
            now => plant.StepAsync(Technologist, new ReviseDrawing(now.Drawing with { Name = "Another" }, "Renamed.")),
            now => plant.CoilAsync(now),
            now => WithdrawAsync(now, now.LatestTrial.Coiling.Stamp),
            now => plant.TrialAsync(now),
            now => plant.ApproveAsync(now),
        ];
        foreach (var step in steps)
        {
            part = await step(part);
            var history = await plant.HistoryAsync(part.Id);
            Assert.Equal(JsonOf(history.Fold<Part>()), JsonOf(part));
            await AssertKeyedAsync<TrialRecord>(history);
            await AssertKeyedAsync<Card>(history);
        }

        Assert.Equal(2, part.ApprovedRevision);
    }

    [Fact]
    public async Task a_card_has_the_hashes_of_its_whole_text()
    {
        var card = await CardOfAsync(await plant.ApprovedAsync());
        var address = card.Approval.Stamp.Address;

        var text = (await plant.Service<IDocumentStore>().HashedTextsAsync([address], Cancellation))[address];

        using var hashed = JsonDocument.Parse(text["CardApproved\n".Length..]);
        Assert.DoesNotContain("$event", text);
        Assert.Equal(card.Approval.Stamp.Hash, CanonicalJson.Sha256(text));
        Assert.Equal(card.Hash, CanonicalJson.Sha256(hashed.RootElement.GetProperty("content").GetRawText()));
    }

    [Fact]
    public async Task a_users_text_that_looks_like_a_reference_stays_text()
    {
        const string name = """{"$event": 2, "member": "verification"} {"$event": 1}""";

        var part = await plant.ApprovedAsync(Valve with { Name = name });

        Assert.Equal(name, part.Name);
        Assert.Equal(name, (await CardOfAsync(part)).Content.Drawing.Name);
        Assert.Empty((await plant.VerifyAsync()).In(part.Id));
    }

    [Fact]
    public async Task switched_off_a_card_is_stored_as_it_was_hashed()
    {
        var store = plant.Service<IDocumentStore>();
        await store.SwitchLeanCardsAsync(isOn: false);
        var part = await plant.ApprovedAsync();
        await store.SwitchLeanCardsAsync(isOn: true);

        using var stored = JsonDocument.Parse(Assert.Single(await Sql.RunAsync(plant.Database, Signing, part.Id)));
        Assert.Equal(
            (await CardOfAsync(part)).Approval.Stamp.Hash,
            HashChain.HashOf("CardApproved", stored.RootElement)
        );
        Assert.Contains(
            "$event",
            Assert.Single(await Sql.RunAsync(plant.Database, Signing, (await plant.ApprovedAsync()).Id))
        );
    }

    [Theory]
    [InlineData("""{"$event": 3, "member": "toleranceCheck"}""")]
    [InlineData("""{"$event": 10}""")]
    [InlineData("""{"$event": 999}""")]
    [InlineData("""{"$event": "2", "member": "verification"}""")]
    [InlineData("""{"$event": 2, "member": "verification", "remarks": "unsigned"}""")]
    [InlineData("""{"$event": 99999999999999999999999}""")]
    public async Task a_cards_reference_that_is_pointed_elsewhere_breaks_its_hash(string reference)
    {
        var part = await plant.ApprovedAsync();
        Assert.Equal(10, part.Version);

        await plant.TamperAsync(
            $"update mt_events set data = jsonb_set(data, '{{content,verification}}', '{reference}') where stream_id = $1 and version = 10",
            part.Id
        );

        Assert.Equal((FindingKind.Altered, 10), Assert.Single((await plant.VerifyAsync()).In(part.Id)).Place());
    }

    [Fact]
    public async Task a_row_without_references_is_right_only_with_the_events_values()
    {
        var part = await plant.ApprovedAsync();
        const string rewrite = "update mt_doc_part set data = $2::jsonb where id = $1";

        await Sql.RunAsync(plant.Database, rewrite, part.Id, JsonOf(part));
        Assert.Empty((await plant.VerifyAsync()).In(part.Id));

        await Sql.RunAsync(plant.Database, rewrite, part.Id, JsonOf(part).Replace("\"upper\":12,", "\"upper\":13,"));
        Assert.Single((await plant.VerifyAsync()).In(part.Id));
    }

    [Fact]
    public async Task a_changed_function_is_a_finding()
    {
        const string definition = "select pg_get_functiondef('springqms_whole'::regproc)";
        var honest = Assert.Single(await Sql.RunAsync(plant.Database, definition));

        await Sql.RunAsync(plant.Database, honest.Replace("then piece", "then replace(piece, 'X1', 'X2')"));
        var findings = (await plant.VerifyAsync()).Findings;
        await Sql.RunAsync(plant.Database, honest);

        Assert.Contains(findings, finding => finding.Message.En == "the function springqms_whole was changed");
    }

    [Fact]
    public async Task a_changed_view_is_a_finding_until_the_next_start()
    {
        var part = await plant.ApprovedAsync();
        const string definition = "select pg_get_viewdef('mt_doc_whole_card')";
        var honest = Assert.Single(await Sql.RunAsync(plant.Database, definition));

        await Sql.RunAsync(
            plant.Database,
            $"create or replace view mt_doc_whole_card as {honest.TrimEnd(';')} where part_id <> '{part.Id}'"
        );
        Assert.Null(await CardOfAsync(part));
        Assert.Contains((await plant.VerifyAsync()).Findings, IsOfView);

        await plant.Service<IServiceProvider>().PrepareStoreAsync();
        Assert.NotNull(await CardOfAsync(part));
        Assert.DoesNotContain((await plant.VerifyAsync()).Findings, IsOfView);

        static bool IsOfView(Finding finding) => finding.Message.En == "the view mt_doc_whole_card was changed";
    }

    private static string JsonOf<T>(T value) => JsonSerializer.Serialize(value, Json.Stored);

    private Task<Card> CardOfAsync(Part part) => plant.LoadAsync<Card>(Card.IdOf(part.Id, part.Revision));

    private Task<Part> WithdrawAsync(Part part, Stamp entry) =>
        plant.StepAsync(Approver, new WithdrawEntry(entry.Version, "Mistyped.") { PartNumber = part.Number });

    private async Task AssertKeyedAsync<T>(List<Entry> history)
        where T : class, IKeyed<T>
    {
        foreach (
            var entries in history.Where(entry => T.KeyOf(entry) is not null).GroupBy(entry => T.KeyOf(entry).Value.Id)
        )
        {
            Assert.Equal(JsonOf(entries.Fold<T>()), JsonOf(await plant.LoadAsync<T>(entries.Key)));
        }
    }
}
