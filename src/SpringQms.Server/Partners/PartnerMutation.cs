using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Quality.Dealings;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Partners;

/// <summary>The answer to a command on a customer or a supplier.</summary>
/// <param name="Partner">The record after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record PartnerPayload(Partner? Partner, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class PartnerMutation
{
    /// <summary>
    /// Registers a customer or a supplier. For a TECHNOLOGIST, an INSPECTOR, an APPROVER or a QUALITY_MANAGER.
    /// </summary>
    public Task<PartnerPayload> RegisterPartnerAsync(RegisterPartner input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Changes a customer's or a supplier's name or details. For those who may register one.</summary>
    public Task<PartnerPayload> AmendPartnerAsync(AmendPartner input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Says that another spelling means a customer or a supplier. For those who may register one.</summary>
    public Task<PartnerPayload> JoinSpellingAsync(JoinSpelling input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Takes back a spelling of a customer or a supplier. For those who may register one.</summary>
    public Task<PartnerPayload> UnjoinSpellingAsync(UnjoinSpelling input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Records a customer's own number for a part. For those who may register a customer.</summary>
    public Task<PartnerPayload> NumberCustomerPartAsync(NumberCustomerPart input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Withdraws a wrongly registered customer or supplier. For those who may register one.</summary>
    public Task<PartnerPayload> WithdrawPartnerAsync(WithdrawPartner input, IResolverContext context) =>
        RunAsync(input, context);

    private static Task<PartnerPayload> RunAsync(Command<Partner> command, IResolverContext context) =>
        context.ExecuteAsync(command, (partner, errors) => new PartnerPayload(partner, errors));
}
