namespace SpringQms.Quality.Users;

/// <summary>Creates a user.</summary>
/// <param name="Name">
/// The name to sign in with: letters, digits and . _ - @. It never changes and is never given to another.
/// </param>
/// <param name="Roles">At least one.</param>
/// <param name="Password">At least 12 characters.</param>
/// <param name="FullName">The name printed beside a signature; the user name unless given.</param>
public sealed record CreateUser(string Name, IReadOnlyList<Role> Roles, string Password, string? FullName = null)
    : Command<User>
{
    /// <summary>The job title printed beside a signature.</summary>
    public string? JobTitle { get; init; }

    /// <summary>The user's mail address.</summary>
    public string? Email { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Admin];

    internal override Command<User> WithoutSecrets() => this with { Password = "" };

    // Once the first password has been replaced, nothing is left to compare with. The user exists, as was asked.
    internal override async Task<Fault?> CheckRepeatedSecretAsync(UnitOfWork work) =>
        await work.FindLastAsync(User.IdOf(Name), [typeof(PasswordChanged)]) is null
            ? await WrongPasswords.TryRepeatedAsync(work, Name, Password)
            : null;

    internal override async Task<Result<User>> HandleAsync(CommandContext context)
    {
        var result = await context.WriteToAsync<User>(User.IdOf(Name), seenVersion: null, Decide);
        if (result.IsAccepted)
        {
            Passwords.Store(context.Work.Session, result.Value.Id, Password);
        }

        return result;
    }

    internal EventsOrFaults Decide(User? existing)
    {
        var ofPassword = new FaultList();
        Passwords.Validate(Password, ofPassword);
        return UserRules.Create(Name, FullName, JobTitle, Email, Roles, existing, ofPassword);
    }
}
