using Marten;
using Marten.Linq.MatchesSql;
using SpringQms.Quality.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Families;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Overview;

/// <summary>What lets lots of a part be opened again.</summary>
public enum OpeningStep
{
    /// <summary>A technologist revises the route for the card in force.</summary>
    ReviseRoute,

    /// <summary>An approver signs the revised route.</summary>
    ApproveRoute,

    /// <summary>A technologist drafts or revises the control plan.</summary>
    DraftPlan,

    /// <summary>An approver signs the drafted control plan.</summary>
    ApprovePlan,

    /// <summary>The part gets its route and its control plan from its family.</summary>
    AwaitFamily,
}

/// <summary>Why no lot can be opened of a part that has a card in force.</summary>
/// <param name="Step">What removes the obstacle.</param>
/// <param name="Cause">The refusal that an attempt to open a lot gets.</param>
public sealed record OpeningObstacle(OpeningStep Step, Text Cause);

/// <summary>What <see cref="OpenLot"/> demands of a part's documents, asked before anyone opens a lot.</summary>
public static class OpeningObstacles
{
    private const string HasRouteOfAnotherCard = """
        exists (
          select from mt_doc_route r
          where d.id = 'part/' || substr(r.id, length('route/') + 1)
            and r.data -> 'inForce' -> 'draft' ->> 'cardRevision' <> d.data ->> 'approvedRevision')
        """;

    /// <summary>By the parts' ids. A part without a card in force has none.</summary>
    public static async Task<ILookup<string, OpeningObstacle>> OpeningObstaclesAsync(
        this IQuerySession session,
        IEnumerable<Part> parts,
        CancellationToken cancellation
    )
    {
        var inForce = parts.Where(CardInForceRule.Allows).ToList();
        var numbers = inForce.ConvertAll(part => part.Number);
        var cardIds = inForce.Select(part => Card.IdOf(part.Id, part.ApprovedRevision!.Value));
        var cards = await session.LoadManyAsync<Card>(cancellation, cardIds);
        var routes = await session.LoadManyAsync<ProcessRoute>(cancellation, numbers.Select(ProcessRoute.IdOf));
        var plans = await session.LoadManyAsync<ControlPlan>(cancellation, numbers.Select(ControlPlan.IdOf));
        var families = await session.FamiliesOfAsync(numbers, cancellation);
        var familyOf = families
            .SelectMany(family => family.PartIds.Select(id => (id, family)))
            .ToLookup(member => member.id, member => member.family);
        var rules = (await session.PlantSettingsAsync(cancellation)).Rules;

        List<(string PartId, OpeningObstacle Obstacle)> found = [];
        foreach (var card in cards)
        {
            var route = routes.FirstOrDefault(one => one.Id == ProcessRoute.IdOf(card.Content.PartNumber));
            var plan = plans.FirstOrDefault(one => one.Id == ControlPlan.IdOf(card.Content.PartNumber));
            var lacksDocument = route?.InForce is null || plan?.InForce is null;
            OpeningObstacle[] obstacles =
            [
                .. await session.OfRouteAsync(route, card.Content, cancellation),
                .. OfPlan(plan, card.Content, rules),
                .. lacksDocument ? OfFamily(familyOf[card.PartId].FirstOrDefault()) : [],
            ];
            found.AddRange(obstacles.Select(obstacle => (card.PartId, obstacle)));
        }

        return found.ToLookup(one => one.PartId, one => one.Obstacle);
    }

    /// <summary>The parts whose route must be revised for a new card, in the order of their numbers.</summary>
    public static async Task<IReadOnlyList<Part>> PartsWithOutdatedRouteAsync(
        this IQuerySession session,
        CancellationToken cancellation
    )
    {
        var revised = await session
            .Query<Part>()
            .Where(part => part.MatchesSql(HasRouteOfAnotherCard))
            .OrderBy(part => part.Id)
            .ToListAsync(cancellation);
        var obstacles = await session.OpeningObstaclesAsync(revised, cancellation);
        return [.. revised.Where(part => obstacles[part.Id].Any(one => one.Step == OpeningStep.ReviseRoute))];
    }

    private static async Task<IEnumerable<OpeningObstacle>> OfRouteAsync(
        this IQuerySession session,
        ProcessRoute? route,
        CardContent card,
        CancellationToken cancellation
    )
    {
        if (route?.InForce?.Draft is not { } made || (await session.KeptForAsync(made, card, cancellation)).IsValid)
        {
            return [];
        }

        var isRevised = route.Pending?.Draft is { } draft && RouteApprovalRule.IsReady(draft, card.Revision);
        var step = isRevised ? OpeningStep.ApproveRoute : OpeningStep.ReviseRoute;
        return RouteApprovalRule.OfAnotherCard(made, card.Revision).Select(fault => ObstacleOf(step, fault));
    }

    private static IEnumerable<OpeningObstacle> OfPlan(ControlPlan? plan, CardContent card, PlantRules rules)
    {
        var isDrafted =
            plan?.Pending?.Draft is { } draft && !LotOpeningRule.UnplannedInspection(card, draft, rules).Any();
        var step = isDrafted ? OpeningStep.ApprovePlan : OpeningStep.DraftPlan;
        return LotOpeningRule
            .UnplannedInspection(card, plan?.InForce?.Draft, rules)
            .Select(fault => ObstacleOf(step, fault));
    }

    private static IEnumerable<OpeningObstacle> OfFamily(Family? family) =>
        MemberLotRule.Obstacles(family).Select(fault => ObstacleOf(OpeningStep.AwaitFamily, fault));

    private static OpeningObstacle ObstacleOf(OpeningStep step, Fault fault) => new(step, fault.Cause);
}
