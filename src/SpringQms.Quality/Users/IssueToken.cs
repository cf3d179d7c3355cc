using Marten;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Store;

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

    /// <summary>The same for another user, which only the server's console may ask.</summary>
    public static IssueToken For(string name, string label) => new(label) { owner = name };

    internal override Command<IssuedToken> WithoutSecrets() => this with { Password = null };

    internal override string IdOf(IssuedToken result) => result.Token.Id;

    internal override async Task<IssuedToken?> RecallAsync(
        IQuerySession session,
        string id,
        CancellationToken cancellation
    )
    {
        if (await StoredToken.FindAsync(session, id, cancellation) is not { } stored)
        {
            return null;
        }

        return new(stored.Token, Secret: null);
    }

    internal override async Task<Result<IssuedToken>> RunAsync(CommandContext request)
    {
        var (work, actor, author, faults) = request;
        faults.Words("label", Label, maxLength: 100);
        if (ExpiresAt <= work.Now)
        {
            faults.Add(InputCodes.OutOfRange, "expiresAt", Translate("must lie in the future"));
        }

        var (stream, user) = await request.OpenUserAsync(actor.IsConsole && owner is not null ? owner : actor.Name);
        faults.DemandLocal(user);
        if (Password is not null)
        {
            await request.ConfirmAsync(actor.Name, Password, "password");
        }
        else if (!actor.IsConsole && (await work.RulesAsync()).PasswordForTokens)
        {
            faults.Missing("password");
        }

        if (user is null || faults.Count > 0)
        {
            return faults;
        }

        var issued = StoredToken.Issue(work.Session, user.Id, Label, work.Now, ExpiresAt, isSession: false);
        stream.Append(new TokenIssued(issued.Token.Id, Label, ExpiresAt), author);
        return issued;
    }
}
