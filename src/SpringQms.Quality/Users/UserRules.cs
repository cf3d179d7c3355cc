using SpringQms.Calculations.Input;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Users;

internal static class UserRules
{
    public static void Validate(string? fullName, IReadOnlyList<Role>? roles, FaultList faults)
    {
        faults.Words("fullName", fullName, maxLength: 200, required: fullName is not null);
        if (roles is [])
        {
            faults.Missing("roles");
        }
    }

    /// <summary>The stream for a new user, which is to be written only if no fault has been added.</summary>
    public static async Task<OpenStream> ClaimNameAsync(this UnitOfWork work, string name, FaultList faults)
    {
        if (
            name.Length is 0 or > 64
            || !name.All(sign => char.IsLetterOrDigit(sign) || sign is '.' or '_' or '-' or '@')
        )
        {
            faults.Add(InputCodes.Unreadable, "name", Translate("use 1 to 64 letters, digits and . _ - @"));
        }

        var stream = await work.OpenAsync(User.IdOf(name));
        var isReserved = stream.Key == User.IdOf(Author.System) || stream.Key == User.IdOf(Actor.Console.Name);
        if (stream.Entries.Count > 0 || isReserved)
        {
            faults.Add(RuleCodes.AlreadyExists, "name", Translate("this name is taken"));
        }

        return stream;
    }

    /// <summary>
    /// A password or token of our own would outlive the person's leaving, and roles would be overwritten.
    /// </summary>
    public static void DemandLocal(this FaultList faults, User? user)
    {
        if (user?.Identity is not null)
        {
            faults.Refuse(
                RuleCodes.Forbidden,
                Translate($"The password, tokens and roles of {user.Name} come from the identity provider.")
            );
        }
    }

    /// <summary>The user is null, and the fault added, if there is none of that name.</summary>
    public static async Task<(OpenStream Stream, User? User)> OpenUserAsync(this CommandContext request, string name)
    {
        var stream = await request.Work.OpenAsync(User.IdOf(name));
        var user = stream.Entries.Fold<User>();
        if (user is null)
        {
            request.Faults.Add(Refusals.NotFound("name", Translate("user", context: "what was not found"), name));
        }

        return (stream, user);
    }

    /// <summary>A wrong guess is counted in a transaction of its own, since the command's is then dropped.</summary>
    public static async Task ConfirmAsync(this CommandContext request, string name, string password, string field)
    {
        var work = request.Work;
        var authenticator = new Authenticator(work.Session.DocumentStore, work.Clock);
        if (await authenticator.ConfirmAsync(name, password, work.Cancellation) is { } wrong)
        {
            request.Faults.Add(
                wrong.Code == RuleCodes.WrongPassword
                    ? new(wrong.Code, field, Translate("the password is wrong"))
                    : wrong
            );
        }
    }

    public static bool Is(this Actor actor, string userId) => User.IdOf(actor.Name) == userId;
}
