using SpringQms.Calculations.Input;
using SpringQms.Quality.Store;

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
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Admin];

    internal override string IdOf(User result) => result.Id;

    internal override Command<User> WithoutSecrets() => this with { Password = "" };

    internal override async Task<Result<User>> RunAsync(CommandContext request)
    {
        var (work, _, author, faults) = request;
        var stream = await work.ClaimNameAsync(Name, faults);
        UserRules.Validate(FullName, Roles, faults);
        Passwords.Validate(Password, faults);
        if (faults.Count > 0)
        {
            return faults;
        }

        stream.Append(new UserCreated(Name, FullName?.Trim() ?? Name, [.. Roles.Distinct().Order()]), author);
        Passwords.Store(work.Session, stream.Key, Password);
        return stream.Entries.Fold<User>()!;
    }
}
