using SpringQms.Quality.Cards;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.ControlPlans;

/// <summary>Drafts the next revision of a part's control plan, for its card in force.</summary>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Lines">All that is inspected. If they are left out, the proposed ones are taken.</param>
/// <param name="Reason">Why the plan in force is changed; required if there is one.</param>
public sealed record DraftControlPlan(string PartNumber, IReadOnlyList<PlanLine>? Lines = null, string? Reason = null)
    : Command<ControlPlan>,
        IDraftCommand
{
    /// <summary>If given, the command is refused unless the plan is still at this version. A new one is at 0.</summary>
    public int? Version { get; init; }

    /// <summary>If given, the command is refused unless the card of this revision of the part is in force.</summary>
    public int? CardRevision { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Technologist];

    internal override Task<Result<ControlPlan>> HandleAsync(CommandContext context) =>
        context.DraftAsync<ControlPlan>(this);

    EventsOrFaults IDraftCommand.Decide(CardContent card, int revision)
    {
        var lines = Lines ?? PlanProposal.For(card);
        FaultList faults = [.. PlanDraftRule.Obstacles(lines, card.Verification)];
        return faults.OrElse(new ControlPlanDrafted(card.PartNumber, revision, card.Revision, lines, Reason));
    }
}
