using SpringQms.Quality.Store;

namespace SpringQms.Quality.Lots;

/// <summary>Releases a lot that has a reading of every toleranced characteristic and no open report.</summary>
public sealed record ReleaseLot : LotCommand
{
    internal override async Task ApplyAsync(LotWriter writer, CommandContext request)
    {
        request.Faults.AddRange(LotReleaseRule.Obstacles(writer.Lot));
        if (request.Faults.Count == 0)
        {
            await writer.AppendAsync(new LotReleased(writer.Lot.Quantity, request.Actor.FullName), request.Author);
        }
    }
}
