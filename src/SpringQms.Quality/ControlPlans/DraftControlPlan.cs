using SpringQms.Calculations.Input;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.ControlPlans;

/// <summary>Drafts the next revision of a part's control plan, for its card in force.</summary>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Lines">All that is inspected. If they are left out, the proposed ones are taken.</param>
/// <param name="Reason">Why the plan in force is changed; required if there is one.</param>
public sealed record DraftControlPlan(string PartNumber, IReadOnlyList<PlanLine>? Lines = null, string? Reason = null)
    : Command<ControlPlan>
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Technologist];

    internal override string IdOf(ControlPlan result) => result.Id;

    internal override async Task<Result<ControlPlan>> RunAsync(CommandContext request)
    {
        var (work, _, author, faults) = request;
        if (await PartEnd.CardInForceAsync(request, PartNumber) is not { Content: var card })
        {
            return faults;
        }

        var stream = await work.OpenAsync(ControlPlan.IdOf(PartNumber));
        var inForce = stream.Entries.Fold<ControlPlan>()?.InForce;
        var lines = Lines ?? PlanProposal.For(card);
        faults.Reason(Reason, required: inForce is not null);
        faults.AddRange(PlanDraftRule.Obstacles(lines, card.Verification));
        if (faults.Count > 0)
        {
            return faults;
        }

        var revision = (inForce?.Draft.Revision ?? 0) + 1;
        stream.Append(new ControlPlanDrafted(card.PartNumber, revision, card.Revision, lines, Reason), author);
        return stream.Entries.Fold<ControlPlan>()!;
    }
}
