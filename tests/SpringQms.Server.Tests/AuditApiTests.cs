using System.Text.Json.Nodes;
using static SpringQms.Server.Tests.AuditedDemo;

namespace SpringQms.Server.Tests;

/// <summary>A query that is named here is taken from the auditor's pages in docs/.</summary>
[Collection(nameof(AuditedDemo))]
public class AuditApiTests(AuditedDemo demo)
{
    private const string Page = """
        query ($filter: TrailFilterInput, $after: String, $newestFirst: Boolean! = false) {
          trail(filter: $filter, first: 37, after: $after, newestFirst: $newestFirst) { pageInfo { hasNextPage endCursor } nodes { stream version } }
        }
        """;

    [Fact]
    public async Task the_trail_pages_through_every_event_once_in_either_order()
    {
        var stored = await AddressesAsync("true");

        Assert.Equal(stored, await WalkAsync(demo.Auditor));
        Assert.Equal(stored.AsEnumerable().Reverse(), await WalkAsync(demo.Auditor, newestFirst: true));
    }

    [Fact]
    public async Task the_trail_is_searched_by_time_person_part_and_lot()
    {
        var times = await Sql.RunAsync(
            demo.Database,
            "select data -> 'stamp' ->> 'at' from mt_events order by timestamp"
        );
        var (from, to) = (DateTimeOffset.Parse(times[50], null).ToOffset(TimeSpan.FromHours(3)), times[90]);

        Assert.Equal(
            await AddressesAsync($"timestamp between '{times[50]}' and '{to}'"),
            await WalkAsync(demo.Auditor, new { from, to })
        );
        Assert.Equal(
            await AddressesAsync("data -> 'stamp' ->> 'by' = 'approver'"),
            await WalkAsync(demo.Auditor, new { by = " APPROVER" })
        );
        Assert.Equal(
            await AddressesAsync(
                "stream_id = 'lot/DEMO-L2' or stream_id in (select stream_id from mt_events where type = "
                    + "'ReportOpened' and data ->> 'lot' = 'DEMO-L2')"
            ),
            await WalkAsync(demo.Auditor, new { lot = "demo-l2" })
        );
        Assert.Equal(
            (
                await AddressesAsync(
                    $"""
                    data -> 'stamp' ->> 'by' = 'inspector'
                    and (stream_id = '{ValveStream}' or regexp_replace(stream_id, '^files/(?=complaint/)', '') in (
                        select stream_id from mt_events where stream_id not like 'customer/%' and '{ValveNumber}' =
                            (case type when 'ComplaintOpened' then data -> 'details' else data end) ->> 'partNumber'))
                    """
                )
            ).Count,
            (int)(await RunAsync("WhatAnInspectorDid"))["totalCount"]
        );
        Assert.Empty(await WalkAsync(demo.Auditor, new { by = "x' or '1'='1" }));
    }

    [Theory]
    [InlineData("""{ trail(filter: { types: ["CardAproved"] }) { totalCount } }""", "NOT_FOUND")]
    [InlineData("""{ trail(filter: { by: "a\u0000" }) { totalCount } }""", "UNREADABLE")]
    [InlineData(
        """{ trail(filter: { from: "2021-01-01T00:00:00Z", to: "2020-01-01T00:00:00Z" }) { totalCount } }""",
        "CONTRADICTION"
    )]
    [InlineData("""{ trail(after: "YWJj") { totalCount } }""", "UNREADABLE")]
    [InlineData("""{ trail(filter: { types: ["TokenIssued"] }) { totalCount } }""", "FORBIDDEN")]
    [InlineData("""{ trail(filter: { stream: "user/ADMIN" }) { totalCount } }""", "FORBIDDEN")]
    [InlineData("""{ lotAt(number: "DEMO-L1", at: { version: 999 }) { status } }""", "OUT_OF_RANGE")]
    [InlineData("{ verifyTrail { isWhole } }", "FORBIDDEN")]
    [InlineData("{ replayCards { cards } }", "FORBIDDEN")]
    public async Task an_inspectors_bad_query_is_refused_with_its_cause(string query, string code) =>
        Assert.Equal(code, (string)(await demo.As("INSPECTOR").AskAsync(query))["errors"][0]["extensions"]["code"]);

    [Fact]
    public async Task users_are_in_the_trail_for_an_auditor_alone_and_their_secrets_for_nobody()
    {
        var secrets = await Sql.RunAsync(
            demo.Database,
            "select data ->> 'hash' from mt_doc_password union select data ->> 'hash' from mt_doc_token"
        );
        var shown = (
            await demo.Auditor.QueryAsync("""{ trail(filter: { by: "console" }) { nodes { type hashedText } } }""")
        ).Each("hashedText");

        Assert.Contains(
            """{"name":"approver","roles":["APPROVER"]}""",
            (await RunAsync("WhoWasGivenWhichRole")).Text()
        );
        Assert.Equal(await AddressesAsync("stream_id not like 'user/%'"), await WalkAsync(demo.As("TECHNOLOGIST")));
        Assert.Equal((14, 14), (secrets.Count, shown.Length));
        Assert.All(secrets, secret => Assert.DoesNotContain(secret, string.Concat(shown)));
    }

    [Fact]
    public async Task a_part_a_lot_and_a_report_are_read_as_they_stood()
    {
        var lot = await RunAsync("ALotWhileItWasHeld");
        var (report, approval) = (
            lot["nonconformances"].Each("number")[0],
            (await RunAsync("WhatACardRestsOn"))["card"]["evidence"]["events"].AsArray()[^1]
        );
        var (version, moment) = ((int)approval["stamp"]["version"], (string)approval["stamp"]["at"]);

        Assert.Equal(
            ("HELD", 500, "OPEN"),
            ((string)lot["status"], (int)lot["quantity"], lot["nonconformances"].Each("status")[0])
        );
        Assert.Equal(
            """{"status":"READY_FOR_APPROVAL","card":null,"lots":{"totalCount":0}}""",
            await PartAtAsync(new { version = version - 1 })
        );
        Assert.Equal(
            """{"status":"APPROVED","card":{"revision":1},"lots":{"totalCount":0}}""",
            await PartAtAsync(new { moment })
        );
        Assert.Null(await PartAtAsync(new { moment = "2000-01-01T00:00:00Z" }));
        Assert.Equal(
            """{"first":{"status":"OPEN"},"now":{"status":"CLOSED"}}""",
            (
                await demo.Auditor.AskAsync(
                    "query ($n: String!) { first: nonconformanceAt(number: $n, at: { version: "
                        + "1 }) { status } now: nonconformance(number: $n) { status } }",
                    new { n = report }
                )
            )["data"]
                .Text()
        );

        async Task<string> PartAtAsync(object at) =>
            (
                await demo.Auditor.QueryAsync(
                    "query ($number: String!, $at: PastPointInput!) { partAt(number: $number, at: "
                        + "$at) { status card { revision } lots { totalCount } } }",
                    new { number = ValveNumber, at }
                )
            )?.Text();
    }

    [Fact]
    public async Task a_card_leads_back_to_its_trial_its_gauge_and_its_people_as_they_were()
    {
        var (inspector, drawing) = (demo.As("INSPECTOR"), Valve.Renumbered());
        var (number, technologist) = (drawing.PartNumber, demo.As("TECHNOLOGIST"));
        await inspector.QueryAsync(
            """mutation { registerGauge(input: { number: "G-9", name: "Tester" }) { errors { code } } }"""
        );
        await CalibrateAsync("""passed: true, dueOn: "2999-01-01" """);
        await technologist.PrepareAsync(drawing);
        await technologist.DoAsync(
            "TrialCoil",
            new
            {
                number,
                wireLot = "W-2",
                mandrel = 26.4,
                readings = ValveCoiled,
            }
        );
        await inspector.DoAsync(
            "HeatTreat",
            new
            {
                number,
                celsius = 420,
                minutes = 30,
                readings = ValveTreated,
            }
        );
        await inspector.DoAsync(
            "LoadTest",
            new
            {
                number,
                cycles = 3,
                before = ValveTreated,
                after = ValveLoaded.Select(one => one with { Gauge = "G-9" }),
            }
        );
        await demo.As("APPROVER").ApproveAsync(await technologist.PartAsync(number, "READY_FOR_APPROVAL"));
        await CalibrateAsync("passed: false");
        var query = DocumentedQueryTests.Queries["WhatACardRestsOn"].Replace(ValveNumber, number);
        var card = (await demo.Auditor.QueryAsync(query))["card"];
        var evidence = card["evidence"];

        Assert.Equal(
            [1, 2, 3, 4, 10, 11, 12, 13, 14, 15],
            evidence["events"].AsArray().Select(step => (int)step["stamp"]["version"])
        );
        Assert.Equal(
            ("W-2", """[{"number":"G-9","dueOn":"2999-01-01"}]"""),
            ((string)evidence["wireLot"]["number"], evidence["gauges"].Text())
        );
        Assert.Equal(
            ["technologist", "technologist", "inspector", "inspector", "approver"],
            evidence["people"].Each("name")
        );
        Assert.Equal("""["APPROVER"]""", evidence["people"][4]["roles"].Text());
        Assert.Equal(
            ((string)evidence["people"][4]["fullName"], "APPROVAL", (string)card["hash"]),
            (
                (string)card["signature"]["name"],
                (string)card["signature"]["meaning"],
                (string)card["signature"]["signedHash"]
            )
        );
        Assert.All((await inspector.QueryAsync(query))["card"]["evidence"]["people"].Each("roles"), Assert.Null);

        Task CalibrateAsync(string outcome) =>
            inspector.QueryAsync(
                $$"""mutation { recordCalibration(input: { number: "G-9", on: "2020-01-01", {{outcome}} }) { errors { code } } }"""
            );
    }

    [Fact]
    public async Task a_release_signs_the_lots_history_before_it()
    {
        var lot = await demo.Auditor.QueryAsync(
            """{ lot(number: "DEMO-L1") { signature { user meaning signedHash hash } history { nodes { hash } } } }"""
        );
        var hashes = lot["history"].Each("hash");

        Assert.Equal(
            $$"""{"user":"inspector","meaning":"RELEASE","signedHash":"{{hashes[^2]}}","hash":"{{hashes[^1]}}"}""",
            lot["signature"].Text()
        );
    }

    [Fact]
    public async Task the_trail_is_verified_once_in_a_request_and_names_a_forged_event()
    {
        var twice = await demo.Auditor.AskAsync("{ a: verifyTrail { isWhole } b: verifyTrail { isWhole } }");

        Assert.Contains("cost", (string)twice["errors"][0]["message"]);
        Assert.True((bool)(await RunAsync("IsTheTrailWhole"))["isWhole"]);
        Assert.Empty((await RunAsync("WhichCardsWouldDiffer"))["differing"].AsArray());
        await demo.WhileForgedAsync("lot/DEMO-L1", 5, async () =>
            Assert.StartsWith(
                """[{"kind":"ALTERED","stream":"lot/DEMO-L1","version":5,""",
                (await RunAsync("IsTheTrailWhole"))["findings"].Text()
            )
        );
    }

    private static async Task<List<string>> WalkAsync(
        Client client,
        object filter = null,
        bool newestFirst = false,
        string after = null
    )
    {
        var page = await client.QueryAsync(
            Page,
            new
            {
                filter,
                after,
                newestFirst,
            }
        );
        var rest = (bool)page["pageInfo"]["hasNextPage"]
            ? await WalkAsync(client, filter, newestFirst, (string)page["pageInfo"]["endCursor"])
            : [];
        return [.. page["nodes"].AsArray().Select(entry => $"{entry["stream"]}@{entry["version"]}"), .. rest];
    }

    private Task<JsonNode> RunAsync(string name, object variables = null) =>
        demo.Auditor.QueryAsync(DocumentedQueryTests.Queries[name], variables);

    private Task<List<string>> AddressesAsync(string condition) =>
        Sql.RunAsync(
            demo.Database,
            $"select stream_id || '@' || version from mt_events where {condition} order by "
                + $"(data -> 'stamp' ->> 'at')::timestamptz, seq_id"
        );
}
