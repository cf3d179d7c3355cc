using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Users;

/// <summary>The answer to a command on a user.</summary>
/// <param name="User">The user after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record UserPayload(User? User, IReadOnlyList<IRefusal>? Errors);

/// <summary>The answer to a command on a token.</summary>
/// <param name="Token">The token after the command; null if it was refused.</param>
/// <param name="Secret">
/// What to send as the bearer token. It is shown once, at issue, and not even to a repeat of that request.
/// </param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record TokenPayload(ApiToken? Token, string? Secret, IReadOnlyList<IRefusal>? Errors);

/// <summary>The answer to a command that issues one-time codes.</summary>
/// <param name="Invitations">The codes; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record InvitationPayload(IReadOnlyList<Invitation>? Invitations, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class UserMutation
{
    /// <summary>Creates a user. For an ADMIN.</summary>
    public Task<UserPayload> CreateUserAsync(CreateUser input, IResolverContext context) => RunAsync(input, context);

    /// <summary>Creates a user who chooses their password at /welcome, with a one-time code. For an ADMIN.</summary>
    public Task<InvitationPayload> InviteUserAsync(InviteUser input, IResolverContext context) =>
        context.ExecuteAsync(input, (issued, errors) =>
            new InvitationPayload(issued is null ? null : [issued], errors)
        );

    /// <summary>Issues new one-time codes to users who have no password yet. For an ADMIN.</summary>
    public Task<InvitationPayload> RenewInvitationsAsync(RenewInvitations input, IResolverContext context) =>
        context.ExecuteAsync(input, (issued, errors) => new InvitationPayload(issued?.Invitations, errors));

    /// <summary>Changes a user's name, job title or roles, or disables them. For an ADMIN.</summary>
    public Task<UserPayload> ChangeUserAsync(ChangeUser input, IResolverContext context) => RunAsync(input, context);

    /// <summary>Changes one's own mail address and choices of mail, or for an ADMIN another's.</summary>
    public Task<UserPayload> ChooseMailAsync(ChooseMail input, IResolverContext context) => RunAsync(input, context);

    /// <summary>Replaces one's own password, or for an ADMIN another's.</summary>
    public Task<UserPayload> ChangePasswordAsync(ChangePassword input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Issues an API token to oneself.</summary>
    public Task<TokenPayload> IssueTokenAsync(IssueToken input, IResolverContext context) =>
        context.ExecuteAsync(input, (issued, errors) => new TokenPayload(issued?.Token, issued?.Secret, errors));

    /// <summary>Revokes one's own API token, or for an ADMIN anyone's.</summary>
    public Task<TokenPayload> RevokeTokenAsync(RevokeToken input, IResolverContext context) =>
        context.ExecuteAsync(input, (token, errors) => new TokenPayload(token, null, errors));

    private static Task<UserPayload> RunAsync(Command<User> command, IResolverContext context) =>
        context.ExecuteAsync(command, (user, errors) => new UserPayload(user, errors));
}
