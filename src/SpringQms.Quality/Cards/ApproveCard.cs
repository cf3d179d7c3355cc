using SpringQms.Calculations.Input;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Cards;

/// <summary>Signs the card of the part's latest revision.</summary>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Version">The part's version that the approver saw.</param>
public sealed record ApproveCard(string PartNumber, int Version) : PartCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Approver];

    internal override string Number => PartNumber;

    internal override int? SeenVersion => Version;

    internal override void Validate(FaultList faults) => ValidateNumber(faults);

    internal override PartEntry? Decide(Part part, Actor actor, FaultList faults)
    {
        if (part.Submitted.By == actor.Name)
        {
            faults.Refuse(RuleCodes.OwnWork, "Whoever submitted a revision cannot approve it.", "Автор редакции не может её утвердить.");
        }

        faults.DemandNoOpenReports(part.OpenReports);
        if (part.NextStep is not (NextStep.Approval or NextStep.CloseReports)
            || part is not { Verification: { } verification, ToleranceCheck: { } tolerances, CoilingPlan: { } plan, LatestTrial: { } trial })
        {
            faults.OutOfOrder(part);
            return null;
        }

        var content = new CardContent(
            part.Number, part.Revision, part.Drawing, part.PlantMaterial, part.Submitted, verification, tolerances, plan, trial, part.Reports, part.Updated);
        return new CardApproved(content, HashChain.HashOfContent(content), actor.FullName);
    }
}
