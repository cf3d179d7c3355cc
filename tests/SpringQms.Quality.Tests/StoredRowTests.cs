using System.Text.Json;
using System.Text.Json.Nodes;
using Marten;
using SpringQms.Calculations;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;

namespace SpringQms.Quality.Tests;

/// <summary>What the tables hold, and the views and the function that a plant's own SQL may use.</summary>
public sealed class StoredRowTests(Plant plant) : IClassFixture<Plant>
{
    private const string Signing = "select data::text from mt_events where stream_id = $1 and type = 'CardApproved'";

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("part", "id", "verification")]
    [InlineData("card", "part_id", "approval,content,verification")]
    public async Task a_row_and_its_view_hold_the_whole_calculation(string table, string partColumn, string path)
    {
        var part = await plant.ApprovedAsync();
        const string calculated = "select springqms_whole(stream_id, data)::jsonb ->> 'verification' from mt_events";
        var expected = await Sql.RunAsync(
            plant.Database,
            $"{calculated} where stream_id = $1 and version = 2",
            part.Id
        );

        Assert.Contains("helixAngle", Assert.Single(expected));
        Assert.Equal(expected, await StoredInAsync($"mt_doc_{table}"));
        Assert.Equal(expected, await StoredInAsync($"mt_doc_whole_{table}"));

        Task<List<string>> StoredInAsync(string rows) =>
            Sql.RunAsync(plant.Database, $"select data #>> '{{{path}}}' from {rows} where {partColumn} = $1", part.Id);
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
    public async Task a_card_is_stored_as_it_was_hashed()
    {
        var part = await plant.ApprovedAsync();

        using var stored = JsonDocument.Parse(Assert.Single(await Sql.RunAsync(plant.Database, Signing, part.Id)));
        Assert.Equal(
            (await CardOfAsync(part)).Approval.Stamp.Hash,
            HashChain.HashOf("CardApproved", stored.RootElement)
        );
    }

    [Fact]
    public async Task a_reference_that_is_put_into_a_card_breaks_it_and_is_never_read_as_a_calculation()
    {
        var part = await plant.ApprovedAsync();
        await plant.RewriteAsync(part.Id, 10, card =>
        {
            card["content"]["verification"] = JsonNode.Parse("""{"$event": 2, "member": "verification"}""");
            card["cardHash"] = HashChain.HashOfContent(card["content"]);
        });

        Assert.Equal((FindingKind.Altered, 10), Assert.Single((await plant.VerifyAsync()).In(part.Id)).Place());
        var failure = await Assert.ThrowsAnyAsync<Exception>(() => plant.HistoryAsync(part.Id));
        Assert.Contains("springqms audit verify", failure.GetBaseException().Message);
    }

    [Theory]
    [InlineData(
        "create or replace function springqms_whole(stream text, lean jsonb, later bigint default 1e18) returns text "
            + "language sql as 'select replace(lean::text, ''FAIL'', ''PASS'')'",
        "the function springqms_whole was changed"
    )]
    [InlineData(
        "create or replace view mt_doc_whole_card as select id, data::json, data lean, mt_last_modified, part_id, "
            + "touched from mt_doc_card where part_id <> 'part/HIDDEN'",
        "the view mt_doc_whole_card was changed"
    )]
    [InlineData("alter view mt_doc_whole_trial rename lean to other", "the view mt_doc_whole_trial was changed")]
    public async Task a_changed_view_or_function_is_a_finding_until_the_next_start(string change, string finding)
    {
        await Sql.RunAsync(plant.Database, change);
        Assert.Equal(finding, Assert.Single((await plant.VerifyAsync()).In(null)).Message.En);

        await plant.Service<IServiceProvider>().PrepareStoreAsync();
        Assert.Empty((await plant.VerifyAsync()).In(null));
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
