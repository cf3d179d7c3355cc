using SpringQms.Calculations.Input;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Routes;

/// <summary>Drafts the next revision of a part's route, for its card in force.</summary>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Operations">All of them, in order. If they are left out, the proposed ones are taken.</param>
/// <param name="Reason">Why the route in force is changed; required if there is one.</param>
public sealed record DraftRoute(
    string PartNumber,
    IReadOnlyList<OperationDraft>? Operations = null,
    string? Reason = null
) : Command<ProcessRoute>
{
    private const int MostOperations = 40;

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Technologist];

    internal override string IdOf(ProcessRoute result) => result.Id;

    internal override async Task<Result<ProcessRoute>> RunAsync(CommandContext request)
    {
        var faults = request.Faults;
        var approval = await PartEnd.CardInForceAsync(request, PartNumber);
        var stream = await request.Work.OpenAsync(ProcessRoute.IdOf(PartNumber));
        var inForce = stream.Entries.Fold<ProcessRoute>()?.InForce?.Draft;
        faults.Reason(Reason, required: inForce is not null);
        Validate(faults);
        if (approval?.Content is not { } card || faults.Count > 0)
        {
            return faults;
        }

        var proposal = RouteProposal.For(RouteBasis.Of(card));
        var operations = RouteProposal.Numbered(Operations?.Select(draft => draft.Over(proposal)) ?? proposal);
        stream.Append(
            new RouteDrafted(card.PartNumber, (inForce?.Revision ?? 0) + 1, card.Revision, operations, Reason),
            request.Author
        );
        return stream.Entries.Fold<ProcessRoute>()!;
    }

    private void Validate(FaultList faults)
    {
        if (
            Operations?.Count > MostOperations
            || Operations?.All(draft => draft.Kind == OperationKind.Inspection) == true
        )
        {
            faults.Add(
                InputCodes.OutOfRange,
                "operations",
                Translate($"a route has from 1 to {MostOperations} operations, not all of them inspection")
            );
            return;
        }

        foreach (var (index, draft) in (Operations ?? []).Index())
        {
            draft.Validate($"operations[{index}]", faults);
        }
    }
}
