using Marten;

namespace SpringQms.Quality.Users;

/// <summary>Creates a user without a password, and issues the one-time code with which they choose one.</summary>
/// <param name="Name">The name to sign in with: letters, digits and . _ - @.</param>
/// <param name="Roles">At least one.</param>
/// <param name="FullName">The name printed beside a signature; the user name unless given.</param>
public sealed record InviteUser(string Name, IReadOnlyList<Role> Roles, string? FullName = null) : Command<Invitation>
{
    /// <summary>The job title printed beside a signature.</summary>
    public string? JobTitle { get; init; }

    /// <summary>The user's mail address.</summary>
    public string? Email { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Admin];

    internal override async Task<Result<Invitation>> HandleAsync(CommandContext context)
    {
        var created = await context.WriteToAsync<User>(User.IdOf(Name), seenVersion: null, existing =>
            UserRules.Create(Name, FullName, JobTitle, Email, Roles, existing, moreFaults: [])
        );
        return created.IsAccepted
            ? await StoredInvitation.IssueAsync(context, created.Value)
            : new Result<Invitation>(created.Faults);
    }

    internal override string IdOf(Invitation result) => User.IdOf(result.Name);

    internal override Task<Invitation?> LoadAnswerAsync(
        IQuerySession session,
        string id,
        CancellationToken cancellation
    ) => StoredInvitation.WithoutCodeAsync(session, id, cancellation);
}
