using SpringQms.Calculations.Input;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Cards;

/// <summary>Signs the card of the part's latest revision.</summary>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Version">The part's version that the approver saw.</param>
public sealed record ApproveCard(string PartNumber, int Version) : PartCommand
{
    /// <summary>Why the card is signed although something is not proven. The plant's settings may demand it for an UNPROVEN card.</summary>
    public string? Reason { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Approver];

    internal override string Number => PartNumber;

    internal override int? SeenVersion => Version;

    private PlantRules Rules { get; init; } = new();

    public static Fault ReasonRequired =>
        new(
            InputCodes.Required,
            "reason",
            Translate("the calculation leaves something unproven; say why the card is signed all the same")
        );

    internal override async Task<PartCommand> PrepareAsync(Request request)
    {
        var changes = await request.Work.Session.ReadStreamAsync(PlantSettings.Key, request.Work.Cancellation);
        return this with { Rules = (changes.Fold<PlantSettings>() ?? PlantSettings.Untouched).Rules };
    }

    internal override void Validate(FaultList faults)
    {
        ValidateNumber(faults);
        faults.Reason(Reason, required: false);
    }

    internal override PartEntry? Decide(Part part, Actor actor, FaultList faults)
    {
        if (part.Submitted.By == actor.Name)
        {
            faults.Refuse(RuleCodes.OwnWork, Translate("Whoever submitted a revision cannot approve it."));
        }

        faults.DemandNoOpenReports(part.OpenReports);
        if (
            part.NextStep is not (NextStep.Approval or NextStep.CloseReports)
            || part
                is not {
                    Verification: { } verification,
                    ToleranceCheck: { } tolerances,
                    CoilingPlan: { } plan,
                    LatestTrial: { } trial
                }
        )
        {
            faults.OutOfOrder(part);
            return null;
        }

        var reason = string.IsNullOrWhiteSpace(Reason) ? null : Reason;
        if (Rules.ReasonForUnproven && part.Conclusion == Conclusion.Unproven && reason is null)
        {
            faults.Add(ReasonRequired);
        }

        var content = new CardContent(
            part.Number,
            part.Revision,
            part.Drawing,
            part.PlantMaterial,
            part.Submitted,
            verification,
            tolerances,
            plan,
            trial,
            part.Reports,
            part.Updated
        );
        return new CardApproved(content, HashChain.HashOfContent(content), actor.FullName) { Reason = reason };
    }
}
