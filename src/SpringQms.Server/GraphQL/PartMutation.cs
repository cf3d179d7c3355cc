using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Trials;

namespace SpringQms.Server.GraphQL;

/// <summary>The answer to a command on a part.</summary>
/// <param name="Part">The part just after the command; its calculations follow. Null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record PartPayload(Part? Part, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class PartMutation
{
    /// <summary>Registers a part, whose calculations follow at once. For a TECHNOLOGIST.</summary>
    public Task<PartPayload> SubmitPartAsync(SubmitPart input, IResolverContext context) => RunAsync(input, context);

    /// <summary>Begins a new revision. For a TECHNOLOGIST.</summary>
    public Task<PartPayload> ReviseDrawingAsync(ReviseDrawing input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Begins a trial. For a TECHNOLOGIST or an INSPECTOR.</summary>
    public Task<PartPayload> RecordTrialCoilAsync(RecordTrialCoil input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Records the latest trial's heat treatment. For a TECHNOLOGIST or an INSPECTOR.</summary>
    public Task<PartPayload> RecordHeatTreatmentAsync(RecordHeatTreatment input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Records the latest trial's load test. For a TECHNOLOGIST or an INSPECTOR.</summary>
    public Task<PartPayload> RecordLoadTestAsync(RecordLoadTest input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Withdraws a wrong entry of a trial. For its author or an APPROVER.</summary>
    public Task<PartPayload> WithdrawEntryAsync(WithdrawEntry input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Signs the card. For an APPROVER who did not submit the revision.</summary>
    public Task<PartPayload> ApproveCardAsync(ApproveCard input, IResolverContext context) => RunAsync(input, context);

    /// <summary>Sends the card back. For an APPROVER.</summary>
    public Task<PartPayload> ReturnCardAsync(ReturnCard input, IResolverContext context) => RunAsync(input, context);

    /// <summary>Ends a part's life. For an APPROVER.</summary>
    public Task<PartPayload> MakePartObsoleteAsync(MakePartObsolete input, IResolverContext context) =>
        RunAsync(input, context);

    private static Task<PartPayload> RunAsync(PartCommand command, IResolverContext context) =>
        context.ExecuteAsync(command, (part, errors) => new PartPayload(part, errors));
}
