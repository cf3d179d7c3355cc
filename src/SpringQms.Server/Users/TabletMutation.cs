using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Users;

/// <summary>The answer to a command on a shared tablet.</summary>
/// <param name="Tablet">The tablet after the command; null if it was refused.</param>
/// <param name="Code">
/// What to type into the tablet, at /tablet, within a day. It is shown once, at enrolment, and not even to a repeat of
/// that request.
/// </param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record TabletPayload(Tablet? Tablet, string? Code, IReadOnlyList<IRefusal>? Errors);

/// <summary>The answer to the issue of a badge.</summary>
/// <param name="User">The user after the command; null if it was refused.</param>
/// <param name="Code">What to print as a QR code. It is shown once, and not even to a repeat of that request.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record BadgePayload(User? User, string? Code, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class TabletMutation
{
    /// <summary>Enrols a shared tablet. For an ADMIN.</summary>
    public Task<TabletPayload> EnrolTabletAsync(EnrolTablet input, IResolverContext context) =>
        context.ExecuteAsync(input, (issued, errors) => new TabletPayload(issued?.Tablet, issued?.Code, errors));

    /// <summary>Revokes a shared tablet. For an ADMIN.</summary>
    public Task<TabletPayload> RevokeTabletAsync(RevokeTablet input, IResolverContext context) =>
        context.ExecuteAsync(input, (tablet, errors) => new TabletPayload(tablet, null, errors));

    /// <summary>Sets an operator's own PIN, or for an ADMIN another's.</summary>
    public Task<UserPayload> SetPinAsync(SetPin input, IResolverContext context) =>
        context.ExecuteAsync(input, (user, errors) => new UserPayload(user, errors));

    /// <summary>Removes an operator's PIN. For an ADMIN.</summary>
    public Task<UserPayload> RemovePinAsync(RemovePin input, IResolverContext context) =>
        context.ExecuteAsync(input, (user, errors) => new UserPayload(user, errors));

    /// <summary>Issues an operator's badge, in place of any earlier one. For an ADMIN.</summary>
    public Task<BadgePayload> IssueBadgeAsync(IssueBadge input, IResolverContext context) =>
        context.ExecuteAsync(input, (issued, errors) => new BadgePayload(issued?.User, issued?.Code, errors));

    /// <summary>Revokes an operator's badge. For an ADMIN.</summary>
    public Task<UserPayload> RevokeBadgeAsync(RevokeBadge input, IResolverContext context) =>
        context.ExecuteAsync(input, (user, errors) => new UserPayload(user, errors));
}
