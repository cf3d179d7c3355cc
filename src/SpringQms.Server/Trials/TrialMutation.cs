using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Quality.Trials;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Trials;

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class TrialMutation
{
    /// <summary>Begins a trial. For a TECHNOLOGIST or an INSPECTOR.</summary>
    public Task<PartPayload> RecordTrialCoilAsync(RecordTrialCoil input, IResolverContext context) =>
        PartPayload.OfAsync(input, context);

    /// <summary>Records the latest trial's heat treatment. For a TECHNOLOGIST or an INSPECTOR.</summary>
    public Task<PartPayload> RecordHeatTreatmentAsync(RecordHeatTreatment input, IResolverContext context) =>
        PartPayload.OfAsync(input, context);

    /// <summary>Records the latest trial's load test. For a TECHNOLOGIST or an INSPECTOR.</summary>
    public Task<PartPayload> RecordLoadTestAsync(RecordLoadTest input, IResolverContext context) =>
        PartPayload.OfAsync(input, context);

    /// <summary>
    /// Corrects a trial's wire lot or machine. For a TECHNOLOGIST, an INSPECTOR, an APPROVER or a QUALITY_MANAGER.
    /// </summary>
    public Task<PartPayload> AmendTrialAsync(AmendTrial input, IResolverContext context) =>
        PartPayload.OfAsync(input, context);

    /// <summary>Withdraws a wrong entry of a trial. For its author, an APPROVER or a QUALITY_MANAGER.</summary>
    public Task<PartPayload> WithdrawEntryAsync(WithdrawEntry input, IResolverContext context) =>
        PartPayload.OfAsync(input, context);
}
