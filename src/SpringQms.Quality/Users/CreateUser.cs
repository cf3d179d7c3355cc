using SpringQms.Calculations.Input;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Users;

/// <summary>Creates a user.</summary>
/// <param name="Name">The name to sign in with: letters, digits and . _ - @. It never changes and is never given to another.</param>
/// <param name="Roles">At least one.</param>
/// <param name="Password">At least 12 characters.</param>
/// <param name="FullName">The name printed beside a signature; the user name unless given.</param>
public sealed record CreateUser(string Name, IReadOnlyList<Role> Roles, string Password, string? FullName = null) : Command<User>
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Admin];

    internal override string IdOf(User result) => result.Id;

    internal override Command<User> WithoutSecrets() => this with { Password = "" };

    internal override async Task<Result<User>> RunAsync(Request request)
    {
        var (work, _, author, faults) = request;
        if (Name.Length is 0 or > 64 || !Name.All(sign => char.IsLetterOrDigit(sign) || sign is '.' or '_' or '-' or '@'))
        {
            faults.Add(InputCodes.Unreadable, "name", "use 1 to 64 letters, digits and . _ - @", "допускается от 1 до 64 букв, цифр и знаков . _ - @");
        }

        UserRules.Validate(FullName, Roles, faults);
        Passwords.Validate(Password, faults);
        var stream = await work.OpenAsync(User.IdOf(Name));
        if (stream.Entries.Count > 0 || stream.Key == User.IdOf(Author.System) || stream.Key == User.IdOf(Actor.Console.Name))
        {
            faults.Add(RuleCodes.AlreadyExists, "name", "this name is taken", "это имя занято");
        }

        if (faults.Count > 0)
        {
            return faults;
        }

        stream.Append(new UserCreated(Name, FullName?.Trim() ?? Name, [.. Roles.Distinct().Order()]), author);
        Passwords.Store(work.Session, stream.Key, Password);
        return stream.Entries.Fold<User>()!;
    }
}
