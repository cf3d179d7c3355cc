using SpringQms.Calculations.Input;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Cards;

/// <summary>
/// Sends back a card whose trial is complete. It takes a new load test, trial or revision to bring it up again.
/// </summary>
/// <param name="Reason">Why.</param>
public sealed record ReturnCard(string Reason) : NumberedPartCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Approver];

    internal override void Validate(FaultList faults)
    {
        ValidateNumber(faults);
        faults.Reason(Reason);
    }

    internal override PartEntry? Decide(Part part, Actor actor, FaultList faults)
    {
        if (!CardSigningRule.HasFinishedTrial(part))
        {
            faults.Add(Progress.OutOfOrder(part));
            return null;
        }

        return new CardReturned(part.LatestTrial!.Number, Reason);
    }
}
