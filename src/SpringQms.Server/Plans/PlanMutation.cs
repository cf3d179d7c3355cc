using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Plans;

/// <summary>The answer to a command on a control plan.</summary>
/// <param name="ControlPlan">The plan after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record ControlPlanPayload(ControlPlan? ControlPlan, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class PlanMutation
{
    /// <summary>Drafts a part's control plan, or its next revision. For a TECHNOLOGIST.</summary>
    public Task<ControlPlanPayload> DraftControlPlanAsync(DraftControlPlan input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Approves the draft. For an APPROVER who had no hand in it.</summary>
    public Task<ControlPlanPayload> ApproveControlPlanAsync(ApproveControlPlan input, IResolverContext context) =>
        RunAsync(input, context);

    private static Task<ControlPlanPayload> RunAsync(Command<ControlPlan> command, IResolverContext context) =>
        context.ExecuteAsync(command, (plan, errors) => new ControlPlanPayload(plan, errors));
}
