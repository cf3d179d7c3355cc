using System.Security.Cryptography;
using System.Text;
using SpringQms.Quality.Audit;

namespace SpringQms.Quality.Tests;

/// <summary>
/// After each test the read models are rebuilt, as a careful tamperer would, so the store alone always looks whole.
/// </summary>
public sealed class CheckpointTests(Plant plant) : IClassFixture<Plant>, IDisposable
{
    private readonly ECDsa key = ECDsa.Create(ECCurve.NamedCurves.nistP256);

    public void Dispose() => key.Dispose();

    [Fact]
    public async Task honest_later_events_do_not_disturb_it()
    {
        var part = await plant.SubmitAsync();
        var (before, file) = ((await plant.VerifyAsync()).Events, await TakeAsync());
        await plant.CoilAsync(part);
        await plant.SubmitAsync();
        var report = await AgainstAsync(file);

        Assert.Empty(report.Findings);
        Assert.Equal(before, report.Checkpointed);
        Assert.True(report.Events >= before + 5);
    }

    [Fact]
    public async Task it_finds_a_removed_last_event()
    {
        var part = await plant.ApprovedAsync();
        var file = await TakeAsync();
        await plant.TamperAsync("delete from mt_events where stream_id = $1 and version = 10", part.Id);
        await plant.TamperAsync("update mt_streams set version = 9 where id = $1", part.Id);

        Assert.Equal($"{part.Id}@10: the event is missing", (await OnlyItFindsAsync(file)).Message.En);
    }

    [Fact]
    public async Task it_finds_a_removed_stream()
    {
        var part = await plant.SubmitAsync();
        var file = await TakeAsync();
        await plant.TamperAsync("delete from mt_streams where id = $1", part.Id);

        Assert.Equal($"{part.Id}@1: the whole history is missing", (await OnlyItFindsAsync(file)).Message.En);
    }

    [Fact]
    public async Task it_finds_a_history_rewritten_with_fresh_hashes_and_then_continued()
    {
        var part = await plant.SubmitAsync();
        var file = await TakeAsync();
        await plant.RewriteAsync(part.Id, 1, data => data["stamp"]["by"] = "somebody");
        await plant.CoilAsync(part);
        var finding = await OnlyItFindsAsync(file);

        Assert.Equal((part.Id, FindingKind.Rewritten, 4), (finding.Stream, finding.Kind, finding.Version));
    }

    [Fact]
    public async Task it_cannot_be_edited_to_match_or_signed_by_another_key()
    {
        var part = await plant.SubmitAsync();
        var file = await TakeAsync();
        using var other = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var shortened = string.Join('\n', file.Split('\n').Where(line => !line.Contains(part.Updated.Hash)));

        Assert.Equal(
            "the checkpoint has been changed since it was signed",
            Assert.Single((await AgainstAsync(shortened)).Findings).Message.En
        );
        Assert.Equal(
            "the checkpoint was not signed with this key",
            Assert.Single((await AgainstAsync(await TakeAsync(other))).Findings).Message.En
        );
    }

    [Theory]
    [InlineData("", "not a checkpoint, or a part of it is missing")]
    [InlineData("null\n", "not a checkpoint, or a part of it is missing")]
    [InlineData("PK\u0003\u0004", "not a checkpoint, or a part of it is missing")]
    [InlineData(
        """{"format":"springqms-checkpoint","version":1,"at":"2026-01-01T00:00:00Z","key":""}""",
        "not a checkpoint, or a part of it is missing"
    )]
    [InlineData(
        """{"format":"springqms-checkpoint","version":2,"at":"2026-01-01T00:00:00Z","key":""}""",
        "format version 2"
    )]
    public void another_file_is_refused(string text, string cause) =>
        Assert.Contains(
            cause,
            Checkpoint.Open(new MemoryStream(Encoding.UTF8.GetBytes(text)), key).Faults[0].Message.En
        );

    private async Task<string> TakeAsync(ECDsa signer = null)
    {
        using var file = new MemoryStream();
        Assert.Empty(
            (await plant.Service<Auditing>().CheckpointAsync(Auditor, new(), signer ?? key, file, Cancellation))
                .OrThrow()
                .Findings
        );
        return Encoding.UTF8.GetString(file.ToArray());
    }

    private Task<AuditReport> AgainstAsync(string file) =>
        plant.VerifyAsync(
            new(Checkpoint: Checkpoint.Open(new MemoryStream(Encoding.UTF8.GetBytes(file)), key).OrThrow())
        );

    private async Task<Finding> OnlyItFindsAsync(string file)
    {
        await plant.RebuildAsync();
        Assert.Empty((await plant.VerifyAsync()).Findings);
        return Assert.Single((await AgainstAsync(file)).Findings);
    }
}
