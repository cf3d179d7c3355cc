using System.IO.Compression;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using SpringQms.Documents.Dossiers;
using SpringQms.Quality.Audit;
using static SpringQms.Server.Tests.AuditedDemo;

namespace SpringQms.Server.Tests;

[Collection(nameof(AuditedDemo))]
public class DossierTests(AuditedDemo demo)
{
    private const string Events = "events.jsonl",
        Manifest = "manifest.json",
        Card = "papers/001-card-1.pdf";

    [Fact]
    public async Task a_lots_dossier_has_what_the_lot_rests_on_and_no_more()
    {
        var files = await DownloadAsync("lot", "demo-l2");
        var report = (
            await demo.Auditor.QueryAsync("""{ lot(number: "DEMO-L2") { nonconformances { nodes { number } } } }""")
        )["nonconformances"]
            .Each("number")[0];

        Assert.Equal(
            [
                Events,
                Card,
                "papers/002-certificate-DEMO-L2.pdf",
                $"papers/003-report-{report}.pdf",
                "files/004-demo-drawing.dxf",
                "files/005-demo-wrong.txt",
                "files/006-demo-certificate.txt",
                Manifest,
            ],
            files.Keys
        );
        Assert.StartsWith("%PDF", Encoding.ASCII.GetString(files[Card]));
        Assert.Equal(
            [
                $"files/{ValveStream}",
                "files/wire/DEMO-W1",
                "gauge/DEMO-G1",
                "gauge/DEMO-G2",
                "lot/DEMO-L2",
                ValveStream,
                $"report/{report}",
                "wire/DEMO-W1",
            ],
            JsonNode.Parse(files[Manifest])["streams"].Each("stream").Order()
        );
        Assert.Empty(Verify(files).Findings);
    }

    [Fact]
    public async Task a_parts_dossier_has_all_its_lots_and_a_failed_parts_has_a_draft()
    {
        var (valve, failed) = (
            await DownloadAsync("part", ValveNumber),
            await DownloadAsync("part", Overstressed.PartNumber)
        );

        Assert.Equal(15, valve.Keys.Count(path => path.Contains("certificate")));
        Assert.Contains(failed.Keys, path => path.Contains("draft"));
        Assert.True(Verify(valve).IsWhole && Verify(failed).IsWhole);
    }

    [Fact]
    public async Task each_change_to_a_dossier_is_found()
    {
        var whole = await DownloadAsync("lot", "DEMO-L1");
        var lines = Encoding.UTF8.GetString(whole[Events]).Split('\n')[..^1];

        Assert.Equal(
            $"the file {Card} does not match its checksum",
            Cause(new(whole) { [Card] = [.. whole[Card], 0] })
        );
        Assert.Equal($"the file {Card} is missing", Cause(new(whole.Where(file => file.Key != Card))));
        Assert.Equal("the file ../../x? is not in the manifest", Cause(new(whole) { ["../../x\u001b"] = [1] }));
        Assert.Equal(
            "lot/DEMO-L1@1: the event does not match its checksum",
            Cause(Relisted(whole, [lines[0].Replace("\"quantity\": 500", "\"quantity\": 501"), .. lines[1..]]))
        );
        Assert.Equal("lot/DEMO-L1@15: the event is missing", Cause(Relisted(whole, [.. lines[..14], .. lines[15..]])));
        Assert.Equal(
            "gauge/DEMO-G2@1: the whole history is missing",
            Cause(
                Relisted(
                    whole,
                    lines.Where(line => !line.StartsWith("{\"stream\":\"gauge/DEMO-G2", StringComparison.Ordinal)),
                    dropped: "gauge/DEMO-G2"
                )
            )
        );
        Assert.Equal(
            "line 1 of the events cannot be read",
            Verify(
                Relisted(
                    whole,
                    [lines[0].Replace("\"quantity\": 500", "\"quantity\": 9, \"quantity\": 500"), .. lines[1..]]
                )
            )
                .Findings[0]
                .Message.En
        );

        static string Cause(Dictionary<string, byte[]> files) => Assert.Single(Verify(files).Findings).Message.En;
    }

    [Theory]
    [InlineData(null, "not a dossier")]
    [InlineData("[]", "not a dossier")]
    [InlineData("""{"format": "springqms-dossier", "version": 1}""", "not a dossier")]
    [InlineData("""{"format": "springqms-dossier", "version": 2}""", "format version 2")]
    public void another_archive_is_refused(string manifest, string cause) =>
        Assert.Contains(
            cause,
            DossierCheck
                .Verify(
                    Pack(new() { [manifest is null ? "other" : Manifest] = Encoding.UTF8.GetBytes(manifest ?? "") })
                )
                .Faults[0]
                .Message.En
        );

    [Fact]
    public void an_archive_that_unpacks_too_far_is_refused() =>
        Assert.Equal(
            "manifest.json: unpacks to more than 16 MB",
            DossierCheck.Verify(Pack(new() { [Manifest] = new byte[17 << 20] })).Faults[0].Message.En
        );

    [Fact]
    public async Task there_is_no_dossier_without_a_user_of_an_unknown_lot_or_of_tampered_records()
    {
        Assert.Equal(HttpStatusCode.Unauthorized, await StatusAsync(demo.As("nobody"), "DEMO-L1"));
        Assert.Equal(HttpStatusCode.NotFound, await StatusAsync(demo.Auditor, "%00..%2F"));
        await demo.WhileForgedAsync("gauge/DEMO-G1", 2, async () =>
            Assert.Equal(HttpStatusCode.Conflict, await StatusAsync(demo.Auditor, "DEMO-L1"))
        );

        var row = Assert.Single(
            await Sql.RunAsync(demo.Database, "select data::text from mt_doc_card where part_id = $1", ValveStream)
        );
        await demo.ForgeCardRowAsync();
        var status = await StatusAsync(demo.Auditor, "DEMO-L1");
        await Sql.RunAsync(
            demo.Database,
            "update mt_doc_card set data = $2::jsonb where part_id = $1",
            ValveStream,
            row
        );
        Assert.Equal(HttpStatusCode.Conflict, status);
        Assert.Equal(HttpStatusCode.OK, await StatusAsync(demo.Auditor, "DEMO-L1"));

        static async Task<HttpStatusCode> StatusAsync(Client client, string lot) =>
            (await client.SendAsync(HttpMethod.Get, $"/dossiers/lot.zip?number={lot}")).StatusCode;
    }

    private static AuditReport Verify(Dictionary<string, byte[]> files) => DossierCheck.Verify(Pack(files)).OrThrow();

    /// <summary>With other events, and a manifest that has their file's hash.</summary>
    private static Dictionary<string, byte[]> Relisted(
        Dictionary<string, byte[]> files,
        IEnumerable<string> lines,
        string dropped = null
    )
    {
        var (events, manifest) = (
            Encoding.UTF8.GetBytes(string.Concat(lines.Select(line => line + "\n"))),
            JsonNode.Parse(files[Manifest])
        );
        manifest["files"][0]["sha256"] = Convert.ToHexStringLower(SHA256.HashData(events));
        manifest["streams"].AsArray().RemoveAll(head => (string)head["stream"] == dropped);
        return new(files) { [Events] = events, [Manifest] = Encoding.UTF8.GetBytes(manifest.ToJsonString()) };
    }

    private static MemoryStream Pack(Dictionary<string, byte[]> files)
    {
        var packed = new MemoryStream();
        using var archive = new ZipArchive(packed, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var (path, content) in files)
        {
            using var entry = archive.CreateEntry(path).Open();
            entry.Write(content);
        }

        return packed;
    }

    private async Task<Dictionary<string, byte[]>> DownloadAsync(string kind, string number)
    {
        using var response = await demo.As("INSPECTOR")
            .SendAsync(HttpMethod.Get, $"/dossiers/{kind}.zip?number={Uri.EscapeDataString(number)}");
        using var archive = new ZipArchive(
            new MemoryStream(await response.EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync(Cancellation))
        );
        return archive.Entries.ToDictionary(
            entry => entry.FullName,
            entry => new BinaryReader(entry.Open()).ReadBytes((int)entry.Length)
        );
    }
}
