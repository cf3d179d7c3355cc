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

    /// <summary>The user is null, and the fault added, if there is none of that name.</summary>
    public static async Task<(OpenStream Stream, User? User)> OpenUserAsync(this Request request, string name)
    {
        var stream = await request.Work.OpenAsync(User.IdOf(name));
        var user = stream.Entries.Fold<User>();
        if (user is null)
        {
            request.Faults.Add(Refusals.NotFound("name", "user", "пользователя", name));
        }

        return (stream, user);
    }

    public static bool Is(this Actor actor, string userId) => User.IdOf(actor.Name) == userId;
}
