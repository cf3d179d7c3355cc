using SpringQms.Calculations.Process;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Routes;

/// <summary>Drafts the next revision of a part's route, for its card in force.</summary>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Operations">All of them, in order. If they are left out, the proposed ones are taken.</param>
/// <param name="Reason">Why the route in force is changed; required if there is one.</param>
public sealed record DraftRoute(
    string PartNumber,
    IReadOnlyList<OperationDraft>? Operations = null,
    string? Reason = null
) : Command<ProcessRoute>, IDraftCommand
{
    private const int MostOperations = 40;

    /// <summary>
    /// If given, the command is refused unless the route is still at this version. A new one is at 0.
    /// </summary>
    public int? Version { get; init; }

    /// <summary>If given, the command is refused unless the card of this revision of the part is in force.</summary>
    public int? CardRevision { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Technologist];

    private Proposal? SimilarTrials { get; init; }

    internal override async Task<Result<ProcessRoute>> HandleAsync(CommandContext context)
    {
        var work = context.Work;
        var advised = (await work.LoadCardInForceAsync(PartNumber)).Value is { } approval
            ? await work.Session.AdvisedAsync(RouteBasis.Of(approval.Content), work.Cancellation)
            : null;
        return await context.DraftAsync<ProcessRoute>(this with { SimilarTrials = advised?.SimilarTrials });
    }

    EventsOrFaults IDraftCommand.Decide(CardContent card, int revision)
    {
        var faults = new FaultList();
        Validate(faults);
        if (faults.Count > 0)
        {
            return faults;
        }

        var basis = RouteBasis.Of(card) with { SimilarTrials = SimilarTrials };
        var proposal = RouteProposal.For(basis);
        var operations = RouteProposal.Numbered(Operations?.Select(draft => draft.Over(proposal)) ?? proposal);
        faults.AddRange(RouteSenseRule.Obstacles(operations, basis.Sense));
        return faults.OrElse(new RouteDrafted(card.PartNumber, revision, card.Revision, operations, Reason));
    }

    private void Validate(FaultList faults)
    {
        var isOnlyInspection = Operations?.All(draft => draft.Kind == OperationKind.Inspection) == true;
        if (Operations?.Count > MostOperations || isOnlyInspection)
        {
            var cause = Translate(
                $"a route must have from 1 to {MostOperations} operations, and at least one that is not an "
                    + $"inspection"
            );
            faults.Add(InputCodes.OutOfRange, "operations", cause);
            return;
        }

        var followsRecorded = false;
        foreach (var (index, draft) in (Operations ?? []).Index())
        {
            draft.Validate($"operations[{index}]", followsRecorded, faults);
            followsRecorded |= draft.Kind != OperationKind.Inspection;
        }
    }
}
