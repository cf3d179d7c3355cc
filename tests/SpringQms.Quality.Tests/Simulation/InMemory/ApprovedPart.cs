using SpringQms.Quality.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Tests.Rules;

namespace SpringQms.Quality.Tests.Simulation.InMemory;

/// <summary>The card, the route and the control plan of a simulated part, as the store would hold them.</summary>
internal sealed record ApprovedPart(CardApproved Card, RouteRevision Route, PlanBinding Plan)
{
    public static IReadOnlyDictionary<string, ApprovedPart> ByNumber { get; } =
        SimulatedPart.Both.ToDictionary(part => part.Name, Of);

    private static ApprovedPart Of(SimulatedPart simulated)
    {
        var part = Records.Submitted(Valve with { PartNumber = simulated.Name }).Tried();
        var card = new CardContent(
            part.Number,
            part.Revision,
            part.Drawing,
            part.PlantMaterial,
            part.Submitted,
            part.Verification,
            part.ToleranceCheck,
            part.CoilingPlan,
            part.LatestTrial,
            part.Reports,
            part.Updated
        );
        var route = Approved<ProcessRoute>(new DraftRoute(part.Number, simulated.Route), card).InForce;
        var plan = simulated.Plan is []
            ? null
            : new PlanBinding(
                Approved<ControlPlan>(new DraftControlPlan(part.Number, simulated.Plan), card).InForce,
                []
            );
        return new(new(card, CardHash: "", Approver.FullName), route, plan);
    }

    private static T Approved<T>(IDraftCommand command, CardContent card)
        where T : class, IControlledDocument<T>
    {
        var drafted = T.Fold(null, command.Decide(card, revision: 1).Events[0]);
        return T.Fold(drafted, T.Approved(drafted.PendingDraft, Approver));
    }
}
