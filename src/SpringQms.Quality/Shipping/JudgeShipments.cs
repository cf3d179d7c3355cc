using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Shipping;

/// <summary>Decides on a lot's shipped springs, after something was found against the lot.</summary>
/// <param name="Judgement">What is done.</param>
/// <param name="Reason">Why.</param>
/// <param name="Version">If given, the command is refused unless the lot is still at this version.</param>
public sealed record JudgeShipments(ShipmentJudgement Judgement, string Reason, int? Version = null)
    : LotCommand(Version)
{
    /// <summary>If given, the command is refused unless the lot is still at this version.</summary>
    public new int? Version
    {
        // Release 0.2.0 declared the property on this type, so it stays declared here.
        get => base.Version;
        init => base.Version = value;
    }

    /// <summary>The version of a wrong decision that this one replaces.</summary>
    public int? ReplacesVersion { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Deciding;

    internal override Task<Result<Lot>> HandleAsync(CommandContext context) =>
        context.WriteToLotAsync(this, history => Decide(history.Lot));

    internal EventsOrFaults Decide(Lot lot)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        if (ReplacesVersion is { } version && lot.Doubts?.Any(doubt => doubt.Judged?.Stamp.Version == version) != true)
        {
            faults.Add(
                RuleCodes.NotFound,
                "replacesVersion",
                Translate($"entry {version} is not a decision on this lot's shipments")
            );
        }
        else if (ReplacesVersion is null && !lot.IsInDoubt)
        {
            faults.Refuse(
                RuleCodes.OutOfOrder,
                Translate(
                    $"No shipment of lot {lot.Number} is in doubt. To recall one, first raise a report on the lot."
                )
            );
        }

        return faults.OrElse(new ShipmentsJudged(Judgement, Reason) { ReplacesVersion = ReplacesVersion });
    }
}
