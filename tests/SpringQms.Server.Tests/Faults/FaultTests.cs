using System.Net;
using System.Text;
using SpringQms.Calculations;
using SpringQms.Documents.Exports;

namespace SpringQms.Server.Tests.Faults;

[Collection(nameof(TwoNodes))]
public class FaultTests(TwoNodes plant)
{
    private Client First => plant.As("technologist", 0);

    private Client Second => plant.As("technologist", 1);

    [Fact]
    public async Task when_the_leader_is_killed_under_load_the_other_node_finishes_its_reactions()
    {
        var load = new Load(plant);
        await load.GoOnAsync(20);
        var leader = await LeaderAsync();

        // While this lock is held no report can be numbered, so the leader dies with reactions in hand.
        await using (var holder = await Sql.OpenAsync(plant.Database))
        {
            await holder.RunAsync("select 1 from pg_advisory_lock(hashtextextended('report numbers', 0))");
            await plant
                .As("technologist", leader)
                .DoAsync("Submit", new { drawing = Overstressed with { PartNumber = "ORPHAN" } });
            plant.Nodes[leader].Kill();
        }

        await load.GoOnAsync(20);
        await load.FinishAndCheckAsync();
        var orphan = await plant.As("technologist", 1 - leader).PartAsync("ORPHAN", "NONCONFORMING");
        Assert.Single(orphan["nonconformances"].Each("number"));
        Assert.Equal(["cut"], load.Failures.Distinct());
        await plant.ReviveAsync(leader);
    }

    [Fact]
    public async Task when_postgresql_crashes_under_load_clients_are_told_and_both_nodes_go_on()
    {
        var watched = Valve.Renumbered();
        var changes = await Second.SubscribeAsync(
            $$"""subscription { partChanged(number: "{{watched.PartNumber}}") { status } }"""
        );
        var load = new Load(plant);
        await load.GoOnAsync(20);

        await plant.Postgres.CrashAsync();
        Assert.Equal(
            (HttpStatusCode.OK, HttpStatusCode.ServiceUnavailable),
            (
                (await First.SendAsync(HttpMethod.Get, "/health/live")).StatusCode,
                (await First.SendAsync(HttpMethod.Get, "/health/ready")).StatusCode
            )
        );
        Assert.Contains(
            "The database does not answer",
            await (await First.SendAsync(HttpMethod.Get, "/parts")).Content.ReadAsStringAsync(Cancellation)
        );
        await plant.Postgres.StartAgainAsync();

        await load.GoOnAsync(20);
        await load.FinishAndCheckAsync();
        Assert.Equal(["UNAVAILABLE"], load.Failures.Distinct());
        await First.DoAsync("Submit", new { drawing = watched });
        await changes("VERIFIED");
    }

    [Fact]
    public async Task nodes_that_started_together_share_one_key_for_their_forms() =>
        Assert.Single(await Sql.RunAsync(plant.Database, "select id from mt_doc_form_key"));

    [Fact]
    public async Task of_two_approvers_on_two_nodes_one_signs()
    {
        foreach (
            var part in await Task.WhenAll(Enumerable.Range(0, 5).Select(_ => First.PrepareAsync(Valve.Renumbered())))
        )
        {
            var seen = new { number = (string)part["number"], version = (int)part["version"] };
            var answers = await Task.WhenAll(
                Enumerable.Range(0, 2).Select(node => plant.As($"approver-{node}", node).RunAsync("Approve", seen))
            );

            var winner = Array.FindIndex(answers, answer => answer["errors"] is null);
            Assert.Contains("STALE_VERSION", answers[1 - winner]["errors"].Each("code"));
            var signed = await Second.PartAsync(seen.number, "APPROVED");
            Assert.Equal(
                ($"approver-{winner}", seen.version + 1),
                ((string)signed["card"]["approvedBy"], (int)signed["version"])
            );
        }
    }

    [Fact]
    public async Task one_request_sent_to_both_nodes_at_once_is_stored_once_and_acknowledged_each_time()
    {
        var request = new { drawing = Valve.Renumbered(), id = "twice" };

        var answers = await Task.WhenAll(
            Enumerable.Range(0, 8).Select(index => plant.As("technologist", index % 2).QueryAsync(Load.Submit, request))
        );

        Assert.All(answers, answer => Assert.Null(answer["errors"]));
        Assert.Equal(4, (int)(await First.PartAsync(request.drawing.PartNumber, "VERIFIED"))["version"]);
    }

    [Fact]
    public async Task a_subscriber_on_one_node_follows_an_import_on_the_other()
    {
        var drawing = Valve.Renumbered();
        var progress = await Second.SubscribeAsync("subscription { importProgress { done total } }");
        var changes = await Second.SubscribeAsync(
            $$"""subscription { partChanged(number: "{{drawing.PartNumber}}") { status } }"""
        );

        var register = Convert.ToBase64String(RegisterExport.Write([drawing], SheetFormat.Csv, Language.En).Content);
        await First.QueryAsync(
            $$"""mutation { importRegister(file: { name: "r.csv", base64: "{{register}}" }) { errors { code } } }"""
        );

        Assert.Contains("\"total\":1", await progress("\"done\":1"));
        Assert.StartsWith("data:", await changes("VERIFIED"));
    }

    [Fact]
    public async Task a_stopping_node_ends_its_subscriptions_and_leaves_the_cluster()
    {
        var changes = await Second.SubscribeAsync("subscription { importProgress { done } }");

        Assert.Equal(0, await plant.Nodes[1].StopAsync());

        await changes("complete");
        await Eventually.UntilAsync(
            () => Sql.RunAsync(plant.Database, "select id from wolverine.wolverine_nodes"),
            nodes => nodes is [_]
        );
        await plant.ReviveAsync(1);
    }

    // A node's number shows on the messages that it owns.
    private async Task<int> LeaderAsync()
    {
        const string leader = """
            select node_number from wolverine.wolverine_nodes n join wolverine.wolverine_node_assignments a on a.node_id = n.id where a.id like '%leader%'
            """;
        var number = await Eventually.UntilAsync(() => Sql.RunAsync(plant.Database, leader), found => found is [_]);
        var probe = Overstressed.Renumbered();
        await using var holder = await Sql.OpenAsync(plant.Database);
        await holder.RunAsync("select 1 from pg_advisory_lock(hashtextextended('report numbers', 0))");
        await First.DoAsync("Submit", new { drawing = probe });
        var owner = await holder.RunAsync(
            "select owner_id from wolverine.wolverine_incoming_envelopes where position($1 in body) > 0",
            Encoding.UTF8.GetBytes(probe.PartNumber[^32..].ToUpperInvariant())
        );
        return Assert.Single(owner) == number[0] ? 0 : 1;
    }
}
