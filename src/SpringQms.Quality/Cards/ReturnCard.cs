using SpringQms.Calculations.Input;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Cards;

/// <summary>Sends back a card whose trial is complete. It takes a new load test, trial or revision to bring it up again.</summary>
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
        if (part is { NextStep: NextStep.Approval or NextStep.CloseReports, LatestTrial: { } trial })
        {
            return new CardReturned(trial.Number, Reason);
        }

        faults.OutOfOrder(part);
        return null;
    }
}
