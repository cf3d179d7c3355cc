using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.Platform.Identity;

internal static class RoleNames
{
    public static Role Parse(string text)
    {
        var matching = Roles.All.Where(role => role.Spelt().Equals(text, StringComparison.OrdinalIgnoreCase));
        if (matching.ToList() is [var known])
        {
            return known;
        }

        var all = string.Join(", ", Roles.All.Select(role => role.Spelt()));
        throw new OperatorException($"there is no role {text}; there are {all}.");
    }
}
