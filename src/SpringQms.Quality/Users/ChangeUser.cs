using SpringQms.Calculations.Input;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Users;

/// <summary>Changes a user. What is left out stays as it is. Users are disabled, never deleted.</summary>
/// <param name="Name">The user's name.</param>
/// <param name="FullName">The name printed beside a signature.</param>
/// <param name="Roles">All the user's roles.</param>
/// <param name="IsEnabled">Whether the user's password and tokens work.</param>
public sealed record ChangeUser(
    string Name,
    string? FullName = null,
    IReadOnlyList<Role>? Roles = null,
    bool? IsEnabled = null
) : Command<User>
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Admin];

    internal override string IdOf(User result) => result.Id;

    internal override async Task<Result<User>> RunAsync(CommandContext request)
    {
        var (_, actor, author, faults) = request;
        UserRules.Validate(FullName, Roles, faults);
        var (stream, user) = await request.OpenUserAsync(Name);
        faults.DemandLocal(Roles is null ? null : user);
        if (actor.Is(stream.Key) && (Roles is not null || IsEnabled == false))
        {
            faults.Refuse(
                RuleCodes.OwnWork,
                Translate("An admin cannot change their own roles or disable themselves.")
            );
        }

        if (user is null || faults.Count > 0)
        {
            return faults;
        }

        stream.Append(
            new UserChanged(
                FullName?.Trim() ?? user.FullName,
                [.. (Roles ?? user.Roles).Distinct().Order()],
                IsEnabled ?? user.IsEnabled
            ),
            author
        );
        return stream.Entries.Fold<User>()!;
    }
}
