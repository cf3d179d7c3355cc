using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Lots;

/// <summary>Scraps all that is in stock of a lot, for good. Its open reports still have to be closed.</summary>
/// <param name="Reason">Why.</param>
public sealed record ScrapLot(string Reason) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Inspector, Role.Approver];

    internal override async Task ApplyAsync(LotWriter writer, CommandContext request)
    {
        request.Faults.Reason(Reason);
        request.Faults.AddRange(LotChangeRule.EmptyStock(writer.Lot));
        if (request.Faults.Count == 0)
        {
            await writer.AppendAsync(new LotScrapped(Reason), request.Author);
        }
    }
}
