using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using static SpringQms.Server.Tests.AuditedDemo;

namespace SpringQms.Server.Tests;

/// <summary>
/// Runs each query of the auditor's pages in docs/ on the demo. The expected answers come from the demo's script, or
/// are read from the table of events with SQL.
/// </summary>
[Collection(nameof(AuditedDemo))]
public partial class DocumentedQueryTests(AuditedDemo demo)
{
    private const string OfValve = $"stream_id = '{ValveStream}'";

    /// <summary>The text of each query, by its name.</summary>
    internal static Dictionary<string, string> Queries { get; } =
        Directory
            .GetFiles(Path.Combine(Repository, "docs"), "audit*.md")
            .SelectMany(page => Block().Matches(File.ReadAllText(page)))
            .ToDictionary(block => block.Groups[2].Value, block => block.Groups[1].Value);

    public static TheoryData<string> QueryNames => [.. Queries.Keys];

    [Theory]
    [MemberData(nameof(QueryNames))]
    public async Task every_documented_query_answers(string name)
    {
        Func<JsonNode, Task> check = name switch
        {
            "WhereAChargeWent" => CheckTraceAsync,
            "TheTextThatWasHashed" => CheckHashedTextsAsync,
            "WhatAnInspectorDid" => CheckInspectorsEventsAsync,
            "WhyLotsWereHeld" => CheckHoldsAsync,
            "WhoWasGivenWhichRole" => CheckRolesAsync,
            "ALotWhileItWasHeld" => CheckHeldLotAsync,
            "WhatARevisionChanged" => CheckRevisionAsync,
            "WhatACardRestsOn" => CheckCardAsync,
            "IsTheTrailWhole" => CheckVerificationAsync,
            "WhichCardsWouldDiffer" => CheckReplayAsync,
            _ => throw new InvalidOperationException($"The docs have a new query, {name}. Check its answer here."),
        };

        await check(await demo.Auditor.QueryAsync(Queries[name]));
    }

    private static Task CheckTraceAsync(JsonNode trace)
    {
        var arrows = trace["edges"].AsArray().Select(edge => $"{edge["from"]} > {edge["to"]}").ToList();

        Assert.Contains("machine/DEMO-FURNACE > charge/DEMO-C1", arrows);
        Assert.Contains("charge/DEMO-C1 > lot/DEMO-L11", arrows);
        Assert.Contains(trace["nodes"].AsArray(), node => (string)node["shipment"]?["customer"] == "Demo engine works");
        return Task.CompletedTask;
    }

    private async Task CheckHashedTextsAsync(JsonNode trail)
    {
        var stored = await EventsAsync("data #>> '{stamp,hash}'", "stream_id = 'lot/DEMO-L1' and version <= 3");

        Assert.Equal(3, stored.Count);
        Assert.Equal(stored, trail.Each("hash"));
        Assert.Equal(stored, trail.Each("hashedText").Select(Sha256));
    }

    private async Task CheckInspectorsEventsAsync(JsonNode trail)
    {
        var stored = await EventsAsync(
            "concat_ws(' ', stream_id, version, type, data #>> '{stamp,cause}')",
            $$"""
            data #>> '{stamp,by}' = 'inspector'
            and ({{OfValve}} or regexp_replace(stream_id, '^files/(?=complaint/)', '') in (
                select stream_id from mt_events where stream_id not like 'customer/%' and '{{ValveNumber}}' =
                    (case type when 'ComplaintOpened' then data -> 'details' else data end) ->> 'partNumber'))
            """
        );

        Assert.Equal((stored.Count, true), ((int)trail["totalCount"], (bool)trail["pageInfo"]["hasNextPage"]));
        Assert.Equal(
            stored[..20],
            Nodes(trail).Select(one => $"{one["stream"]} {one["version"]} {one["type"]} {one["cause"]}")
        );
    }

    private async Task CheckHoldsAsync(JsonNode trail)
    {
        var stored = await EventsAsync("stream_id || ' ' || (data ->> 'report')", "type = 'LotHeld'");

        Assert.Equal(stored, Nodes(trail).Select(held => $"{held["stream"]} {held["event"]["report"]}"));

        // A report that a person raised by hand has no event as its cause.
        Assert.Equal(
            [
                "lot/DEMO-L2: LotInspected by inspector",
                "lot/DEMO-L3: LotInspected by inspector",
                "lot/DEMO-L3: GaugeCalibrated by inspector",
                "lot/DEMO-L4: by hand",
                "lot/DEMO-L8: LotInspected by inspector",
                "lot/DEMO-L10: by hand",
                "lot/DEMO-L12: OperationRecorded by operator",
                "lot/DEMO-L12: OperationsSkipped by system",
                "lot/DEMO-L15: SpringsReturned by inspector",
                "lot/DEMO-L15: by hand",
            ],
            Nodes(trail).Select(held => $"{held["stream"]}: {Describe(held["causedBy"])}")
        );

        static string Describe(JsonNode cause) => cause is null ? "by hand" : $"{cause["type"]} by {cause["by"]}";
    }

    private static Task CheckRolesAsync(JsonNode trail)
    {
        string[] users = ["admin", "approver", "auditor", "inspector", "operator", "quality_manager", "technologist"];

        Assert.Equal(
            users.Select(user => $$"""console {"name":"{{user}}","roles":["{{user.ToUpperInvariant()}}"]}"""),
            Nodes(trail).Select(created => $"{created["by"]} {created["event"].Text()}").Order()
        );
        return Task.CompletedTask;
    }

    private async Task CheckHeldLotAsync(JsonNode lot)
    {
        var report = Assert.Single(
            await EventsAsync("data ->> 'report'", "stream_id = 'lot/DEMO-L2' and type = 'LotHeld'")
        );

        // Since then, 20 of the 500 springs have been scrapped, the report closed and the lot released.
        Assert.Equal(
            $$$"""{"status":"HELD","quantity":500,"nonconformances":{"nodes":[{"number":"{{{report}}}","status":"OPEN"}]}}""",
            lot.Text()
        );
    }

    private async Task CheckRevisionAsync(JsonNode valve)
    {
        // The demo's valve spring has only one revision, so the query is also asked about a part that has two.
        var drawing = Valve.Renumbered();
        var technologist = demo.As("TECHNOLOGIST");
        await technologist.DoAsync("Submit", new { drawing });
        await technologist.DoAsync("Revise", new { drawing = drawing with { Name = "Renamed" }, reason = "Clearer." });
        await technologist.PartAsync(drawing.PartNumber, "VERIFIED");

        var revised = await demo.Auditor.QueryAsync(
            Queries["WhatARevisionChanged"],
            new { number = drawing.PartNumber }
        );

        Assert.Equal("""{"difference":{"revisions":[],"changes":[]}}""", valve.Text());
        var revision = Assert.Single(revised["difference"]["revisions"].AsArray());
        Assert.Equal(("Clearer.", "technologist"), ((string)revision["reason"], (string)revision["stamp"]["by"]));
        var change = Assert.Single(revised["difference"]["changes"].AsArray());
        Assert.Equal(
            ("name", drawing.Name, "Renamed"),
            ((string)change["key"], (string)change["before"]["text"], (string)change["after"]["text"])
        );
    }

    private async Task CheckCardAsync(JsonNode valve)
    {
        var (signature, evidence) = (valve["card"]["signature"], valve["card"]["evidence"]);
        var hash = Assert.Single(await EventsAsync("data ->> 'cardHash'", $"{OfValve} and type = 'CardApproved'"));
        var stored = await EventsAsync("concat_ws(' ', type, version, data #>> '{stamp,hash}')", OfValve);
        var events = evidence["events"].AsArray();

        Assert.Equal((hash, hash), ((string)valve["card"]["hash"], (string)signature["signedHash"]));
        Assert.Equal(("Approver", "APPROVAL"), ((string)signature["name"], (string)signature["meaning"]));
        Assert.All(events, one =>
            Assert.Contains($"{one["__typename"]} {one["stamp"]["version"]} {one["stamp"]["hash"]}", stored)
        );
        Assert.Equal(
            ("DrawingSubmitted", "CardApproved"),
            ((string)events[0]["__typename"], (string)events[^1]["__typename"])
        );
        Assert.Equal("DEMO-W1", (string)evidence["wireLot"]["number"]);
        Assert.Equal(["CLOSED"], evidence["nonconformances"].Each("status"));
        Assert.Equal(
            ["technologist", "technologist", "inspector", "inspector", "approver"],
            evidence["people"].Each("name")
        );
    }

    private async Task CheckVerificationAsync(JsonNode report)
    {
        var events = Assert.Single(await Sql.RunAsync(demo.Database, "select count(*) from mt_events"));

        Assert.Equal($$"""{"isWhole":true,"isGuarded":true,"events":{{events}},"findings":[]}""", report.Text());
    }

    private async Task CheckReplayAsync(JsonNode replay)
    {
        var signed = await EventsAsync("stream_id", "type = 'CardApproved'");

        // Today's formulas signed these cards. FirstMethodTests has cards that would differ.
        Assert.Contains(ValveStream, signed);
        Assert.Equal($$"""{"cards":{{signed.Count}},"differing":[]}""", replay.Text());
    }

    private static JsonArray Nodes(JsonNode connection) => connection["nodes"].AsArray();

    private static string Sha256(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    /// <summary>An SQL expression's value for each event that meets the condition, the oldest event first.</summary>
    private Task<List<string>> EventsAsync(string expression, string condition) =>
        Sql.RunAsync(
            demo.Database,
            $"select {expression} from mt_events where {condition} "
                + "order by (data -> 'stamp' ->> 'at')::timestamptz, seq_id"
        );

    [GeneratedRegex(@"```graphql\s+(query (\w+).*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();
}
