using Marten;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Users;

/// <summary>
/// Issues an API token to the user who asks. An admin cannot have one issued for another, and so cannot sign in their
/// name.
/// </summary>
/// <param name="Label">What it is for.</param>
/// <param name="ExpiresAt">When it stops working; never, unless given.</param>
public sealed record IssueToken(string Label, DateTimeOffset? ExpiresAt = null) : Command<IssuedToken>
{
    private string? owner;

    /// <summary>The user's password. It is checked if it is given, and the plant's settings may demand it.</summary>
    public string? Password { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.All;

    internal override bool NeedsPassword => true;

    /// <summary>The same for another user, which only the server's console may ask.</summary>
    public static IssueToken For(string name, string label) => new(label) { owner = name };

    internal override Command<IssuedToken> WithoutSecrets() => this with { Password = null };

    internal override string IdOf(IssuedToken result) => result.Token.Id;

    internal override async Task<IssuedToken?> LoadAnswerAsync(
        IQuerySession session,
        string id,
        CancellationToken cancellation
    ) => await StoredToken.FindAsync(session, id, cancellation) is { } stored ? new(stored.Token, Secret: null) : null;

    internal override async Task<Result<IssuedToken>> HandleAsync(CommandContext context)
    {
        var (work, actor, _) = context;
        var name = actor.IsConsole && owner is not null ? owner : actor.Name;

        // The lock comes first, so that no other change replaces the password that is being checked.
        await work.LockAsync(User.IdOf(name));
        var wrongPassword = await CheckPasswordAsync(context);

        // The token's row is dropped with the transaction if the command is refused.
        var issued = StoredToken.Issue(work.Session, User.IdOf(name), Label, work.Now, ExpiresAt, isSession: false);
        var result = await context.WriteToUserAsync(name, seenVersion: null, user =>
            Decide(user, issued.Token, wrongPassword)
        );
        return result.Map(_ => issued);
    }

    internal EventsOrFaults Decide(User user, ApiToken token, IReadOnlyList<Fault> wrongPassword)
    {
        var faults = new FaultList();
        faults.Words("label", Label, maxLength: 100);
        if (ExpiresAt <= token.IssuedAt)
        {
            faults.Add(InputCodes.OutOfRange, "expiresAt", Translate("must lie in the future"));
        }

        faults.AddRange(UserRules.ManagedByProvider(user));
        faults.AddRange(wrongPassword);
        return faults.OrElse(new TokenIssued(token.Id, Label, ExpiresAt));
    }

    private async Task<IReadOnlyList<Fault>> CheckPasswordAsync(CommandContext context)
    {
        if (Password is not null)
        {
            return await context.CheckPasswordAsync(Password, "password");
        }

        var settings = await context.Work.LoadSettingsAsync();
        return settings.Rules.PasswordForTokens && !context.Actor.IsConsole ? [Fault.Missing("password")] : [];
    }
}
