using SpringQms.Quality.Store;

namespace SpringQms.Quality.Lots;

/// <summary>
/// Releases a lot that no report holds, and whose every requirement has passing evidence or a concession.
/// </summary>
public sealed record ReleaseLot : LotCommand
{
    /// <summary>If given, the command is refused unless the lot is still at this version.</summary>
    public int? Version { get; init; }

    internal override async Task ApplyAsync(LotWriter writer, CommandContext request)
    {
        var (_, actor, author, faults) = request;
        var evidence = await writer.EvidenceAsync();
        faults.AddRange(Refusals.Stale(Version, writer.Lot.Updated));
        faults.AddRange(LotReleaseRule.Obstacles(evidence));
        if (faults.Count == 0)
        {
            await writer.AppendAsync(
                new LotReleased(writer.Lot.InStock, actor.FullName) { Evidence = evidence.Requirements },
                author
            );
        }
    }
}
