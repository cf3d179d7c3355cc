using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Shipping;

/// <summary>Decides on a lot's shipped springs, after something was found against the lot.</summary>
/// <param name="Judgement">What is done.</param>
/// <param name="Reason">Why.</param>
/// <param name="Version">If given, the command is refused unless the lot is still at this version.</param>
public sealed record JudgeShipments(ShipmentJudgement Judgement, string Reason, int? Version = null) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Approver];

    internal override async Task ApplyAsync(LotWriter writer, CommandContext request)
    {
        var faults = request.Faults;
        faults.Reason(Reason);
        faults.AddRange(Refusals.Stale(Version, writer.Lot.Updated));
        if (!writer.Lot.IsInDoubt)
        {
            faults.Refuse(RuleCodes.OutOfOrder, Translate($"No shipment of lot {writer.Lot.Number} is in doubt."));
        }

        if (faults.Count == 0)
        {
            await writer.AppendAsync(new ShipmentsJudged(Judgement, Reason), request.Author);
        }
    }
}
