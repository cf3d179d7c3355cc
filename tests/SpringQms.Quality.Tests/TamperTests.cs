using System.Security.Cryptography;
using System.Text;
using Npgsql;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Tests;

/// <summary>Each test ruins a part of its own. A submitted part has four events, and an approved one ten.</summary>
public class TamperTests(Plant plant) : IClassFixture<Plant>
{
    private const string Second = "where stream_id = $1 and version = 2";

    [Theory]
    [InlineData(
        "update mt_events set data = jsonb_set(data, '{stamp,by}', '\"somebody\"') " + Second,
        FindingKind.Altered,
        2
    )]
    [InlineData(
        "update mt_events set data = jsonb_set(data, '{stamp,at}', '\"2020-01-01T00:00:00+00:00\"') " + Second,
        FindingKind.Altered,
        2
    )]
    [InlineData(
        "update mt_events set data = jsonb_set(data, '{verification,quantities,0,value}', '4.6') " + Second,
        FindingKind.Altered,
        2
    )]
    [InlineData("update mt_events set data = data || '{\"unknownToTheProgram\": 1}' " + Second, FindingKind.Altered, 2)]
    [InlineData("update mt_events set type = 'CoilingPlanned' " + Second, FindingKind.Altered, 2)]
    [InlineData("update mt_events set data = '[]' " + Second, FindingKind.Unreadable, 2)]
    [InlineData("update mt_events set data = data - 'stamp' " + Second, FindingKind.Unreadable, 2)]
    [InlineData(
        "update mt_events set data = data || (repeat('{\"a\":', 500) || '1' || repeat('}', 500))::jsonb " + Second,
        FindingKind.Unreadable,
        2
    )]
    [InlineData("update mt_events set data = jsonb_set(data, '{revision}', '1e999') " + Second, FindingKind.Altered, 2)]
    [InlineData(
        "update mt_events set data = jsonb_set(data, '{revision}', '1.0') " + Second,
        FindingKind.Unreadable,
        2
    )]
    [InlineData("delete from mt_events " + Second, FindingKind.Missing, 2)]
    [InlineData("delete from mt_events where stream_id = $1 and version = 1", FindingKind.Missing, 1)]
    [InlineData("delete from mt_events where stream_id = $1 and version = 4", FindingKind.Missing, 4)]
    [InlineData("delete from mt_events where stream_id = $1", FindingKind.Missing, 1)]
    [InlineData("update mt_events set stream_id = null " + Second, FindingKind.Missing, 2)]
    [InlineData("update mt_events set version = 9 where stream_id = $1 and version = 4", FindingKind.Misfiled, 4)]
    [InlineData("update mt_events set timestamp = timestamp + '1 microsecond' " + Second, FindingKind.Misfiled, 2)]
    [InlineData("update mt_events set timestamp = '200000-01-01' " + Second, FindingKind.Misfiled, 2)]
    [InlineData("update mt_events set seq_id = -seq_id " + Second, FindingKind.Misfiled, 2)]
    [InlineData("update mt_events set is_archived = true " + Second, FindingKind.Misfiled, 2)]
    [InlineData("update mt_events set tenant_id = 'other' " + Second, FindingKind.Misfiled, 2)]
    [InlineData("update mt_events set bdata = 'x' " + Second, FindingKind.Misfiled, 2)]
    [InlineData(
        "update mt_events set mt_dotnet_type = replace(mt_dotnet_type, 'VerificationRun', 'CoilingPlanned') " + Second,
        FindingKind.Misfiled,
        2
    )]
    [InlineData("update mt_streams set is_archived = true where id = $1", FindingKind.Misfiled, 1)]
    [InlineData("update mt_streams set version = 3 where id = $1", FindingKind.Misfiled, 4)]
    public async Task an_edit_in_the_database_is_found_at_its_event(string sql, FindingKind kind, long version)
    {
        var part = await plant.SubmitAsync();
        await plant.TamperAsync(sql, part.Id);

        Assert.Equal((kind, version), Assert.Single((await plant.VerifyAsync()).In(part.Id)).Place());
    }

    [Fact]
    public async Task an_event_moved_to_another_stream_breaks_both()
    {
        var (from, to) = (await plant.SubmitAsync(), await plant.SubmitAsync());
        await plant.TamperAsync(
            "update mt_events set stream_id = $2, version = 5 where stream_id = $1 and version = 3",
            from.Id,
            to.Id
        );
        var report = await plant.VerifyAsync();

        Assert.Equal(
            [(FindingKind.Missing, 3), (FindingKind.Misfiled, 5)],
            report.In(from.Id).Concat(report.In(to.Id)).Select(Tampering.Place)
        );
    }

    [Fact]
    public async Task an_event_given_a_fresh_hash_no_longer_fits_the_next()
    {
        var part = await plant.SubmitAsync();
        await plant.RewriteAsync(part.Id, 2, data => data["stamp"]["by"] = "somebody", upTo: 2);

        Assert.Equal((FindingKind.Unlinked, 3), Assert.Single((await plant.VerifyAsync()).In(part.Id)).Place());
    }

    [Fact]
    public async Task a_signature_does_not_hold_for_another_card_even_in_a_rehashed_event()
    {
        var part = await plant.ApprovedAsync();
        await plant.RewriteAsync(part.Id, part.Version, data => data["content"]["drawing"]["name"] = "Another spring");

        Assert.Equal(
            $"{part.Id}@10: the card is not the one that was signed",
            Assert.Single((await plant.VerifyAsync()).In(part.Id)).Message.En
        );
    }

    [Fact]
    public async Task a_rebuild_does_not_carry_a_tampered_event_into_the_read_models()
    {
        var part = await plant.SubmitAsync();
        await plant.TamperAsync(
            "update mt_events set data = jsonb_set(data, '{drawing,name}', "
                + "'\"Forged\"') where stream_id = $1 and version = 1",
            part.Id
        );

        Assert.Equal((FindingKind.Altered, 1), Assert.Single((await plant.RebuildAsync()).Report.In(part.Id)).Place());
        Assert.Equal(Valve.Name, (await plant.LoadAsync<Part>(part.Id)).Name);
    }

    [Fact]
    public async Task a_broken_store_gets_no_signed_checkpoint()
    {
        await plant.TamperAsync("delete from mt_events " + Second, (await plant.SubmitAsync()).Id);
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var file = new MemoryStream();

        Assert.False(
            (await plant.Service<Auditing>().CheckpointAsync(Auditor, new(), key, file, Cancellation)).OrThrow().IsWhole
        );
        Assert.DoesNotContain("signature", Encoding.UTF8.GetString(file.ToArray()));
    }

    [Fact]
    public async Task the_search_names_an_unreadable_event()
    {
        var part = await plant.SubmitAsync();
        await plant.TamperAsync("update mt_events set data = '[]' " + Second, part.Id);
        var found = await plant.ReadAsync(session =>
            session.TrailAsync(Auditor, new(Stream: part.Id), new(10), newestFirst: false, Cancellation)
        );

        Assert.Equal(
            ("BROKEN_TRAIL", $"{part.Id}@2: the event cannot be read"),
            (found.Faults[0].Code, found.Faults[0].Message.En)
        );
    }

    [Theory]
    [InlineData("update mt_events set type = type")]
    [InlineData("delete from mt_events")]
    [InlineData("truncate mt_events")]
    [InlineData("delete from mt_streams")]
    [InlineData("truncate mt_streams cascade")]
    [InlineData("set session_replication_role = replica; delete from mt_events")]
    public async Task the_database_refuses_to_change_events(string sql)
    {
        await plant.SubmitAsync();

        Assert.Contains(
            "events are never changed",
            (await Assert.ThrowsAsync<PostgresException>(() => Sql.RunAsync(plant.Database, sql))).MessageText
        );
    }
}
