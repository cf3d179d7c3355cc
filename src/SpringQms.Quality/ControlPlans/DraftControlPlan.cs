using SpringQms.Quality.Cards;
using SpringQms.Quality.Characteristics;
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

    /// <summary>For each requirement in the drawing's words, the line that inspects it or why none does.</summary>
    public IReadOnlyList<RequirementTie>? Ties { get; init; }

    internal PlantCharacteristics Known { get; init; } = PlantCharacteristics.ReadyMade;

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Technologist];

    internal override async Task<Result<ControlPlan>> HandleAsync(CommandContext context) =>
        await context.DraftAsync<ControlPlan>(this with { Known = await context.Work.CharacteristicsAsync() });

    EventsOrFaults IDraftCommand.Decide(CardContent card, int revision)
    {
        var lines = Lines is null ? PlanProposal.For(card, Known) : Known.Resolve(Lines, card.Drawing);
        FaultList faults =
        [
            .. PlanDraftRule.Obstacles(lines, card.Verification),
            .. DrawnLimitsRule.WiderLines(lines, card.Drawing),
            .. SortingRule.Obstacles(lines, card),
            .. RequirementTieRule.WrongTies(Ties ?? [], lines, card.Drawing),
        ];
        var draft = new ControlPlanDrafted(card.PartNumber, revision, card.Revision, lines, Reason)
        {
            Ties = Ties is [] ? null : Ties,
            TakesCounts = true,
        };
        return faults.OrElse(draft.MadeFor(card.Drawing));
    }
}
